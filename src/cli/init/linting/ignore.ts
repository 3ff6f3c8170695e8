/** The `lint.ignore` for the files that ESLint passes over. */
import { createIgnoreList } from "../../../config/ignore.ts";
import { rebase } from "../formatting/scope.ts";
import { GlobFinder } from "./globs.ts";
import type { Sample } from "./survey.ts";

/**
 * The config's own patterns, if they ignore nothing that ESLint lints, and then globs for the real
 * files that are left. The samples' paths are from the folder `top`.
 */
export function findIgnorePatterns(samples: Sample[], hints: string[], top: string): string[] {
  const paths = samples.map(({ path }) => path);
  const written = hints.flatMap((hint) => {
    const mark = hint.startsWith("!") ? "!" : "";
    const patterns = rebase([hint.slice(mark.length)], top).map(toPattern);
    return patterns
      .filter((pattern) => paths.some(matchPatterns([pattern])))
      .map((pattern) => mark + pattern);
  });
  const linted = new Set(samples.filter(({ wish }) => wish).map(({ path }) => path));
  const isSound =
    written.some((pattern) => pattern[0] !== "!") && ![...linted].some(matchPatterns(written));
  const kept = isSound ? written : [];

  const isCovered = matchPatterns(kept);
  const left = new Set(
    samples
      .filter(({ path, exists, wish }) => exists && !wish && !isCovered(path))
      .map(({ path }) => path),
  );
  if (left.size === 0) return kept;
  const globs = new GlobFinder(paths, []).list(
    (path) => left.has(path),
    (path) => !linted.has(path),
  );
  return [...kept, ...globs.map(toPattern)];
}

function matchPatterns(patterns: string[]): (path: string) => boolean {
  const { test } = createIgnoreList("config", patterns);
  return (path) => test(path)?.ignored === true;
}

/** `**\/dist/**` => `dist/`, and `a.js` => `/a.js` */
function toPattern(glob: string): string {
  const pattern = glob.replace(/\\([{}()|+@])/g, "$1").replace(/\/\*\*$/, "/");
  const anywhere = /^\*\*\/([^/#][^/]*\/?)$/.exec(pattern);
  return anywhere?.[1] ?? (pattern.startsWith("**") ? pattern : `/${pattern}`);
}
