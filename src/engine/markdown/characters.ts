/** Classes of characters, and the two ways to escape one. */
import { decodeHTMLStrict } from "entities/decode";
import { Char } from "../text/char.ts";

export function isBlank(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}

export function isWhitespace(code: number): boolean {
  return code === Char.Space || code === Char.LineFeed || code === Char.Tab;
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= Char.LowerA && (code | 32) <= Char.LowerZ;
}

export function isAsciiPunctuation(code: number): boolean {
  return code > Char.Space && code <= Char.Tilde && !isLetter(code) && !isDigit(code);
}

export enum Class {
  Word,
  Space,
  Punctuation,
}

let punctuationOrSymbol: RegExp | undefined;

/** As the specification sorts the neighbors of `*` and `_`. Beyond the text (NaN) is space. */
export function classOf(code: number): Class {
  if (code > Char.Tilde) {
    const character = String.fromCharCode(code);
    if (/\s/.test(character)) return Class.Space;
    punctuationOrSymbol ??= new RegExp(String.raw`[\p{P}\p{S}]`, "u");
    return punctuationOrSymbol.test(character) ? Class.Punctuation : Class.Word;
  }
  if (code > Char.Space) return isLetter(code) || isDigit(code) ? Class.Word : Class.Punctuation;
  return code < Char.Tab || (code > Char.CarriageReturn && code < Char.Space)
    ? Class.Word
    : Class.Space;
}

export function skipBlanks(text: string, offset: number): number {
  while (offset < text.length && isBlank(text.charCodeAt(offset))) offset++;
  return offset;
}

export function skipWhitespace(text: string, offset: number): number {
  while (offset < text.length && isWhitespace(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Where the blanks that end at `offset` start, but not before `limit`. */
export function skipBlanksBack(text: string, offset: number, limit = 0): number {
  while (offset > limit && isBlank(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** The end of the run of the character at `offset`. */
export function skipRun(text: string, offset: number): number {
  const code = text.charCodeAt(offset);
  do offset++;
  while (offset < text.length && text.charCodeAt(offset) === code);
  return offset;
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** `text.slice(start, end)` less the spaces and tabs at both ends. */
export function sliceTrimmed(text: string, start: number, end: number): string {
  const first = skipBlanks(text, start);
  return first >= end ? "" : text.slice(first, skipBlanksBack(text, end, first));
}

const ESCAPE = /\\([!-/:-@[-`{-~])|&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|[\da-zA-Z]{1,31});/g;

/** `\*` => `*`, `&amp;` => `&` */
export function decode(text: string): string {
  if (!text.includes("\\") && !text.includes("&")) return text;
  return text.replace(ESCAPE, (all, escaped?: string, decimal?: string, hexadecimal?: string) => {
    if (decimal !== undefined) return characterAt(Number(decimal));
    if (hexadecimal !== undefined) return characterAt(parseInt(hexadecimal, 16));
    return escaped ?? decodeHTMLStrict(all);
  });
}

function characterAt(point: number): string {
  const isControl = point < 32 ? ![9, 10, 12, 13].includes(point) : point > 126 && point < 160;
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  const isNoncharacter = (point >= 0xfdd0 && point <= 0xfdef) || (point & 0xfffe) === 0xfffe;
  const isValid = point <= 0x10ffff && !isControl && !isSurrogate && !isNoncharacter;
  return isValid ? String.fromCodePoint(point) : "\ufffd";
}

/** Two labels match when this makes them equal. */
export function normalizeLabel(label: string): string {
  return label
    .replace(/[ \t\n]+/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase()
    .toUpperCase();
}
