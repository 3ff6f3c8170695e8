/** The names of properties and members, which gain and lose quotes as `quoteProps` says. */
import { isIdentifierName } from "../../../text/char.ts";
import { Type, type Node, type NodeOf, type StringLiteral } from "../../syntax/nodes.ts";
import { forEachChild } from "../../syntax/walk.ts";
import { withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { text, type Doc } from "../../../doc/doc.ts";
import { isCanonicalNumber, normalizeNumber } from "../../../text/literals.ts";
import { quoteName } from "./literals.ts";
import { formatNode } from "./node.ts";

type Keyed = NodeOf<
  | Type.Property
  | Type.MethodDefinition
  | Type.PropertyDefinition
  | Type.TSPropertySignature
  | Type.TSMethodSignature
  | Type.TSEnumMember
  | Type.ImportAttribute
>;

export function formatKey(node: Keyed, key: Node, context: Context): Doc {
  if (node.type !== Type.ImportAttribute && node.computed) {
    return ["[", formatNode(key, context), "]"];
  }
  const { quoteProps } = context.options;
  const quotesAll = quoteProps === "consistent" && hasKeyThatNeedsQuotes(node.parent!, context);

  if (key.type === Type.StringLiteral) {
    if (!quotesAll && quoteProps !== "preserve" && canDropQuotes(node, key, context)) {
      return withComments(key, text(key.value), context);
    }
  } else if (quotesAll) {
    const name = quotableName(key, context);
    if (name !== undefined) return withComments(key, quoteName(name, context), context);
  }
  return formatNode(key, context);
}

/** To TypeScript, `1` and `"1"` are different keys. */
function quotableName(key: Node, context: Context): string | undefined {
  if (key.type === Type.Identifier) return key.name;
  if (key.type !== Type.NumericLiteral || context.isTypeScript) return undefined;
  const number = normalizeNumber(key.raw!);
  return isCanonicalNumber(number) ? number : undefined;
}

function canDropQuotes(node: Node, { value, raw }: StringLiteral, context: Context): boolean {
  if (raw!.length !== value.length + 2) return false;
  if (isIdentifierName(value) && !/[\ud800-\udfff]/.test(value)) {
    // A quoted field is exempt from TypeScript's check that fields get a value.
    if (context.isTypeScript && node.type === Type.PropertyDefinition)
      return node.abstract || node.accessor;
    return !(node.type === Type.TSMethodSignature && value === "new");
  }
  const allowsNumbers = !context.isTypeScript && !context.parser.endsWith("flow");
  return allowsNumbers && node.type !== Type.ImportAttribute && isCanonicalNumber(value);
}

function hasKeyThatNeedsQuotes(holder: Node, context: Context): boolean {
  let result = context.needsQuotedKeys.get(holder);
  if (result !== undefined) return result;
  result = false;
  forEachChild(holder, (member) => {
    const key = plainKeyOf(member);
    if (key?.type === Type.StringLiteral && !canDropQuotes(member, key, context)) result = true;
  });
  context.needsQuotedKeys.set(holder, result);
  return result;
}

function plainKeyOf(member: Node): Node | null {
  switch (member.type) {
    case Type.Property:
    case Type.MethodDefinition:
    case Type.PropertyDefinition:
    case Type.TSPropertySignature:
    case Type.TSMethodSignature:
      return member.computed ? null : member.key;
    case Type.TSEnumMember:
      return member.computed ? null : member.id;
    case Type.ImportAttribute:
      return member.key;
    default:
      return null;
  }
}
