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
  const output = await runGit(place, [...LIST_ENTRIES, ...narrowTo(paths)]);
  return new Map(
    splitFields(output)
      .map(parseEntry)
      .map((entry) => [entry.path, entry]),
  );
}

export const LIST_ENTRIES = ["ls-files", "-z", "--stage", "-v"];

/** Reads "H 100644 <id> 0\t<path>", where a lower-case tag means assume-unchanged. */
export function parseEntry(field: string): IndexEntry {
  const tag = field[0];
  const tab = field.indexOf("\t");
  return {
    path: field.slice(tab + 1),
    mode: field.slice(2, 8),
    blob: field.slice(9, tab - 2),
    isUnmerged: field[tab - 1] !== "0",
    skipsWorkTree: tag === "S" || tag === "s",
    isAssumedUnchanged: tag >= "a",
  };
}

export function hidesWorkTree(entry: IndexFlags): boolean {
  return entry.skipsWorkTree || entry.isAssumedUnchanged;
}

/** Not a symbolic link or a submodule. */
export function isFileMode(mode: string): boolean {
  return mode === "100644" || mode === "100755";
}

export function isLinkMode(mode: string): boolean {
  return mode === "120000";
}

export function isSubmoduleMode(mode: string): boolean {
  return mode === "160000";
}
