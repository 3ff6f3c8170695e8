import { readDifferences, type Difference } from "./diff.ts";
import { askGit } from "./history.ts";
import type { Repository } from "./repository.ts";

/** Read from the commit itself: in a shallow clone, `HEAD^` and `git log` deny that it has any. */
export async function readParents(repository: Repository, commit: string): Promise<string[]> {
  const [header] = (await askGit(repository, "cat-file", "commit", commit)).split("\n\n");
  return Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1]);
}

/** Each file that differs between two commits, deleted ones too. */
export function diffCommits(
  repository: Repository,
  from: string,
  to: string,
  ...options: string[]
): Promise<Difference[]> {
  return readDifferences(repository, [
    "diff-tree",
    "-r",
    "--raw",
    "-z",
    ...options,
    from,
    to,
    "--",
  ]);
}
