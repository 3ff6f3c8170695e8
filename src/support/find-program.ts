import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";

/**
 * What to give `spawn` for a program of the system. Given a bare name, Windows looks in the working
 * folder first, so a repository could bring a `git.exe` of its own.
 */
export function findProgram(
  name: string,
  environment: NodeJS.ProcessEnv,
  platform = process.platform,
): string {
  if (platform !== "win32") return name;
  const [, path = ""] = Object.entries(environment).find(([key]) => /^path$/i.test(key)) ?? [];
  const found = path
    .split(";")
    .map((folder) => join(folder.replaceAll('"', ""), `${name}.exe`))
    .find((file) => isAbsolute(file) && existsSync(file));
  if (found === undefined) throw new Error(`${name}.exe is not on PATH`);
  return found;
}
