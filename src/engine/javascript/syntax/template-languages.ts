/** Which templates hold code of another language, and what that code is. */
import { Type, type Node, type TemplateLiteral } from "./nodes.ts";

/** As a fence would name it. Styles in scripts may nest and use `//`, as SCSS does. */
export type TemplateLanguage = "scss" | "graphql" | "markdown" | "html";

/** Stands for a `${}` in a style sheet, with the expression's number after it. */
export const PLACEHOLDER = "@prettier-placeholder-";

const LANGUAGE_OF_TAG = new Map<string, TemplateLanguage>([
  ["css", "scss"],
  ["css.global", "scss"],
  ["css.resolve", "scss"],
  ["gql", "graphql"],
  ["graphql", "graphql"],
  ["graphql.experimental", "graphql"],
  ["html", "html"],
  ["markdown", "markdown"],
  ["md", "markdown"],
]);

const LANGUAGE_OF_COMMENT = new Map<string, TemplateLanguage>([
  ["/* GraphQL */", "graphql"],
  ["/* HTML */", "html"],
]);

/** The tree must have its parents. */
export function languageOfTemplate(
  template: TemplateLiteral,
  text: string,
  isTypeScript: boolean,
): TemplateLanguage | undefined {
  const language = languageByPlace(template) ?? languageByComment(template, text);
  // An escape such as CSS's `\201C` means nothing to JavaScript. Prettier overlooks that in TypeScript.
  const hasBadEscape = template.quasis.some(({ cooked }) => cooked === null);
  if (hasBadEscape && (!isTypeScript || language === "graphql")) return undefined;
  return language === "markdown" && template.expressions.length > 0 ? undefined : language;
}

function languageByPlace(template: Node): TemplateLanguage | undefined {
  const parent = template.parent!;
  switch (parent.type) {
    case Type.TaggedTemplateExpression:
      return isStyledTag(parent.tag) ? "scss" : LANGUAGE_OF_TAG.get(nameOf(parent.tag));
    case Type.CallExpression:
      return !parent.optional && nameOf(parent.callee) === "graphql" ? "graphql" : undefined;
    case Type.JSXExpressionContainer:
      return holdsStyles(parent.parent!) ? "scss" : undefined;
    case Type.ArrayExpression:
      return componentKeyOf(parent) === "styles" ? "scss" : undefined;
    default: {
      const key = componentKeyOf(template);
      return key === "styles" ? "scss" : key === "template" ? "html" : undefined;
    }
  }
}

/** `a`, `a.b`, and otherwise nothing. */
function nameOf(node: Node): string {
  if (node.type === Type.Identifier || node.type === Type.JSXIdentifier) return node.name;
  const isPlain =
    node.type === Type.MemberExpression && !node.computed && node.object.type === Type.Identifier;
  return isPlain ? `${nameOf(node.object)}.${nameOf(node.property)}` : "";
}

/** `styled.a`, `styled(A)` or `A.extend`, and at most one call such as `.attrs(…)` after it. */
function isStyledTag(tag: Node): boolean {
  const isChained = tag.type === Type.CallExpression && tag.callee.type === Type.MemberExpression;
  const start = isChained ? (tag.callee as typeof tag.callee & { object: Node }).object : tag;
  if (start.type === Type.CallExpression) return nameOf(start.callee) === "styled";
  if (
    start.type !== Type.MemberExpression ||
    start.optional ||
    start.object.type !== Type.Identifier
  )
    return false;
  const { name } = start.object;
  return name === "styled" || (/^[A-Z]/.test(name) && nameOf(start.property) === "extend");
}

/** `<a css={…}>` or `<style jsx>{…}</style>` */
function holdsStyles(node: Node): boolean {
  if (node.type === Type.JSXAttribute) return nameOf(node.name) === "css";
  if (node.type !== Type.JSXElement) return false;
  const { name, attributes } = node.openingElement;
  const isJsx = (attribute: Node) =>
    attribute.type === Type.JSXAttribute && nameOf(attribute.name) === "jsx";
  return nameOf(name) === "style" && attributes.some(isJsx);
}

/** The key whose value this is in Angular's `@Component({ … })`. */
function componentKeyOf(value: Node): string | undefined {
  const property = value.parent!;
  if (property.type !== Type.Property || property.computed || property.value !== value)
    return undefined;
  const call = property.parent!.parent!;
  const isComponent =
    call.type === Type.CallExpression &&
    call.parent!.type === Type.Decorator &&
    nameOf(call.callee) === "Component";
  return isComponent ? nameOf(property.key) : undefined;
}

/** A comment before `` `a` + b `` speaks of the sum. One before `` `a` as const `` counts. */
function languageByComment(template: Node, text: string): TemplateLanguage | undefined {
  const parent = template.parent!;
  const isConstant = parent.type === Type.TSAsExpression && text.endsWith("const", parent.end);
  const standsAlone =
    parent.start < template.start || parent.type === Type.ExpressionStatement || isConstant;
  for (let end = template.start; standsAlone;) {
    while (/[\s(]/.test(text.charAt(end - 1))) end--;
    const start = text.endsWith("*/", end) ? text.lastIndexOf("/*", end - 3) : -1;
    if (start < 0) break;
    const language = LANGUAGE_OF_COMMENT.get(text.slice(start, end));
    if (language) return language;
    end = start;
  }
  return undefined;
}

/** All the numbers are equally long, since digits may follow one: `${color}80`. */
export function placeholderDigitsOf({ expressions }: TemplateLiteral): number {
  return String(expressions.length).length;
}

export function styleSheetOf(template: TemplateLiteral): string {
  const digits = placeholderDigitsOf(template);
  const placeholder = (index: number) => PLACEHOLDER + String(index).padStart(digits, "0");
  return template.quasis
    .map(({ raw }, index) => (index === 0 ? "" : placeholder(index - 1)) + raw)
    .join("");
}

/** Less the indentation of its first line, and the backslashes that its backticks needed. */
export function markdownOf({ quasis: [{ raw }] }: TemplateLiteral): {
  code: string;
  isIndented: boolean;
  margin: string;
} {
  const code = raw.replace(
    /((?:\\\\)*)\\`/g,
    (_, pairs: string) => `${pairs.slice(pairs.length / 2)}\``,
  );
  const margin = /^([^\S\n]*)\S/m.exec(code)?.[1] ?? "";
  const lines = code
    .split("\n")
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
  return { code: lines.join("\n"), isIndented: margin !== "", margin };
}
