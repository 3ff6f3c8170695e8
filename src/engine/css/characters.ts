/** Classes of characters, and the ends of the tokens that every part of a sheet has. */
import { Char } from "../text/char.ts";

/** A table for `skipUntil` and `isIn`. */
export function characterSet(characters: string): Uint8Array {
  const set = new Uint8Array(128);
  for (let index = 0; index < characters.length; index++) set[characters.charCodeAt(index)] = 1;
  return set;
}

export function isIn(set: Uint8Array, code: number): boolean {
  return code < 128 && set[code] === 1;
}

/** The first character of `set` from `position` on, or the end of the text. */
export function skipUntil(set: Uint8Array, text: string, position: number): number {
  for (; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code < 128 && set[code] === 1) break;
  }
  return position;
}

export const BLANKS = " \t\n\f";
export const AT_WORD_ENDS = characterSet(`${BLANKS}"'#()/;[\\]{}`);

export function isBlank(code: number): boolean {
  return (
    code === Char.Space || code === Char.LineFeed || code === Char.Tab || code === Char.FormFeed
  );
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}

export function skipBlanks(text: string, position: number): number {
  while (position < text.length && isBlank(text.charCodeAt(position))) position++;
  return position;
}

export function skipBlanksBack(text: string, position: number): number {
  while (position > 0 && isBlank(text.charCodeAt(position - 1))) position--;
  return position;
}

/** Whether an `@name` runs on to `position`, as it does over the `!` of `@a!important`. */
export function isInAtWord(text: string, position: number): boolean {
  while (--position >= 0 && !isIn(AT_WORD_ENDS, text.charCodeAt(position))) {
    if (text.charCodeAt(position) === Char.At) return true;
  }
  return false;
}

/** After the closing quote, or -1 if there is none. */
export function endOfString(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let position = start + 1; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === quote) return position + 1;
    if (code === Char.Backslash) position++;
  }
  return -1;
}

export function endOfLine(text: string, position: number): number {
  const end = text.indexOf("\n", position);
  return end < 0 ? text.length : end;
}

/** After the parenthesis that closes the one at `start`, or -1. It looks into no string. */
export function endOfParentheses(text: string, start: number): number {
  for (let position = start, depth = 0; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === Char.OpenParenthesis) depth++;
    else if (code === Char.CloseParenthesis && --depth === 0) return position + 1;
    else if (code === Char.Backslash) position++;
    else if (isQuote(code)) position = Math.max(position, endOfString(text, position) - 1);
  }
  return -1;
}
