/** Where each kind of token ends. Nothing here knows about context, and nothing throws. */
import { ASCII_NAME_PART, Char, isLineBreak } from "../../../text/char.ts";

/** Any character beyond ASCII but a space counts as a letter: validity is not our question. */
const WORD = /(?:[^\s\0-#%-/:-@[\]^`{-\x7f\\]+|\\u\{\w*\}|\\u)+/y;
const NUMBER = /0[box]\w*|(?:\d[\d_]*\.?|\.)[\d_]*(?:e[+-]\d)?\w*/iy;
const LEGACY_OCTAL = /0[0-7]+\b/y;
const LONG_PUNCTUATOR =
  /\.\.\.|=>|[=!]==?|\+\+|--|\?\.(?!\d)|(?:\*\*|<<|>>>?|&&|\|\||\?\?)=?|[-+*/%&|^<>]=/y;
const SPACE = /\s*/y;

/** The end of the match at `start`, or `start` when there is none. The pattern must be sticky. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

export function matchesAt(pattern: RegExp, text: string, start: number): boolean {
  pattern.lastIndex = start;
  return pattern.test(text);
}

export function endOfWord(text: string, start: number): number {
  for (let end = start; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code > Char.Tilde || code === Char.Backslash) return endOfMatch(WORD, text, end);
    if (ASCII_NAME_PART[code] === 0) return end;
  }
  return Math.max(start, text.length);
}

export function endOfNumber(text: string, start: number): number {
  // `010.toString()` has no fraction.
  const octalEnd = text[start] === "0" ? endOfMatch(LEGACY_OCTAL, text, start) : start;
  return octalEnd > start ? octalEnd : endOfMatch(NUMBER, text, start);
}

export function endOfPunctuator(text: string, start: number): number {
  return Math.max(endOfMatch(LONG_PUNCTUATOR, text, start), start + 1);
}

export function endOfSpace(text: string, start: number): number {
  const code = text.charCodeAt(start);
  return code > Char.Space && code <= Char.Tilde ? start : endOfMatch(SPACE, text, start);
}

/** The offset past `terminator`, or the end of the text. */
export function endAfter(terminator: string, text: string, start: number): number {
  const index = text.indexOf(terminator, start);
  return index < 0 ? text.length : index + terminator.length;
}

/** The offset of the quote that closes the string, or of the line end where it breaks off. */
export function findStringEnd(text: string, start: number): number {
  const quote = text[start];
  for (let index = start + 1; index < text.length; index++) {
    const character = text[index];
    if (character === quote || character === "\n" || character === "\r") return index;
    if (character === "\\") index += text.startsWith("\r\n", index + 1) ? 2 : 1;
  }
  return text.length;
}

/** The offset of the next backquote or `${` in a template's text, or the end of the input. */
export function findTemplateTextEnd(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === "`" || (character === "$" && text[index + 1] === "{")) return index;
    if (character === "\\") index++;
  }
  return text.length;
}

/** Counts up to `limit`. CRLF is one break. */
export function countLineBreaks(text: string, start: number, end: number, limit: number): number {
  let count = 0;
  for (let index = start; index < end && count < limit; index++) {
    if (isLineBreak(text.charCodeAt(index)) && !text.startsWith("\r\n", index)) count++;
  }
  return count;
}
