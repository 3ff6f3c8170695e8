/** Where JSON5's words, numbers and escapes end, and what they stand for. */
import { isIdentifierPart, isIdentifierStart } from "../text/char.ts";

const DIGITS = String.raw`\d(?:_?\d)*`;
const NUMBER = new RegExp(
  String.raw`0x[\da-f](?:_?[\da-f])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*|0[0-7]+(?!\d)|` +
    String.raw`(?:(?:0\d*|${DIGITS})(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?`,
  "iy",
);
const UNICODE_ESCAPE = /\\u(?:([\da-fA-F]{4})|\{0*(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\})/y;
const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|([0-3][0-7]{0,2}|[4-7][0-7]?)|([^]))/g;
const LETTER_ESCAPES: Partial<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
  "\u2028": "",
  "\u2029": "",
};

export function endOfNumber(text: string, start: number): number {
  NUMBER.lastIndex = start;
  return NUMBER.test(text) ? NUMBER.lastIndex : start;
}

export function endOfWord(text: string, start: number): number {
  let end = start;
  while (end < text.length) {
    UNICODE_ESCAPE.lastIndex = end;
    const escape = text[end] === "\\" ? UNICODE_ESCAPE.exec(text) : null;
    const code = escape ? parseInt(escape[1] ?? escape[2], 16) : text.codePointAt(end)!;
    if (!(end === start ? isIdentifierStart(code) : isIdentifierPart(code))) break;
    end += escape ? escape[0].length : code > 0xffff ? 2 : 1;
  }
  return end;
}

export function isValidEscape(text: string, backslash: number): boolean {
  const letter = text[backslash + 1];
  if (letter === "x") return /^[\da-f]{2}/i.test(text.slice(backslash + 2, backslash + 4));
  UNICODE_ESCAPE.lastIndex = backslash;
  return letter !== "u" || UNICODE_ESCAPE.test(text);
}

export function valueOfWord(raw: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(
    ESCAPE,
    (_, braced?: string, unit?: string, byte?: string, octal?: string, other = "") => {
      const hexadecimal = braced ?? unit ?? byte;
      if (hexadecimal) return String.fromCodePoint(parseInt(hexadecimal, 16));
      return octal ? String.fromCharCode(parseInt(octal, 8)) : (LETTER_ESCAPES[other] ?? other);
    },
  );
}

export function valueOfString(raw: string): string {
  return valueOfWord(raw.slice(1, -1));
}

export function valueOfNumber(raw: string): number {
  return /^0[0-7]+$/.test(raw) ? parseInt(raw, 8) : Number(raw.replaceAll("_", ""));
}
