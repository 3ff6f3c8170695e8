import { diffIndexWith } from "./diff.ts";
import { readEntries } from "./entries.ts";
import { headOrEmptyTree } from "./objects.ts";
import { unquotePath } from "./paths.ts";
import { readMergeHeads, type Repository } from "./repository.ts";
import { runGit } from "./spawn.ts";

/** Lines count from 1, and both ends are included. */
export interface LineRange {
  first: number;
  last: number;
}

export interface Comparison {
  /** By default HEAD, and during a merge every parent of the next commit. */
  base?: string;
  staged: boolean;
}

/** The added and altered lines of each path, in order. A new file, which is all new, is absent. */
export async function readChangedLines(
  repository: Repository,
  { base, staged }: Comparison,
  paths: readonly string[],
): Promise<Map<string, LineRange[]>> {
  const bases = base ? [base] : [headOrEmptyTree(repository), ...readMergeHeads(repository)];
  const [entries, ...comparisons] = await Promise.all([
    readEntries(repository, paths),
    ...bases.map((commit) => compareWith(repository, commit, staged)),
  ]);
  const changedLines = new Map<string, LineRange[]>();
  for (const path of paths.filter((path) => entries.has(path))) {
    const rangeLists = comparisons
      .filter(({ added }) => !added.has(path))
      .map(({ ranges }) => ranges.get(path) ?? []);
    if (rangeLists.length > 0) changedLines.set(path, rangeLists.reduce(intersect));
  }
  return changedLines;
}

/** No paths are named, because a rename is only found when both of its names are compared. */
async function compareWith(repository: Repository, base: string, staged: boolean) {
  const args = ["-c", "core.quotePath=true", "diff-index", ...(staged ? ["--cached"] : [])];
  const options = ["-M", "--diff-filter=AMRT", "--patch", "--unified=0", "--text", "--no-prefix"];
  const [patch, differences] = await Promise.all([
    runGit(repository, [...args, ...options, "--ignore-submodules", base, "--"]),
    diffIndexWith(repository, base, "-M", "--diff-filter=A"),
  ]);
  return { ranges: parsePatch(patch), added: new Set(differences.map(({ path }) => path)) };
}

function parsePatch(patch: Buffer): Map<string, LineRange[]> {
  const rangesOfPath = new Map<string, LineRange[]>();
  // Without context, every line of content starts with + or -, so none can pass for these two.
  for (const section of patch.toString("latin1").split("\ndiff --git ")) {
    const name = /\n\+\+\+ ([^\t\n]+)/.exec(section)?.[1];
    if (name === undefined) continue;
    const ranges = [...section.matchAll(/\n@@ \S+ \+(\d+)(?:,(\d+))?/g)]
      .map(([, first, length = "1"]) => ({ first: +first, last: +first + +length - 1 }))
      .filter(({ first, last }) => first <= last);
    rangesOfPath.set(unquotePath(name), ranges);
  }
  return rangesOfPath;
}

function intersect(ours: LineRange[], theirs: LineRange[]): LineRange[] {
  return ours.flatMap((one) =>
    theirs
      .filter((other) => other.first <= one.last && one.first <= other.last)
      .map((other) => ({
        first: Math.max(one.first, other.first),
        last: Math.min(one.last, other.last),
      })),
  );
}
