/** How each dialect writes keys and plain values. */
import { isIdentifierName } from "../text/char.ts";
import type { LanguageContext } from "../text/language.ts";
import { chooseQuote, isCanonicalNumber, normalizeNumber, requote } from "../text/literals.ts";
import { Kind, type Node, type Tree } from "./tree.ts";
import { valueOfString, valueOfWord } from "./values.ts";

export type KeyStyle = "quoted" | "as-needed" | "as-written";

export function spellValue(tree: Tree, node: Node, { parser, options }: LanguageContext): string {
  const source = tree.sourceOf(node);
  switch (tree.kindOf(node)) {
    case Kind.String: {
      const { quoteProps, singleQuote } = options;
      const isFree = parser === "json5" && (singleQuote || quoteProps !== "preserve");
      return requote(source, isFree ? chooseQuote(source, singleQuote, 1) : '"');
    }
    case Kind.Number:
      return normalizeNumber(source);
    case Kind.Word:
      return valueOfWord(source);
    default:
      return source;
  }
}

export function chooseKeyStyle(tree: Tree, object: Node, context: LanguageContext): KeyStyle {
  const { quoteProps } = context.options;
  if (context.parser !== "json5") return "quoted";
  if (quoteProps === "preserve") return "as-written";
  const goesBare = (member: Node) =>
    tree.kindOf(member + 1) !== Kind.String || canDropQuotes(tree.sourceOf(member + 1));
  return quoteProps === "as-needed" || tree.everyChild(object, goesBare) ? "as-needed" : "quoted";
}

export function spellKey(tree: Tree, key: Node, style: KeyStyle, context: LanguageContext): string {
  const spelled = spellValue(tree, key, context);
  const kind = tree.kindOf(key);
  if (kind === Kind.String) {
    return style === "as-needed" && canDropQuotes(spelled) ? spelled.slice(1, -1) : spelled;
  }
  if (style !== "quoted" || (kind === Kind.Number && !isCanonicalNumber(spelled))) return spelled;
  const quote = context.parser === "json5" && context.options.singleQuote ? "'" : '"';
  return quote + spelled + quote;
}

function canDropQuotes(source: string): boolean {
  const name = source.slice(1, -1);
  return isIdentifierName(name) && !/[\ud800-\udfff]/.test(name);
}

/** In a file that package managers rewrite, numbers and escapes stay as they are. */
export function spellStringified(tree: Tree, node: Node, isKey: boolean): string {
  const source = tree.sourceOf(node);
  switch (tree.kindOf(node)) {
    case Kind.String:
      return requote(source, '"');
    case Kind.Template:
      return JSON.stringify(valueOfString(source));
    case Kind.Number:
      return isKey && String(Number(source)) === source ? `"${source}"` : source;
    case Kind.Word:
      return isKey ? `"${valueOfWord(source)}"` : valueOfWord(source);
    case Kind.Sign:
      return (source[0] === "-" ? "-" : "") + spellStringified(tree, node + 1, false);
    default:
      return "null";
  }
}
