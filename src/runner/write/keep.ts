/** Saves versions that are not, or not for long, in the work tree. Each function returns where. */
import { mkdirSync, mkdtempSync, utimesSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { diskPath } from "../../git/paths.ts";
import { removeOldFolders, shortHashOf } from "./state.ts";

const KEPT_FOLDER = "kept";
/** Its name in version 0.1.0. */
const FORMER_KEPT_FOLDER = "put-back";

/** For a version that is most likely not needed. The same content goes to the same place each time. */
export function keepForAWhile(stateFolder: string, path: string, content: Buffer): string {
  const folder = join(stateFolder, KEPT_FOLDER, shortHashOf(content));
  const copy = keepCopy(folder, path, content);
  utimesSync(folder, new Date(), new Date());
  return copy;
}

export function removeOldCopies(stateFolder: string): void {
  for (const name of [KEPT_FOLDER, FORMER_KEPT_FOLDER]) removeOldFolders(join(stateFolder, name));
}

/** For what may be the only copy of someone's work. In a repository it is never deleted. */
export function rescue(stateFolder: string, path: string, content: Buffer): string {
  const rescued = join(stateFolder, "rescued");
  mkdirSync(rescued, { recursive: true });
  const day = new Date().toISOString().slice(0, 10);
  return keepCopy(mkdtempSync(join(rescued, `${day}-`)), path, content);
}

function keepCopy(folder: string, path: string, content: Buffer): string {
  // Outside git a path may lead up from the root.
  const inside = path.replace(/^(\.\.\/)+|:/g, "");
  mkdirSync(diskPath(folder, posix.dirname(inside)), { recursive: true });
  writeFileSync(diskPath(folder, inside), content, { mode: 0o600 });
  return join(folder, inside);
}
