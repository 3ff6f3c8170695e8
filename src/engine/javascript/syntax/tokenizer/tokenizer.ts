import { Char, isDigit, isIdentifierStart } from "../../../text/char.ts";
import { scanNumber } from "./numbers.ts";
import { fail, type Scanner } from "./scanner.ts";
import { scanString } from "./strings.ts";
import { Token, TOKEN_TEXT } from "./tokens.ts";
import { collectComments } from "./trivia.ts";
import { scanWord } from "./words.ts";

/**
 * Punctuators as a trie: the entry at `token * 128 + code` is the longer token that one more
 * character makes. Row zero holds those of one character.
 */
const LONGER_PUNCTUATOR = new Uint8Array(Token.Identifier * 128);
for (let token = Token.OpenParenthesis; token < Token.Identifier; token++) {
  const text = TOKEN_TEXT[token];
  if (token === Token.Ellipsis) continue;
  const prefix = text.length === 1 ? 0 : TOKEN_TEXT.indexOf(text.slice(0, -1));
  LONGER_PUNCTUATOR[prefix * 128 + text.charCodeAt(text.length - 1)] = token;
}

/** Extends `token`, which ends at `end`, to the longest punctuator there. */
function extendPunctuator(scanner: Scanner, token: Token, end: number): Token {
  const { text } = scanner;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    const longer = code < 128 ? LONGER_PUNCTUATOR[token * 128 + code] : 0;
    if (longer === 0) break;
    // `a?.5:b` is a conditional.
    if (longer === Token.QuestionDot && isDigit(text.charCodeAt(end + 1))) break;
    token = longer;
  }
  scanner.end = end;
  return token;
}

function startsWord(text: string, position: number): boolean {
  const codePoint = text.codePointAt(position) ?? 0;
  return codePoint === Char.Backslash || isIdentifierStart(codePoint);
}

function scanToken(scanner: Scanner, start: number): Token {
  const { text } = scanner;
  const code = text.charCodeAt(start);
  const lower = code | 0x20;
  if (lower >= Char.LowerA && lower <= Char.LowerZ) return scanWord(scanner, start);

  const punctuator: Token = code < 128 ? LONGER_PUNCTUATOR[code] : 0;
  if (punctuator === Token.Dot) {
    const following = text.charCodeAt(start + 1);
    if (isDigit(following)) return scanNumber(scanner, start);
    const isEllipsis = following === Char.Dot && text.charCodeAt(start + 2) === Char.Dot;
    scanner.end = start + (isEllipsis ? 3 : 1);
    return isEllipsis ? Token.Ellipsis : Token.Dot;
  }
  // `>` stays alone, because in `A<B<C>>= x` each one closes a list. See `rescanGreaterThan`.
  if (punctuator === Token.GreaterThan) {
    scanner.end = start + 1;
    return punctuator;
  }
  if (punctuator !== Token.EndOfFile) return extendPunctuator(scanner, punctuator, start + 1);

  if (code === Char.DoubleQuote || code === Char.SingleQuote) {
    return scanString(scanner, start, code);
  }
  if (isDigit(code)) return scanNumber(scanner, start);
  if (startsWord(text, start)) return scanWord(scanner, start);
  if (code === Char.Hash && startsWord(text, start + 1)) {
    scanWord(scanner, start + 1);
    return Token.PrivateName;
  }
  return fail(`${describeCharacter(text.codePointAt(start)!)} cannot be used here.`, start);
}

function describeCharacter(codePoint: number): string {
  if (codePoint > Char.Space && codePoint <= Char.Tilde) {
    return `The character \`${String.fromCharCode(codePoint)}\``;
  }
  return `The character U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Moves on to the next token. */
export function advance(scanner: Scanner): void {
  scanner.previousEnd = scanner.end;
  const start = collectComments(scanner);
  scanner.start = start;
  if (start < scanner.text.length) {
    scanner.token = scanToken(scanner, start);
  } else {
    scanner.token = Token.EndOfFile;
    scanner.end = start;
  }
}

/** Where an operator is due, joins the current `>` with what follows it: `>=`, `>>>=`… */
export function rescanGreaterThan(scanner: Scanner): Token {
  return (scanner.token = extendPunctuator(scanner, Token.GreaterThan, scanner.start + 1));
}

/** Cuts the current token down to its first character: the `<` of `f<<T>() => void>()`. */
export function shortenToken(scanner: Scanner, token: Token): void {
  scanner.token = token;
  scanner.end = scanner.start + 1;
}
