/** Shorter forms of booleans, and of expressions whose value is only tested. */
import { isEquality } from "../../../syntax/kinds.ts";
import {
  type BinaryExpression,
  type BooleanLiteral,
  type Expression,
  type LogicalExpression,
  Type,
  type UnaryExpression,
} from "../../../syntax/nodes.ts";
import { Precedence } from "../../print/precedence.ts";
import { constantOf, truthOf } from "../analysis/constants.ts";
import { hasSideEffects } from "../analysis/effects.ts";
import { isLiteral, isNot } from "../analysis/shapes.ts";
import { isOfType, typesOf } from "../analysis/types.ts";
import { ValueType } from "../analysis/value-type.ts";
import { literal, logical, not, sequence } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import {
  isShorterFlipped,
  negate,
  oppositeOperator,
  overheadOf,
  overheadOfNegated,
} from "./negation.ts";

export const BOOLEANS: Family = {
  [Type.BooleanLiteral]: [spellBoolean],
  [Type.UnaryExpression]: [simplifyNot],
  [Type.BinaryExpression]: [dropNeedlessComparison],
  [Type.LogicalExpression]: [dropConstantOperand, groupToTheLeft, flipLogical],
};

/** `true` => `!0` */
function spellBoolean(node: BooleanLiteral) {
  return not(literal(node, node.value ? 0 : 1));
}

/** `!(a == b)` => `a != b`, and in a test `!!a` => `a` and `!(!a || b)` => `a && !b`. */
function simplifyNot(node: UnaryExpression, context: Context, use: Use) {
  if (!isNot(node) || isLiteral(node)) return;
  const { argument } = node;
  const truth = truthOf(argument);
  if (truth !== undefined && !hasSideEffects(argument, context)) return literal(node, !truth);
  if (oppositeOperator(argument, context)) return negate(argument, Precedence.Sequence, context);

  if (!isNot(argument) && argument.type !== Type.LogicalExpression) return;
  // The tightest place that a test can stand in, so that no parentheses come as a surprise.
  const slot = isNot(argument) ? Precedence.Sequence : Precedence.Or;
  if (overheadOfNegated(argument, slot, context) >= overheadOf(node, slot)) return;
  const result = negate(argument, slot, context);
  return use === Use.Test || isOfType(result, ValueType.Boolean) ? result : undefined;
}

const INTEGER_OPERATORS = new Set(["&", "|", "^", "<<", ">>", ">>>"]);

function isInteger(node: Expression): boolean {
  return (
    node.type === Type.BinaryExpression &&
    INTEGER_OPERATORS.has(node.operator) &&
    isOfType(node, ValueType.Number)
  );
}

/** `!a === true` => `!a`, and in a test `(a & 1) !== 0` => `a & 1`. */
function dropNeedlessComparison(node: BinaryExpression, _context: Context, use: Use) {
  if (!isEquality(node.operator)) return;
  const isLeftConstant = isLiteral(node.left);
  if (!isLeftConstant && !isLiteral(node.right)) return;
  const subject = (isLeftConstant ? node.right : node.left) as Expression;
  const constant = constantOf(isLeftConstant ? node.left : node.right);
  const isEqual = node.operator.startsWith("=");
  if (typeof constant === "boolean" && typesOf(subject) === ValueType.Boolean) {
    return constant === isEqual ? subject : not(subject);
  }
  if (constant !== 0 || !isInteger(subject)) return;
  return isEqual ? not(subject) : use === Use.Test ? subject : undefined;
}

/** In a test, `a && true` => `a` and `a && false` => `(a, false)`. */
function dropConstantOperand(
  { operator, left, right }: LogicalExpression,
  context: Context,
  use: Use,
) {
  if (use !== Use.Test || operator === "??") return;
  const truth = truthOf(right);
  if (truth === undefined || hasSideEffects(right, context)) return;
  return truth === (operator === "&&") ? left : sequence(left, right);
}

/** `a && (b && c)` => `a && b && c` */
function groupToTheLeft(node: LogicalExpression) {
  const { operator, right } = node;
  if (right.type !== Type.LogicalExpression || right.operator !== operator) return;
  let first = right;
  while (first.left.type === Type.LogicalExpression && first.left.operator === operator) {
    first = first.left;
  }
  first.left = logical(node, operator, node.left, first.left);
  right.start = node.start;
  return right;
}

/** `!a && b();` => `a || b();` */
function flipLogical(node: LogicalExpression, context: Context, use: Use) {
  const { operator, left, right } = node;
  if (operator === "??" || use !== Use.Discarded) return;
  if (!isShorterFlipped(left, operator, right, context)) return;
  const slot = operator === "&&" ? Precedence.Or : Precedence.And;
  return logical(node, operator === "&&" ? "||" : "&&", negate(left, slot, context), right);
}
