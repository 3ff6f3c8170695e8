import { Char, digitValue, isDigit, isIdentifierPart, isLineBreak } from "../../../text/char.ts";
import { fail, type Scanner } from "./scanner.ts";
import { Token } from "./tokens.ts";

const SINGLE_ESCAPES: Partial<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  b: "\b",
  f: "\f",
  v: "\v",
};

/** The value of the hexadecimal digits from `start` to `end`, or -1. Moves the scanner's `end`. */
function readHex(scanner: Scanner, start: number, end: number): number {
  let value = 0;
  for (let position = start; position < end; position++) {
    const digit = digitValue(scanner.text.charCodeAt(position));
    value = value * 16 + digit;
    if (digit === 16 || value > 0x10ffff) return -1;
  }
  scanner.end = end;
  return end > start ? value : -1;
}

/** The code point that follows a `\u`, or -1. Moves the scanner's `end` past it. */
export function readUnicodeEscape(scanner: Scanner, start: number): number {
  if (scanner.text[start] !== "{") return readHex(scanner, start, start + 4);
  const codePoint = readHex(scanner, start + 1, scanner.text.indexOf("}", start));
  scanner.end++;
  return codePoint;
}

function readOctalEscape(scanner: Scanner, start: number): string {
  const digits = /^(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/.exec(scanner.text.slice(start, start + 3))![0];
  scanner.end = start + digits.length;
  return String.fromCharCode(parseInt(digits, 8));
}

/** What the escape after the backslash at `backslash` means, or null. Moves the scanner's `end`. */
function readEscape(scanner: Scanner, backslash: number, isInTemplate: boolean): string | null {
  const { text } = scanner;
  const start = backslash + 1;
  const code = text.charCodeAt(start);
  if (code === Char.LowerU || code === Char.LowerX) {
    const codePoint =
      code === Char.LowerU
        ? readUnicodeEscape(scanner, start + 1)
        : readHex(scanner, start + 1, start + 3);
    if (codePoint >= 0) return String.fromCodePoint(codePoint);
    scanner.end = start + 1;
    return null;
  }
  scanner.end = start + 1;
  if (isDigit(code)) {
    if (isInTemplate && (code !== Char.Zero || isDigit(text.charCodeAt(start + 1)))) return null;
    if (code <= Char.Seven) return readOctalEscape(scanner, start);
  }
  if (!isLineBreak(code)) return SINGLE_ESCAPES[text[start]] ?? text.charAt(start);
  if (text.startsWith("\r\n", start)) scanner.end++;
  return "";
}

export function scanString(scanner: Scanner, start: number, quote: number): Token {
  const { text } = scanner;
  let value = "";
  let runStart = start + 1;
  for (let position = runStart; position < text.length;) {
    const code = text.charCodeAt(position);
    if (code === quote) {
      scanner.value = value + text.slice(runStart, position);
      scanner.end = position + 1;
      return Token.String;
    }
    if (code === Char.Backslash) {
      const meaning = readEscape(scanner, position, false);
      if (meaning === null) fail("This escape needs valid hexadecimal digits.", position);
      value += text.slice(runStart, position) + meaning;
      position = runStart = scanner.end;
    } else if (code === Char.LineFeed || code === Char.CarriageReturn) {
      break;
    } else {
      position++;
    }
  }
  return fail("This string is not closed before the end of its line.", start);
}

/**
 * Reads the template text after the current token, a backtick or `}`, and returns its cooked value:
 * null if an escape is invalid. The current token becomes the closing backtick or, as an
 * OpenBrace, the `${`.
 */
export function scanTemplateText(scanner: Scanner, templateStart: number): string | null {
  const { text } = scanner;
  let cooked = "";
  let isValid = true;
  let runStart = scanner.end;
  for (let position = runStart; position < text.length;) {
    const code = text.charCodeAt(position);
    const isEnd = code === Char.Backtick;
    if (isEnd || (code === Char.Dollar && text.charCodeAt(position + 1) === Char.OpenBrace)) {
      scanner.token = isEnd ? Token.Backtick : Token.OpenBrace;
      scanner.start = position;
      scanner.end = position + (isEnd ? 1 : 2);
      return isValid ? cooked + text.slice(runStart, position) : null;
    }
    if (code === Char.Backslash) {
      const meaning = readEscape(scanner, position, true);
      if (meaning === null) isValid = false;
      else cooked += text.slice(runStart, position) + meaning;
      position = runStart = scanner.end;
    } else if (code === Char.CarriageReturn) {
      cooked += text.slice(runStart, position) + "\n";
      position = runStart = position + (text[position + 1] === "\n" ? 2 : 1);
    } else {
      position++;
    }
  }
  return fail("This template is never closed: a backtick is missing.", templateStart);
}

/** The offset of the slash that closes the pattern, or of the line end where it breaks off. */
export function findRegexEnd(text: string, start: number): number {
  let isInClass = false;
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (isLineBreak(code) || (code === Char.Slash && !isInClass)) return index;
    if (code === Char.OpenBracket) isInClass = true;
    else if (code === Char.CloseBracket) isInClass = false;
    else if (code === Char.Backslash && !isLineBreak(text.charCodeAt(index + 1))) index++;
  }
  return text.length;
}

/** Reads the current `/` again as a regular expression. Returns the offset of its closing slash. */
export function rescanAsRegExp(scanner: Scanner): number {
  const { text, start } = scanner;
  const close = findRegexEnd(text, start);
  if (text.charCodeAt(close) !== Char.Slash) {
    fail("This regular expression is not closed before the end of its line.", start);
  }
  let end = close + 1;
  while (end < text.length && isIdentifierPart(text.charCodeAt(end))) end++;
  scanner.end = end;
  return close;
}
