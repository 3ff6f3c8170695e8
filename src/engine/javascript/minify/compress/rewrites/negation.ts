/** The shortest way to say the opposite of a test. */
import { isEquality } from "../../../syntax/kinds.ts";
import { type BinaryOperator, type Expression, Type } from "../../../syntax/nodes.ts";
import { Precedence, precedenceOf } from "../../print/precedence.ts";
import { isNot, lastOf, leadingPartsOf } from "../analysis/shapes.ts";
import { isOfType } from "../analysis/types.ts";
import { ValueType } from "../analysis/value-type.ts";
import { binary, logical, not, sequence, sequenceOrNull } from "../build.ts";
import type { Context } from "../context.ts";

const OPPOSITES: Partial<Record<BinaryOperator, BinaryOperator>> = {
  "==": "!=",
  "!=": "==",
  "===": "!==",
  "!==": "===",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

/** How many levels of `&&` and `||` a negation is pushed through. */
const MAX_LEVELS = 12;

/** The comparison that is true just when this one is false. With NaN, `<` and `>=` both are false. */
export function oppositeOperator(node: Expression, context: Context): BinaryOperator | undefined {
  if (node.type !== Type.BinaryExpression || !context.options.comparisons) return;
  const isExact =
    isEquality(node.operator) ||
    context.options.unsafeComps ||
    (isOfType(node.right, ValueType.String) && isOfType(node.left, ValueType.String));
  return isExact ? OPPOSITES[node.operator] : undefined;
}

/** The bytes that `!` and parentheses take in a test that stands where `slot` is asked for. */
export function overheadOf(node: Expression, slot: Precedence, level = 0): number {
  const own = precedenceOf(node);
  const parentheses = own < slot ? 2 : 0;
  if (level++ > MAX_LEVELS) return parentheses;
  if (isNot(node)) return 1 + overheadOf(node.argument, Precedence.Unary, level);
  if (node.type === Type.SequenceExpression) {
    return parentheses + overheadOf(lastOf(node), Precedence.Assignment, level);
  }
  if (node.type !== Type.LogicalExpression || node.operator === "??") return parentheses;
  return parentheses + overheadOf(node.left, own, level) + overheadOf(node.right, own, level);
}

/** The same for what `negate` makes of it. */
export function overheadOfNegated(node: Expression, slot: Precedence, context: Context, level = 0) {
  const wrapped = 1 + overheadOf(node, Precedence.Unary, level);
  return Math.min(wrapped, overheadOfPushed(node, slot, context, level));
}

/** With the negation pushed inside, where it can be. */
function overheadOfPushed(
  node: Expression,
  slot: Precedence,
  context: Context,
  level: number,
): number {
  if (level++ > MAX_LEVELS) return Infinity;
  if (isNot(node)) return overheadOf(node.argument, slot, level);
  if (node.type === Type.SequenceExpression) {
    const parentheses = slot > Precedence.Sequence ? 2 : 0;
    return parentheses + overheadOfNegated(lastOf(node), Precedence.Assignment, context, level);
  }
  if (node.type !== Type.LogicalExpression || node.operator === "??") {
    return oppositeOperator(node, context) === undefined ? Infinity : overheadOf(node, slot);
  }
  const own = node.operator === "&&" ? Precedence.Or : Precedence.And;
  return (
    (own < slot ? 2 : 0) +
    overheadOfNegated(node.left, own, context, level) +
    overheadOfNegated(node.right, own, context, level)
  );
}

/** How many bytes longer the opposite of a test is. */
export function costOfNegating(node: Expression, slot: Precedence, context: Context): number {
  return overheadOfNegated(node, slot, context) - overheadOf(node, slot);
}

/** A test that is truthy just when `node` is falsy. Its value need not be a boolean. */
export function negate(
  node: Expression,
  slot: Precedence,
  context: Context,
  level = 0,
): Expression {
  const wrapped = 1 + overheadOf(node, Precedence.Unary, level);
  if (wrapped < overheadOfPushed(node, slot, context, level++)) return not(node);
  switch (node.type) {
    case Type.UnaryExpression:
      return node.argument;
    case Type.SequenceExpression: {
      const last = negate(lastOf(node), Precedence.Assignment, context, level);
      return sequence(sequenceOrNull(leadingPartsOf(node)), last);
    }
    case Type.LogicalExpression: {
      const own = node.operator === "&&" ? Precedence.Or : Precedence.And;
      const left = negate(node.left, own, context, level);
      const right = negate(node.right, own, context, level);
      return logical(node, node.operator === "&&" ? "||" : "&&", left, right);
    }
    case Type.BinaryExpression:
      return binary(node, oppositeOperator(node, context)!, node.left as Expression, node.right);
    default:
      return not(node);
  }
}

/** `test && action` or `!test || action`, whichever is shorter, for a value that nobody uses. */
export function guarded(
  test: Expression,
  operator: "&&" | "||",
  action: Expression,
  context: Context,
): Expression {
  if (!isShorterFlipped(test, operator, action, context))
    return logical(test, operator, test, action);
  const slot = operator === "&&" ? Precedence.Or : Precedence.And;
  return logical(test, operator === "&&" ? "||" : "&&", negate(test, slot, context), action);
}

export function isShorterFlipped(
  test: Expression,
  operator: "&&" | "||",
  action: Expression,
  context: Context,
): boolean {
  const own = operator === "&&" ? Precedence.And : Precedence.Or;
  const other = operator === "&&" ? Precedence.Or : Precedence.And;
  const inner = precedenceOf(action);
  const before = overheadOf(test, own) + (inner < own ? 2 : 0);
  return overheadOfNegated(test, other, context) + (inner < other ? 2 : 0) < before;
}
