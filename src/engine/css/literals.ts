/** The one spelling of numbers, units, strings and names. */
import { Char } from "../text/char.ts";

const UNITS = new Map(
  `em rem ex rex cap rcap ch rch ic ric lh rlh vw svw lvw dvw vh svh lvh dvh vi svi lvi dvi vb svb
   lvb dvb vmin svmin lvmin dvmin vmax svmax lvmax dvmax cqw cqh cqi cqb cqmin cqmax cm mm Q in pt
   pc px deg grad rad turn s ms Hz kHz dpi dpcm dppx x fr`
    .split(/\s+/)
    .map((unit) => [unit.toLowerCase(), unit]),
);

const STRING = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`;
const STRINGS = new RegExp(STRING, "g");
const COMMENTS = new RegExp(String.raw`(${STRING})|/\*[^]*?(?:\*/|$)`, "g");
/** A name takes the digits that touch it, so that `a1.0` and `$b-2PX` hold no number. */
const NUMBERS_IN_TEXT = new RegExp(
  String.raw`${STRING}|\\[^]\d*|[$@]?[a-z_\x80-\uffff][\w\x80-\uffff-]*(?:\.\d+[a-z]*)?|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]*)`,
  "gi",
);
const NUMBER_PARTS = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?)0*(\d*))?$/i;

export function spellUnit(unit: string): string {
  return UNITS.get(unit.toLowerCase()) ?? unit;
}

/** `+.50E+03` => `+0.5e3` */
export function spellNumber(number: string): string {
  const [, sign, whole, fraction, exponentSign, exponent] = NUMBER_PARTS.exec(number)!;
  let length = fraction.length;
  while (fraction.charCodeAt(length - 1) === Char.Zero) length--;
  return (
    sign +
    (whole || "0") +
    (length > 0 ? `.${fraction.slice(0, length)}` : "") +
    (exponent ? `e${exponentSign === "-" ? "-" : ""}${exponent}` : "")
  );
}

/** Takes the quotes that need fewer escapes. A string that has them already stays as it is. */
export function spellString(literal: string, singleQuote: boolean): string {
  const content = literal.slice(1, -1);
  const [preferred, other] = singleQuote ? "'\"" : "\"'";
  if (!content.includes(preferred) && !content.includes(other)) {
    return preferred + content + preferred;
  }
  const quote = content.split(preferred).length > content.split(other).length ? other : preferred;
  if (literal.startsWith(quote)) return literal;
  const escaped = content.replace(/\\[^]|["']/g, (found) => {
    if (found === quote) return `\\${quote}`;
    return found === `\\${literal[0]}` ? literal[0] : found;
  });
  return quote + escaped + quote;
}

export function spellStringsIn(text: string, singleQuote: boolean): string {
  if (!text.includes('"') && !text.includes("'")) return text;
  return text.replace(STRINGS, (literal) => spellString(literal, singleQuote));
}

export function withoutStrings(text: string): string {
  return text.replace(STRINGS, "");
}

export function withoutComments(text: string): string {
  return text.replace(COMMENTS, "$1");
}

export function endsInLineComment(text: string): boolean {
  return (
    text.includes("//") && withoutStrings(text.slice(text.lastIndexOf("\n") + 1)).includes("//")
  );
}

/** For text that is not taken apart. What has an unknown unit may be a name, and stays. */
export function spellNumbersIn(text: string): string {
  if (!/\d[.A-Zeqhk]|\.\d/.test(text)) return text;
  return text.replace(NUMBERS_IN_TEXT, (found, number: string | undefined, unit: string) => {
    if (number === undefined) return found;
    const lowered = unit.toLowerCase();
    const spelled = lowered === "" || lowered === "n" ? lowered : UNITS.get(lowered);
    return spelled === undefined ? found : spellNumber(number) + spelled;
  });
}

/** Names with a variable or a call in them, and custom properties, depend on their case. */
export function lowerUnlessVariable(name: string): string {
  const lowered = name.toLowerCase();
  if (lowered === name || /[$@#]|^%|^--|var\(/.test(name)) return name;
  return name.includes("(") && name.includes(")") ? name : lowered;
}
