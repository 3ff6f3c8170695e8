import { Char, digitValue, isDigit, isIdentifierPart } from "../../../text/char.ts";
import { fail, type Scanner } from "./scanner.ts";
import { Token } from "./tokens.ts";

/** Skips one or more digits, with single underscores between them. */
function skipDigits(text: string, start: number, radix: number): number {
  let position = start;
  for (;;) {
    if (digitValue(text.charCodeAt(position)) >= radix) {
      fail(position > start ? "A digit must follow `_`." : "A digit is missing here.", position);
    }
    do position++;
    while (digitValue(text.charCodeAt(position)) < radix);
    if (text.charCodeAt(position) !== Char.Underscore) return position;
    position++;
  }
}

function radixOfPrefix(code: number): number {
  const lower = code | 0x20;
  if (lower === Char.LowerX) return 16;
  if (lower === Char.LowerO) return 8;
  return lower === Char.LowerB ? 2 : 10;
}

function skipFractionAndExponent(text: string, position: number): number {
  if (text.charCodeAt(position) === Char.Dot) {
    position++;
    if (isDigit(text.charCodeAt(position))) position = skipDigits(text, position, 10);
  }
  if ((text.charCodeAt(position) | 0x20) !== Char.LowerE) return position;
  const sign = text.charCodeAt(position + 1);
  return skipDigits(text, position + (sign === Char.Plus || sign === Char.Minus ? 2 : 1), 10);
}

function isLegacyOctal(digits: string): boolean {
  return digits.length > 1 && digits[0] === "0" && /^[0-7]+$/.test(digits);
}

export function scanNumber(scanner: Scanner, start: number): Token {
  const { text } = scanner;
  const first = text.charCodeAt(start);
  const radix = first === Char.Zero ? radixOfPrefix(text.charCodeAt(start + 1)) : 10;
  let end = start;
  if (first !== Char.Dot) end = skipDigits(text, radix === 10 ? start : start + 2, radix);

  const hasLeadingZero = first === Char.Zero && radix === 10 && end > start + 1;
  if (hasLeadingZero && text.slice(start, end).includes("_")) {
    fail("A number that starts with 0 cannot contain `_`.", start);
  }
  const isBigInt = text.charCodeAt(end) === Char.LowerN && !hasLeadingZero;
  if (isBigInt) end++;
  else if (radix === 10 && !(hasLeadingZero && isLegacyOctal(text.slice(start, end)))) {
    end = skipFractionAndExponent(text, end);
  }
  if (end < text.length && (isIdentifierPart(text.codePointAt(end)!) || text[end] === "\\")) {
    fail("A name or digit cannot come right after this number.", end);
  }
  scanner.end = end;
  return isBigInt ? Token.BigInt : Token.Number;
}

export function numberValue(raw: string): number {
  if (isLegacyOctal(raw)) return parseInt(raw, 8);
  const value = Number(raw);
  return Number.isNaN(value) ? Number(raw.replaceAll("_", "")) : value;
}

export function bigIntValue(raw: string): bigint {
  return BigInt(raw.slice(0, -1).replaceAll("_", ""));
}
