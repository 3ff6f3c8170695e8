import { splitFields } from "./paths.ts";
import { runGit, type GitPlace } from "./spawn.ts";

export interface Difference {
  path: string;
  /** Other than `path` only in a rename. */
  oldPath: string;
  /** A, D, M, T, U or R, as in `git diff --name-status`. */
  status: string;
  mode: string;
  oldMode: string;
  /** Undefined for a deleted file, and for a work-tree file that may differ from the index. */
  blob: string | undefined;
  /** Undefined for an added file. */
  oldBlob: string | undefined;
}

/** Runs `diff-index` or `diff-files`, which unlike `diff` obey none of the user's diff settings. */
export async function readDifferences(
  place: GitPlace,
  args: readonly string[],
): Promise<Difference[]> {
  const fields = splitFields(await runGit(place, args));
  const differences: Difference[] = [];
  for (let index = 0; index < fields.length; index++) {
    const [oldMode, mode, oldBlob, blob, [status]] = fields[index].slice(1).split(" ");
    const oldPath = fields[index + 1];
    // A rename has two names, the new one last.
    index += status === "R" ? 2 : 1;
    differences.push({
      path: fields[index],
      oldPath,
      status,
      mode,
      oldMode,
      blob: unlessZero(blob),
      oldBlob: unlessZero(oldBlob),
    });
  }
  return differences;
}

/** A file added with `git add -N` has an entry, but is not part of the next commit. */
export function diffIndexWith(
  place: GitPlace,
  base: string,
  ...options: string[]
): Promise<Difference[]> {
  const args = ["diff-index", "--cached", "--raw", "-z", "--ita-invisible-in-index"];
  return readDifferences(place, [...args, "--ignore-submodules=none", ...options, base, "--"]);
}

function unlessZero(id: string): string | undefined {
  return /^0+$/.test(id) ? undefined : id;
}
