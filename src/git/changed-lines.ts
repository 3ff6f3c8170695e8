import { readEntries } from "./entries.ts";
import { headOrEmptyTree } from "./objects.ts";
import { narrowTo, unquotePath } from "./paths.ts";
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
    staged ? undefined : readEntries(repository, paths),
    ...bases.map((base) => compareWith(repository, { base, staged }, paths)),
  ]);
  const changedLines = new Map<string, LineRange[]>();
  for (const path of paths.filter((path) => entries?.has(path) ?? true)) {
    const rangeLists = comparisons
      .map((changes) => changes.get(path) ?? [])
      .filter((ranges) => ranges !== "added");
    if (rangeLists.length > 0) changedLines.set(path, rangeLists.reduce(intersect));
  }
  return changedLines;
}

type Changes = Map<string, LineRange[] | "added">;

/** A hook waits for this, so it takes one git call unless a file is new. */
async function compareWith(
  repository: Repository,
  { base, staged }: Required<Comparison>,
  paths: readonly string[],
): Promise<Changes> {
  const command = ["-c", "core.quotePath=true", "diff-index", ...(staged ? ["--cached"] : [])];
  const options = ["--patch", "--unified=0", "--text", "--no-prefix", "--ignore-submodules", base];
  const read = async (...args: string[]) =>
    parsePatch(await runGit(repository, [...command, ...options, ...args]));

  const changes = await read("--diff-filter=AMT", ...narrowTo(paths));
  if (!paths.some((path) => changes.get(path) === "added")) return changes;
  // A rename is only found when both of its names are compared.
  return new Map([...changes, ...(await read("-M", "--diff-filter=R", "--"))]);
}

function parsePatch(patch: Buffer): Changes {
  const changes: Changes = new Map();
  // Without context, every line of content starts with + or -, so none can pass for these two.
  for (const section of patch.toString("latin1").split("\ndiff --git ")) {
    const name = /\n(?:rename to|\+\+\+) ([^\t\n]+)/.exec(section)?.[1];
    if (name === undefined) continue;
    const ranges = [...section.matchAll(/\n@@ \S+ \+(\d+)(?:,(\d+))?/g)]
      .map(([, first, length = "1"]) => ({ first: +first, last: +first + +length - 1 }))
      .filter(({ first, last }) => first <= last);
    changes.set(unquotePath(name), section.includes("\nnew file mode ") ? "added" : ranges);
  }
  return changes;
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
