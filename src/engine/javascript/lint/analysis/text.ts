/** Questions about the text between nodes. */
import { isLineBreak, isSpace } from "../../../text/char.ts";
import { type Comment, type FunctionNode, type Range, Type } from "../../syntax/nodes.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { skipTrivia } from "../../../text/trivia.ts";

export function span(start: number, length: number): Range {
  return { start, end: start + length };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Tests `text` against an option's pattern. An empty one matches nothing. */
export function matches(pattern: string, text: string, flags = "u"): boolean {
  return pattern !== "" && new RegExp(pattern, flags).test(text);
}

/** Where the closing parentheses that follow `offset` end. */
export function skipClosingParentheses(text: string, offset: number): number {
  for (let next = skipTrivia(text, offset); text[next] === ")"; next = skipTrivia(text, offset)) {
    offset = next + 1;
  }
  return offset;
}

/** The next `character` outside comments, or else `limit`. No literal may lie between. */
export function findPunctuation(
  text: string,
  offset: number,
  character: string,
  limit = text.length,
): number {
  offset = skipTrivia(text, offset);
  while (offset < limit && text[offset] !== character) offset = skipTrivia(text, offset + 1);
  return offset;
}

/** From the first `open` after `offset` to the `close` that follows the last of `parts`. */
export function bracketsAround(
  text: string,
  offset: number,
  parts: readonly Range[],
  [open, close]: string,
): Range {
  const start = findPunctuation(text, offset, open);
  return { start, end: findPunctuation(text, parts.at(-1)?.end ?? start, close) + 1 };
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) {
    if (isLineBreak(text.charCodeAt(offset))) return true;
  }
  return false;
}

export function lastCommentIn(
  { comments }: SourceFile,
  { start, end }: Range,
): Comment | undefined {
  let low = 0;
  for (let high = comments.length; low < high;) {
    const middle = (low + high) >> 1;
    if (comments[middle].end <= end) low = middle + 1;
    else high = middle;
  }
  return low > 0 && comments[low - 1].start >= start ? comments[low - 1] : undefined;
}

/** Where the last token before `offset` ends. */
export function endOfTokenBefore(source: SourceFile, offset: number): number {
  for (;;) {
    const comment = lastCommentIn(source, { start: 0, end: offset });
    const code = source.text.charCodeAt(offset - 1);
    if (comment?.end === offset) offset = comment.start;
    else if (isSpace(code) || isLineBreak(code)) offset--;
    else return offset;
  }
}

export function hasComment(source: SourceFile, range: Range): boolean {
  return lastCommentIn(source, range) !== undefined;
}

/** A function up to its parameters, with its key if it is a member: `static get size`. */
export function headOf(node: FunctionNode, text: string): Range {
  const parent = node.parent!;
  const isMember =
    (parent.type === Type.Property ||
      parent.type === Type.MethodDefinition ||
      parent.type === Type.PropertyDefinition) &&
    parent.value === node;
  const { start } = isMember ? parent : node;
  // An arrow's one parameter needs no parentheses.
  const limit = node.params[0]?.start;
  return { start, end: findPunctuation(text, node.typeParameters?.end ?? node.start, "(", limit) };
}
