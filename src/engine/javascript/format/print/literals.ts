import { Char } from "../../syntax/characters.ts";
import type { RegExpLiteral, StringLiteral } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { text, verbatim, type Doc } from "../../../doc/doc.ts";

export type Quote = '"' | "'";

export function formatString(node: StringLiteral, context: Context): Doc {
  return verbatim(respellString(node, context));
}

export function respellString(
  { raw }: StringLiteral,
  { isJson, parser, options }: Context,
): string {
  const isAlwaysDouble =
    isJson && (parser !== "json5" || (options.quoteProps === "preserve" && !options.singleQuote));
  return requote(raw!, isAlwaysDouble ? '"' : chooseQuote(raw!, options.singleQuote, 1));
}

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
function requote(raw: string, quote: Quote): string {
  if (raw[0] === quote) return raw;
  const content = raw.slice(1, -1);
  if (!content.includes('"') && !content.includes("'")) return quote + content + quote;
  const escaped = content.replace(/\\[^]|["']/g, (match) => {
    if (match === quote) return "\\" + quote;
    return match[1] === raw[0] ? raw[0] : match;
  });
  return quote + escaped + quote;
}

export function quoteName(name: string, context: Context): Doc {
  const isSingle = context.options.singleQuote && (!context.isJson || context.parser === "json5");
  return text(isSingle ? `'${name}'` : `"${name}"`);
}

/** The text of a directive is its meaning, so one with quotes inside stays as it is. */
export function formatDirective(raw: string, context: Context): Doc {
  const content = raw.slice(1, -1);
  if (/["']/.test(content)) return verbatim(raw);
  const quote = context.options.singleQuote ? "'" : '"';
  return verbatim(quote + content + quote);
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

export function formatRegExp({ pattern, regexFlags }: RegExpLiteral): Doc {
  return text(
    `/${pattern}/${regexFlags.length > 1 ? [...regexFlags].sort().join("") : regexFlags}`,
  );
}
