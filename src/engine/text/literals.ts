/** How strings and numbers are spelled, in scripts and in JSON. */
import { Char } from "./char.ts";

export type Quote = '"' | "'";

/** The preferred quote, unless it needs more escapes. `margin` leaves out the old quotes. */
export function chooseQuote(value: string, prefersSingle: boolean, margin = 0): Quote {
  let surplusOfSingle = 0;
  for (let index = margin; index < value.length - margin; index++) {
    const code = value.charCodeAt(index);
    if (code === Char.SingleQuote) surplusOfSingle++;
    else if (code === Char.DoubleQuote) surplusOfSingle--;
  }
  if (surplusOfSingle === 0) return prefersSingle ? "'" : '"';
  return surplusOfSingle > 0 ? '"' : "'";
}

/** Escapes change only when the quotes do. */
export function requote(raw: string, quote: Quote): string {
  if (raw[0] === quote) return raw;
  const content = raw.slice(1, -1);
  if (!content.includes('"') && !content.includes("'")) return quote + content + quote;
  const escaped = content.replace(/\\[^]|["']/g, (match) => {
    if (match === quote) return "\\" + quote;
    return match[1] === raw[0] ? raw[0] : match;
  });
  return quote + escaped + quote;
}

/** `.50E+03` => `0.5e3` */
export function normalizeNumber(raw: string): string {
  if (raw.length === 1 || /^\d+(?:\.\d*[1-9])?$/.test(raw)) return raw;
  const lower = raw.toLowerCase();
  const parts = /^([\d_]*)(?:\.([\d_]*))?(?:e([+-]?)([\d_]+))?$/.exec(lower);
  if (parts === null) return lower;
  const [, whole, fraction = "", sign, exponent] = parts;
  const digits = /^\d+$/.test(fraction) ? fraction.replace(/(?<=\d)0+$/, "") : fraction;
  const mantissa = (whole || "0") + (digits && "." + digits);
  if (exponent === undefined) return mantissa;
  if (lower.slice(0, lower.indexOf("e")).includes("_")) return `${mantissa}e${sign}${exponent}`;
  if (/^0+$/.test(exponent)) return mantissa;
  return `${mantissa}e${sign === "-" ? "-" : ""}${exponent.replace(/^0+(?=\d)/, "")}`;
}

export function isCanonicalNumber(value: string): boolean {
  return /^\d+(?:\.\d+)?$/.test(value) && String(Number(value)) === value;
}
