import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { diskPath } from "../../git/paths.ts";

/** Saves a version that is not, or not for long, in the work tree. Returns where it is. */
export function keepCopy(folder: string, path: string, content: Buffer): string {
  // Outside git a path may lead up from the root.
  const inside = path.replace(/^(\.\.\/)+|:/g, "");
  mkdirSync(diskPath(folder, posix.dirname(inside)), { recursive: true });
  writeFileSync(diskPath(folder, inside), content, { mode: 0o600 });
  return join(folder, inside);
}

/** For what may be the only copy of someone's work. In a repository it is never deleted. */
export function rescue(stateFolder: string, path: string, content: Buffer): string {
  const rescued = join(stateFolder, "rescued");
  mkdirSync(rescued, { recursive: true });
  const day = new Date().toISOString().slice(0, 10);
  return keepCopy(mkdtempSync(join(rescued, `${day}-`)), path, content);
}
