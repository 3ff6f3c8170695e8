import { basename, dirname } from "node:path";
import ignore, { type Ignore } from "ignore";
import { pathFrom, withForwardSlashes } from "./layer.ts";

/** The patterns of one .gitignore, one .prettierignore or one config's `ignore`. */
export interface IgnoreList {
  /** Absolute. */
  file: string;
  /** A `!pattern` takes back only what a list of its own kind has ignored. */
  kind: string;
  folder: string;
  patterns: Ignore;
}

export interface Exclusion {
  pattern: string;
  /** Absent for what is always skipped. */
  file?: string;
}

export const SKIPPED_FOLDERS = ["node_modules", ".git", ".hg", ".jj", ".sl", ".svn"];

export function createIgnoreList(file: string, patterns: string[], folder = dirname(file)) {
  const kind = file.endsWith("ignore") ? basename(file) : "config";
  // Prettier disregards case. Git does not, at least where file systems do not.
  const options = { ignoreCase: kind === ".prettierignore", allowRelativePaths: true };
  return {
    file,
    kind,
    folder: withForwardSlashes(folder),
    patterns: ignore(options).add(patterns),
  };
}

/**
 * Why an entry of a folder is skipped, given the lists that apply there, nearest first. `path` is
 * absolute, with forward slashes and, for a folder, a final one.
 */
export function findExclusion(lists: readonly IgnoreList[], path: string): Exclusion | undefined {
  const minified = /\.min\.[cm]?js$/i.exec(path);
  if (minified) return { pattern: `*${minified[0]}` };

  const settledKinds: string[] = [];
  for (const { file, kind, folder, patterns } of lists) {
    if (settledKinds.includes(kind)) continue;
    const { ignored, unignored, rule } = patterns.test(pathFrom(folder, path));
    if (ignored) return { file, pattern: rule?.pattern ?? "" };
    if (unignored) settledKinds.push(kind);
  }
  return undefined;
}
