import { mkdirSync, writeFileSync } from "node:fs";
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
