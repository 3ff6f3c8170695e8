import { chooseQuote, requote } from "../../../text/literals.ts";
import type { RegExpLiteral, StringLiteral } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { text, verbatim, type Doc } from "../../../doc/doc.ts";

export function formatString(node: StringLiteral, context: Context): Doc {
  return verbatim(respellString(node, context));
}

export function respellString({ raw }: StringLiteral, { options }: Context): string {
  return requote(raw!, chooseQuote(raw!, options.singleQuote, 1));
}

export function quoteName(name: string, context: Context): Doc {
  return text(context.options.singleQuote ? `'${name}'` : `"${name}"`);
}

/** The text of a directive is its meaning, so one with quotes inside stays as it is. */
export function formatDirective(raw: string, context: Context): Doc {
  const content = raw.slice(1, -1);
  if (/["']/.test(content)) return verbatim(raw);
  const quote = context.options.singleQuote ? "'" : '"';
  return verbatim(quote + content + quote);
}

export function formatRegExp({ pattern, regexFlags }: RegExpLiteral): Doc {
  return text(
    `/${pattern}/${regexFlags.length > 1 ? [...regexFlags].sort().join("") : regexFlags}`,
  );
}
