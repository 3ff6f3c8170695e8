/** `var a = {}; a.b = 1` => `var a = { b: 1 }` */
import {
  type AssignmentExpression,
  type Identifier,
  type Property,
  type SpreadElement,
  Type,
  type VariableDeclarator,
} from "../../../syntax/nodes.ts";
import { Effect, footprintOf } from "../analysis/effects.ts";
import { isAnonymous, keyOf } from "../analysis/shapes.ts";
import { variableIn } from "../analysis/variable.ts";
import { literal, property } from "../build.ts";
import type { Context } from "../context.ts";

/** Keeps the search for a repeated key from taking quadratic time. */
const MAX_PROPERTIES = 400;

/** The value is now computed before the variable is set, so nothing may look at that meanwhile. */
export function addToObjectLiteral(
  { id, init }: VariableDeclarator,
  { left, right }: AssignmentExpression,
  context: Context,
): boolean {
  const variable = variableIn(id);
  if (variable === null || variable.isFragile || init?.type !== Type.ObjectExpression) return false;
  if (left.type !== Type.MemberExpression || variableIn(left.object) !== variable) return false;
  const key = keyOf(left);
  if (key === undefined || key === "__proto__" || context.input.touchesObjectPrototype)
    return false;
  if (variable.isOpaque || (context.keepsNames && isAnonymous(right))) return false;
  const { properties } = init;
  if (properties.length > MAX_PROPERTIES || !properties.every((part) => isOtherData(part, key))) {
    return false;
  }

  const { effects, reads } = footprintOf(right, context);
  if (reads.includes(variable) || effects & Effect.Unexamined) return false;
  if (effects & Effect.Observable && (!variable.isPrivate || context.isInTry)) return false;
  if (effects & Effect.ReadsShared && !variable.isPrivate) return false;
  const isName = left.property.type === Type.Identifier;
  properties.push(
    property(isName ? (left.property as Identifier) : literal(left.property, key), right),
  );
  return true;
}

function isOtherData(node: Property | SpreadElement, key: string): boolean {
  if (node.type !== Type.Property || node.kind !== "init") return false;
  const own = keyOf(node);
  return own !== undefined && own !== key && own !== "__proto__";
}
