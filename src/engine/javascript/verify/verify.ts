import type { Difference } from "../../text/language.ts";
import { isStackOverflow, ParseError } from "../../text/errors.ts";
import { LineIndex } from "../../text/lines.ts";
import { Type } from "../syntax/nodes.ts";
import { parseSource } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { findChangedComment } from "./comments.ts";
import { findChangedNode } from "./trees.ts";

/**
 * The check before every write: parses `formatted` again, and says why it is not the program of
 * `original` with the same comments. Undefined when it is.
 */
export function findDifference(original: SourceFile, formatted: string): string | undefined {
  const result = parseIfSame(original, formatted);
  return typeof result === "string" ? result : undefined;
}

/** Like `findDifference`, but gives the new parse where there is no difference. */
export function parseIfSame(original: SourceFile, formatted: string): SourceFile | string {
  const { filepath, language } = original;
  let result;
  try {
    result = parseSource(formatted, { filepath, language, tolerant: true });
  } catch (error) {
    if (!(error instanceof ParseError) || isStackOverflow(error)) throw error;
    return `the result does not parse at its line ${error.line}: ${error.reason}`;
  }
  const lineOf = (offset: number) => new LineIndex(original.text).positionAt(offset).line;

  const node = findChangedNode(original.program, result.program, language === "json");
  if (node) return `the ${Type[node.type]} at line ${lineOf(node.start)} would change`;

  const comment = findChangedComment(original, result);
  if (comment === "added") return "the result has a comment that the file does not";
  return comment ? `the comment at line ${lineOf(comment.start)} would be lost or changed` : result;
}

export function findChange(before: SourceFile, after: SourceFile): Difference | undefined {
  const node = findChangedNode(before.program, after.program, before.language === "json");
  if (node) return { what: `the ${Type[node.type]}`, offset: node.start };
  const comment = findChangedComment(before, after);
  if (comment === "added") return { what: "the comments", offset: before.text.length };
  return comment && { what: "the comment", offset: comment.start };
}
