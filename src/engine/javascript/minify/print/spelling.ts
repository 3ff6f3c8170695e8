/** The shortest text for each kind of value. */
import type { RegExpLiteral } from "../../syntax/nodes.ts";
import type { PrintSettings } from "./writer.ts";

/** `1000` => `1e3`, `0.5` => `.5`, `0.00001` => `1e-5`. */
export function spellNumber(value: number): string {
  if (!(value >= 0)) throw new TypeError(`A number literal cannot have the value ${value}.`);
  if (value < 1000 && Number.isInteger(value)) return String(value);
  if (value === Infinity) return "2e308";

  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const spellings = [
    String(value).replace(/^0\./, ".").replace("e+", "e"),
    `${digits}e${Number(exponent) - digits.length + 1}`,
  ];
  if (Number.isInteger(value)) spellings.push(`0x${value.toString(16)}`);
  return shortest(spellings);
}

export function spellBigInt(value: bigint): string {
  return `${shortest([String(value), `0x${value.toString(16)}`])}n`;
}

function shortest(spellings: string[]): string {
  return spellings.reduce((best, next) => (next.length < best.length ? next : best));
}

/** Printable ASCII without quotes, backslashes or `<`: nearly every string. */
const PLAIN_TEXT = /^[ !#-&(-;=-[\]-~]*$/;
/** Whatever may need an escape in a string or template. A surrogate pair is one match. */
const SPECIAL_TEXT = /[^ -~]|["'`\\]|\$(?=\{)|<(?=\/[Ss][Cc][Rr][Ii][Pp][Tt]|!--)/gu;
/** Controls, line breaks, the byte-order mark and lone surrogates: files and pages mangle them. */
const FRAGILE_CHARACTER = /[^ -~\x80-\u{10ffff}]|[\u2028\u2029\ufeff\ud800-\udfff]/u;
const BEYOND_ASCII = /[\x80-\uffff]/g;

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\\": "\\\\",
};

/** `raw` is how the source spelled the string, if it did. */
export function spellString(value: string, raw: string | null, settings: PrintSettings): string {
  const isPlain = PLAIN_TEXT.test(value);
  const quote = chooseQuote(isPlain ? "" : value, raw, settings);
  return quote + (isPlain ? value : escapeText(value, quote, settings)) + quote;
}

/** A directive means what it does by its exact text, so no escape is added or taken out. */
export function spellDirective(text: string, raw: string | null, settings: PrintSettings): string {
  const unescaped = text.replace(/\\[^]/g, "");
  let quote = chooseQuote("", raw, settings);
  if (unescaped.includes(quote)) quote = quote === '"' ? "'" : '"';
  return quote + escapeLoosely(text, settings) + quote;
}

function chooseQuote(value: string, raw: string | null, settings: PrintSettings): string {
  if (settings.quotes === "single") return "'";
  if (settings.quotes === "double") return '"';
  if (settings.quotes === "original" && raw) return raw[0];
  if (value === "") return settings.preferredQuote;
  const excessOfDoubles = value.split('"').length - value.split("'").length;
  if (excessOfDoubles === 0) return settings.preferredQuote;
  return excessOfDoubles > 0 ? "'" : '"';
}

/** The text between two `quote`s, which may be backticks, that has the given value. */
export function escapeText(value: string, quote: string, settings: PrintSettings): string {
  const escaped = value.replace(SPECIAL_TEXT, (character: string, index: number) => {
    switch (character) {
      case '"':
      case "'":
      case "`":
        return character === quote ? `\\${character}` : character;
      case "$":
        return quote === "`" ? "\\$" : "$";
      case "<":
        if (!settings.inlineScript) return "<";
        return value[index + 1] === "/" ? "<\\" : "\\x3c";
      case "\0":
        return /\d/.test(value.charAt(index + 1)) ? "\\x00" : "\\0";
      case "\n":
      case "\t":
        return quote === "`" ? character : SHORT_ESCAPES[character];
      case "\v":
        return settings.ie8 ? "\\x0b" : "\\v";
      default:
        if (character in SHORT_ESCAPES) return SHORT_ESCAPES[character];
        return FRAGILE_CHARACTER.test(character) ? escapeUnit(character) : character;
    }
  });
  return settings.asciiOnly ? escaped.replace(BEYOND_ASCII, escapeUnit) : escaped;
}

function escapeUnit(unit: string): string {
  return unit <= "\xff" ? `\\x${hex(unit, 2)}` : `\\u${hex(unit, 4)}`;
}

function hex(character: string, width: number): string {
  return character.codePointAt(0)!.toString(16).padStart(width, "0");
}

export function spellRegExp(node: RegExpLiteral, settings: PrintSettings): string {
  return `/${escapeLoosely(node.pattern, settings)}/${node.regexFlags}`;
}

/** For text that keeps its own escapes: a pattern, a directive or a comment. */
export function escapeLoosely(text: string, settings: PrintSettings): string {
  const safe = settings.inlineScript ? text.replace(/<(?=\/script)/gi, "<\\") : text;
  if (!settings.asciiOnly) return safe;
  return safe.replace(/\\?([\x80-\uffff])|\\[^]/g, (match, unit?: string) =>
    unit === undefined ? match : `\\u${hex(unit, 4)}`,
  );
}

export function spellName(name: string, settings: PrintSettings): string {
  if (!settings.asciiOnly) return name;
  return name.replace(/[^ -~]/gu, (letter) =>
    letter.length === 1 ? `\\u${hex(letter, 4)}` : `\\u{${hex(letter, 5)}}`,
  );
}
