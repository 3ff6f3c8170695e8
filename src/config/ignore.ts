import { basename, dirname, extname } from "node:path";
import ignore, { type Ignore } from "ignore";
import { pathFrom, withForwardSlashes } from "./layer.ts";

/** The patterns of one .gitignore, one .prettierignore or one config's `ignore`. */
export interface IgnoreList {
  /** Absolute. */
  file: string;
  /** A `!pattern` takes back only what a list of its own kind has ignored. */
  kind: string;
  folder: string;
  /** Takes a path from `folder`. Undefined when no pattern can match it. */
  test(path: string): ReturnType<Ignore["test"]> | undefined;
}

export interface Exclusion {
  pattern: string;
  /** Absent for what is always skipped. */
  file?: string;
  /** The config `file` has it as a minified output. */
  isOutput?: boolean;
}

export const SKIPPED_FOLDERS = ["node_modules", ".git", ".hg", ".jj", ".sl", ".svn"];

export function isMinifiedName(path: string): boolean {
  return /\.min\.[cm]?js$/i.test(path);
}

export function createIgnoreList(
  file: string,
  patterns: string[],
  folder = dirname(file),
  gitIgnoresCase = () => false,
): IgnoreList {
  const kind = file.endsWith("ignore") ? basename(file) : "config";
  const sieve = createSieve(patterns);
  const matchers = new Map<boolean, Ignore>();
  const match = (path: string, ignoreCase: boolean) => {
    if (!matchers.has(ignoreCase)) {
      matchers.set(ignoreCase, ignore({ ignoreCase, allowRelativePaths: true }).add(patterns));
    }
    return matchers.get(ignoreCase)!.test(path);
  };
  // Prettier disregards case. Git does so where the file system does.
  const test = (path: string) => {
    const loosely = match(path, kind !== "config");
    if (kind !== ".gitignore" || !(loosely.ignored || loosely.unignored)) return loosely;
    const exactly = match(path, false);
    const isSame = exactly.ignored === loosely.ignored && exactly.unignored === loosely.unignored;
    return isSame || !gitIgnoresCase() ? exactly : loosely;
  };
  return {
    file,
    kind,
    folder: withForwardSlashes(folder),
    test: (path) => (sieve.test(path) ? test(path) : undefined),
  };
}

/**
 * `["*.log", "/dist/**"]` => `/\.log|dist/i`. A path that has no pattern's longest plain stretch in
 * it matches no pattern. That is most paths, and one search is far quicker than one for each.
 */
function createSieve(patterns: string[]): RegExp {
  const stretches = patterns
    .filter((pattern) => !/^(#|\s*$)/.test(pattern))
    .map((pattern) =>
      pattern
        .split(/\[.*|[^\w.-]/s)
        .reduce((longest, part) => (part.length > longest.length ? part : longest))
        .replaceAll(".", "\\."),
    );
  return new RegExp(stretches.join("|"), "i");
}

/**
 * Why an entry of a folder is skipped, given the lists that apply there, nearest first. `path` is
 * absolute, with forward slashes and, for a folder, a final one.
 */
export function findExclusion(lists: readonly IgnoreList[], path: string): Exclusion | undefined {
  if (isMinifiedName(path)) return { pattern: `*.min${extname(path)}` };

  const settledKinds: string[] = [];
  for (const { file, kind, folder, test } of lists) {
    if (settledKinds.includes(kind)) continue;
    const outcome = test(pathFrom(folder, path));
    if (outcome?.ignored) return { file, pattern: outcome.rule?.pattern ?? "" };
    if (outcome?.unignored) settledKinds.push(kind);
  }
  return undefined;
}
