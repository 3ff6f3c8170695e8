/** Which comments stay. */
import type { Comment } from "../syntax/nodes.ts";
import type { Source } from "./input/sources.ts";
import type { CommentFilter, SourceComment } from "./options.ts";

const LICENSE = /^\*?!|@(?:license|licence|preserve|cc_on)\b/i;

/** It leads to the input's map, which does not fit the output. */
const MAP_LINK = /^[#@]\s*sourceMappingURL=/;

/** It is about the code right after it, and would mislead a bundler anywhere else. */
const ANNOTATION = /^[\s*]*[#@]__(?:PURE|NO_SIDE_EFFECTS|NOINLINE)__[\s*]*$/;

/** It tells a later bundler what to do with an `import()`, a `require()` or a `new URL()`. */
const BUNDLER_HINT = /^\s*(?:@vite-ignore\b|(?:webpack|turbopack)[A-Z]\w*\s*:)/;

export function isKept(
  comment: Comment,
  source: Source,
  filter: CommentFilter = "license",
): boolean {
  if (filter === false || filter === "none" || comment.kind === "hashbang") return false;
  const value = valueOf(comment, source);
  if (MAP_LINK.test(value)) return false;
  return passesFilter(filter, value, () => ({
    kind: comment.kind === "block" ? "block" : "line",
    value,
    file: source.name,
    start: comment.start - source.base,
    end: comment.end - source.base,
    ...source.positionAt(comment.start),
  }));
}

/** `value` is a comment's text between its delimiters. Only a function needs it described. */
export function passesFilter(
  filter: CommentFilter,
  value: string,
  describe: () => SourceComment,
): boolean {
  if (typeof filter === "function") return Boolean(filter(describe()));
  if (typeof filter === "object") return filter.test(value);
  if (filter === "license") return isLicense(value) || BUNDLER_HINT.test(value);
  return filter === true || filter === "all";
}

export function isLicense(value: string): boolean {
  return LICENSE.test(value);
}

export function isAnnotation(comment: Comment, source: Source): boolean {
  return ANNOTATION.test(valueOf(comment, source));
}

export function isBundlerHint(comment: Comment, source: Source): boolean {
  return BUNDLER_HINT.test(valueOf(comment, source));
}

/** The same text whatever the line endings. An HTML-like comment becomes a line comment. */
export function textOf(comment: Comment, source: Source): string {
  const value = valueOf(comment, source).replace(/\r\n?/g, "\n");
  return comment.kind === "block" ? `/*${value}*/` : `//${value}`;
}

function valueOf(comment: Comment, source: Source): string {
  const text = source.slice(comment);
  return comment.kind === "block" ? text.slice(2, -2) : text.replace(/^(?:\/\/|<!--|-->)/, "");
}
