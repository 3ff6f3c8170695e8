/** Shorter ways to name a property. */
import { isIdentifierName } from "../../../../text/char.ts";
import {
  type ClassNode,
  type MemberExpression,
  type MethodDefinition,
  type ObjectExpression,
  type Property,
  type PropertyDefinition,
  Type,
} from "../../../syntax/nodes.ts";
import { identifier, literal } from "../build.ts";
import type { Family } from "../rule.ts";

export const PROPERTIES: Family = {
  [Type.MemberExpression]: [useDot],
  [Type.ObjectExpression]: [dropBracketsInObject],
  [Type.ClassExpression]: [dropBracketsInClass],
  [Type.ClassDeclaration]: [dropBracketsInClass],
};

/** `a["b"]` => `a.b`, `a["1"]` => `a[1]` */
function useDot(node: MemberExpression) {
  const { property } = node;
  if (property.type !== Type.StringLiteral) return;
  const { value } = property;
  // Which other letters may be in a name depends on the runtime's age.
  if (isIdentifierName(value) && /^[ -~]+$/.test(value)) {
    node.property = identifier(property, value);
    node.computed = false;
  } else if (/^(0|[1-9]\d{0,8})$/.test(value)) node.property = literal(property, Number(value));
  else return;
  return node;
}

/** Without brackets, these keys mean something else. */
const SPECIAL_KEYS = new Set(["__proto__", "constructor", "prototype"]);

/** `{ ["a"]: 1 }` => `{ a: 1 }` */
function dropBrackets(node: Property | MethodDefinition | PropertyDefinition): boolean {
  const { key } = node;
  const isPlain =
    key.type === Type.NumericLiteral ||
    (key.type === Type.StringLiteral && !SPECIAL_KEYS.has(key.value));
  if (!node.computed || !isPlain) return false;
  node.computed = false;
  return true;
}

function dropBracketsInObject(node: ObjectExpression) {
  // V8 runs the getters of such an object a different number of times under `{ a, ...rest } =`.
  if (node.properties.some((part) => part.type === Type.Property && part.kind === "get")) return;
  let hasChanged = false;
  for (const part of node.properties) {
    if (part.type === Type.Property && dropBrackets(part)) hasChanged = true;
  }
  return hasChanged ? node : undefined;
}

function dropBracketsInClass<N extends ClassNode>(node: N) {
  let hasChanged = false;
  for (const part of node.body.body) {
    const hasKey = part.type === Type.MethodDefinition || part.type === Type.PropertyDefinition;
    if (hasKey && dropBrackets(part)) hasChanged = true;
  }
  return hasChanged ? node : undefined;
}
