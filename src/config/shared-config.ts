import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfigError } from "./read.ts";

/**
 * Finds a shared config that exports itself for `import` only. Node resolves an import only from
 * the place of the module that asks, so another Node asks from the config's folder.
 */
export function resolveForImport(name: string, file: string): string {
  const script = "console.log(import.meta.resolve(process.argv[1]))";
  try {
    const url = execFileSync(process.execPath, ["--input-type=module", "-e", script, "--", name], {
      cwd: dirname(file),
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
    });
    const path = fileURLToPath(url.trim());
    if (existsSync(path)) return path;
  } catch {
    // Reported below.
  }
  throw new ConfigError(
    file,
    `The shared config "${name}" cannot be found.`,
    "Install the project's packages. If this was meant as an option, write it as name: value.",
  );
}
