/** Steps over the white space and comments of JavaScript and JSON. Nothing here throws. */
import { Char, isLineBreak, isSpace } from "./char.ts";

const LINE_BREAK = /[\n\r\u2028\u2029]/g;

export function endOfLine(text: string, from: number): number {
  LINE_BREAK.lastIndex = from;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}

/** The end of the comment that starts at `offset`, or `offset` when none does. */
export function skipComment(text: string, offset: number): number {
  if (text.charCodeAt(offset) !== Char.Slash) return offset;
  const second = text.charCodeAt(offset + 1);
  if (second === Char.Slash) return endOfLine(text, offset);
  if (second !== Char.Asterisk) return offset;
  const close = text.indexOf("*/", offset + 2);
  return close < 0 ? text.length : close + 2;
}

/** Where the first token at or after `offset` starts, or the end of the text. */
export function skipTrivia(text: string, offset: number): number {
  let index = offset;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    if (code > Char.Slash && code <= Char.Tilde) break;
    const after = isSpace(code) || isLineBreak(code) ? index + 1 : skipComment(text, index);
    if (after === index) break;
    index = after;
  }
  return index;
}
