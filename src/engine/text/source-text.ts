/** Questions about the layout of the source, asked at an offset. Its lines end with LF. */
import { Char, isLineBreak } from "./char.ts";
import { skipComment, skipTrivia } from "./trivia.ts";

export function skipBlanks(text: string, from: number): number {
  let index = from;
  while (isBlank(text.charCodeAt(index))) index++;
  return index;
}

/** The offset just after the last character before `from` that is not a blank. */
export function skipBlanksBack(text: string, from: number): number {
  let index = from;
  while (index > 0 && isBlank(text.charCodeAt(index - 1))) index--;
  return index;
}

function isBlank(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}

/** Only blanks lie between `offset` and the end of its line. */
export function endsLine(text: string, offset: number): boolean {
  return isLineBreak(text.charCodeAt(skipBlanks(text, offset)));
}

/** Only blanks lie between a line break and `offset`. */
export function startsLine(text: string, offset: number): boolean {
  return isLineBreak(text.charCodeAt(skipBlanksBack(text, offset) - 1));
}

export function hasNewlineBetween(text: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) {
    if (text.charCodeAt(index) === Char.LineFeed) return true;
  }
  return false;
}

/** `offset` starts its line, and the line above is empty. */
export function followsEmptyLine(text: string, offset: number): boolean {
  return startsLine(text, offset) && startsLine(text, skipBlanksBack(text, offset) - 1);
}

/** The line below is empty, and only separators and comments remain on this one. */
export function precedesEmptyLine(text: string, offset: number): boolean {
  let index = offset;
  for (;;) {
    const code = text.charCodeAt(index);
    if (isLineBreak(code)) return endsLine(text, index + 1);
    if (isBlank(code) || code === Char.Comma || code === Char.Semicolon) {
      index++;
    } else {
      const after = skipComment(text, index);
      if (after === index) return false;
      index = after;
    }
  }
}

export function isFollowedBy(text: string, offset: number, token: string): boolean {
  return text.startsWith(token, skipTrivia(text, offset));
}

/** The first `token` outside comments in a stretch that holds no literal, or -1. */
export function findToken(text: string, token: string, start: number, end: number): number {
  for (let index = skipTrivia(text, start); index < end;) {
    if (text.startsWith(token, index)) return index;
    index = skipTrivia(text, index + 1);
  }
  return -1;
}

/** The columns of the blanks that start the last line of `text`. */
export function lastLineIndent(text: string, tabWidth: number): number {
  let columns = 0;
  for (let index = text.lastIndexOf("\n") + 1; isBlank(text.charCodeAt(index)); index++) {
    columns += text.charCodeAt(index) === Char.Tab ? tabWidth - (columns % tabWidth || 0) : 1;
  }
  return columns;
}
