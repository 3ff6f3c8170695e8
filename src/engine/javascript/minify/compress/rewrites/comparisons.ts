/** Shorter comparisons. */
import { isEquality } from "../../../syntax/kinds.ts";
import {
  type BinaryExpression,
  type Expression,
  type Identifier,
  type LogicalExpression,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { precedenceOf } from "../../print/precedence.ts";
import { Effect, ownEffectsOf } from "../analysis/effects.ts";
import { isSame } from "../analysis/equality.ts";
import { isLiteral, isUndefined } from "../analysis/shapes.ts";
import { typesOf } from "../analysis/types.ts";
import { ValueType } from "../analysis/value-type.ts";
import { variableIn, variableOf } from "../analysis/variable.ts";
import { binary, literal, logical } from "../build.ts";
import type { Context } from "../context.ts";
import type { Family } from "../rule.ts";

export const COMPARISONS: Family = {
  [Type.BinaryExpression]: [loosenEquality],
  [Type.LogicalExpression]: [mergeNullChecks],
};

export const TYPEOFS: Family = { [Type.BinaryExpression]: [compareWithUndefined] };

export const CONSTANTS_FIRST: Family = { [Type.BinaryExpression]: [putConstantFirst] };

/** `typeof a === "b"` => `typeof a == "b"`, `a == void 0` => `a == null` */
function loosenEquality(node: BinaryExpression) {
  const { operator, left, right } = node;
  if (operator === "==" || operator === "!=") {
    if (isUndefined(left)) node.left = literal(left, null);
    else if (isUndefined(right)) node.right = literal(right, null);
    else return;
    return node;
  }
  if (operator !== "===" && operator !== "!==") return;
  const types = typesOf(right);
  const isOneType = (types & (types - 1)) === 0;
  if (!isOneType || types === ValueType.Object || typesOf(left) !== types) return;
  node.operator = operator === "===" ? "==" : "!=";
  return node;
}

/** The two sides of an equality, with the literal second. */
export function sidesOf(node: Node): [subject: Expression, constant: Expression] | undefined {
  if (node.type !== Type.BinaryExpression || !isEquality(node.operator)) return;
  const left = node.left as Expression;
  if (isLiteral(node.right)) return [left, node.right];
  return isLiteral(left) ? [node.right, left] : undefined;
}

/** Reading it twice in a row gives the same value, and does no more than reading it once. */
export function isSteadyName(node: Node, context: Context): node is Identifier {
  if (node.type !== Type.Identifier || variableOf(node).kind === "global") return false;
  return (ownEffectsOf(node, context) & Effect.WritesShared) === 0;
}

/** `a === null || a === void 0` => `a == null` */
function mergeNullChecks(node: LogicalExpression, context: Context) {
  const { operator, left, right } = node;
  if (operator === "??" || right.type !== Type.BinaryExpression) return;
  const strict = operator === "||" ? "===" : "!==";
  if (right.operator !== strict) return;
  const hasPrefix = left.type === Type.LogicalExpression && left.operator === operator;
  const first = hasPrefix ? left.right : left;
  if (first.type !== Type.BinaryExpression || first.operator !== strict) return;
  const [one, other] = [sidesOf(first), sidesOf(right)];
  if (!one || !other || (typesOf(one[1]) | typesOf(other[1])) !== ValueType.Nullish) return;

  const [subject] = one;
  if (!isSteadyName(other[0], context) || !yieldsValueOf(subject, other[0])) return;
  const check = binary(first, operator === "||" ? "==" : "!=", subject, literal(right, null));
  return hasPrefix ? logical(node, operator, left.left, check) : check;
}

/** Whether `node` is `name`, or an assignment to it. */
export function yieldsValueOf(node: Expression, name: Identifier): boolean {
  if (node.type !== Type.AssignmentExpression) return isSame(node, name);
  const variable = variableOf(name);
  return variableIn(node.left) === variable && !variable.isOpaque;
}

/** `typeof a == "undefined"` => `a === void 0`, where `a` is declared or is no name. */
function compareWithUndefined(node: BinaryExpression) {
  const operand = operandComparedWithUndefined(node);
  if (operand === undefined || variableIn(operand)?.kind === "global") return;
  return binary(
    node,
    node.operator.startsWith("=") ? "===" : "!==",
    operand,
    literal(node, undefined),
  );
}

/** The `a` of `typeof a == "undefined"`. */
export function operandComparedWithUndefined(node: BinaryExpression): Expression | undefined {
  if (node.left.type !== Type.StringLiteral && node.right.type !== Type.StringLiteral) return;
  const [subject, constant] = sidesOf(node) ?? [];
  if (subject?.type !== Type.UnaryExpression || subject.operator !== "typeof") return;
  return constant?.type === Type.StringLiteral && constant.value === "undefined"
    ? subject.argument
    : undefined;
}

const COMMUTATIVE = new Set(["==", "!=", "===", "!==", "*", "&", "|", "^"]);

/** `a == 1` => `1 == a`, so that what repeats comes first. */
function putConstantFirst(node: BinaryExpression) {
  const { left, right } = node;
  if (!isLiteral(right) || isLiteral(left) || !COMMUTATIVE.has(node.operator)) return;
  if (precedenceOf(left) === precedenceOf(node)) return;
  node.left = right;
  node.right = left as Expression;
  return node;
}
