import { Char, isLineBreak, isSpace } from "../../../text/char.ts";
import type { Comment } from "../nodes.ts";
import { fail, type Scanner } from "./scanner.ts";
import { endOfLine, skipTrivia } from "../../../text/trivia.ts";

function skipLineComment(scanner: Scanner, kind: Comment["kind"], start: number): number {
  const end = endOfLine(scanner.text, start);
  scanner.comments.push({ kind, start, end });
  return end;
}

function skipBlockComment(scanner: Scanner, start: number): number {
  const { text } = scanner;
  const end = text.indexOf("*/", start + 2) + 2;
  if (end === 1) fail("This comment is never closed: `*/` is missing.", start);
  for (let index = start + 2; !scanner.hasNewlineBefore && index < end; index++) {
    if (isLineBreak(text.charCodeAt(index))) scanner.hasNewlineBefore = true;
  }
  scanner.comments.push({ kind: "block", start, end });
  return end;
}

export function skipHashbang(scanner: Scanner): void {
  const start = scanner.text.startsWith("\ufeff") ? 1 : 0;
  if (scanner.text.startsWith("#!", start)) {
    scanner.end = skipLineComment(scanner, "hashbang", start);
  }
}

function startsHtmlComment(scanner: Scanner, position: number): boolean {
  if (!scanner.allowsHtmlComments) return false;
  if (scanner.text.startsWith("<!--", position)) return true;
  const startsLine = scanner.hasNewlineBefore || scanner.previousEnd === 0;
  return startsLine && scanner.text.startsWith("-->", position);
}

/** Collects the comments after the current token, and returns where the next token starts. */
export function collectComments(scanner: Scanner): number {
  const { text } = scanner;
  let position = scanner.end;
  scanner.hasNewlineBefore = false;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code === Char.Space || code === Char.Tab) {
      position++;
    } else if (code > Char.LessThan && code < 128) {
      break;
    } else if (isLineBreak(code)) {
      scanner.hasNewlineBefore = true;
      position++;
    } else if (code === Char.Slash) {
      const following = text.charCodeAt(position + 1);
      if (following === Char.Slash) position = skipLineComment(scanner, "line", position);
      else if (following === Char.Asterisk) position = skipBlockComment(scanner, position);
      else break;
    } else if (code === Char.LessThan || code === Char.Minus) {
      if (!startsHtmlComment(scanner, position)) break;
      position = skipLineComment(scanner, "html", position);
    } else if (isSpace(code)) {
      position++;
    } else {
      break;
    }
  }
  return position;
}

/** The first character from `position` on that is neither white space nor in a comment. */
export function significantCharacterAt(text: string, position: number): number {
  return text.charCodeAt(skipTrivia(text, position));
}
