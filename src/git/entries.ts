import { narrowTo, splitFields } from "./paths.ts";
import { runGit, type GitPlace } from "./spawn.ts";

/** With either flag, git does not look at the file on disk. */
export interface IndexFlags {
  skipsWorkTree: boolean;
  isAssumedUnchanged: boolean;
}

export interface IndexEntry extends IndexFlags {
  path: string;
  mode: string;
  blob: string;
  isUnmerged: boolean;
}

/** The entries at or below `paths`, and perhaps others. All of them when there are no `paths`. */
export async function readEntries(
  place: GitPlace,
  paths: readonly string[],
): Promise<Map<string, IndexEntry>> {
  const output = await runGit(place, ["ls-files", "-z", "--stage", "-v", ...narrowTo(paths)]);
  const entries = new Map<string, IndexEntry>();
  // "H 100644 <id> 0\t<path>", where a lower-case tag means assume-unchanged.
  for (const field of splitFields(output)) {
    const tag = field[0];
    const tab = field.indexOf("\t");
    const path = field.slice(tab + 1);
    entries.set(path, {
      path,
      mode: field.slice(2, 8),
      blob: field.slice(9, tab - 2),
      isUnmerged: field[tab - 1] !== "0",
      skipsWorkTree: tag === "S" || tag === "s",
      isAssumedUnchanged: tag >= "a",
    });
  }
  return entries;
}

export function hidesWorkTree(entry: IndexFlags): boolean {
  return entry.skipsWorkTree || entry.isAssumedUnchanged;
}

/** Not a symbolic link or a submodule. */
export function isFileMode(mode: string): boolean {
  return mode === "100644" || mode === "100755";
}
