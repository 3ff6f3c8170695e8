/** Shorter assignments. */
import {
  type AssignmentExpression,
  type AssignmentOperator,
  createNode,
  type Expression,
  type ReturnStatement,
  Type,
} from "../../../syntax/nodes.ts";
import { isSame } from "../analysis/equality.ts";
import { lastOf, leadingPartsOf } from "../analysis/shapes.ts";
import { isOfType } from "../analysis/types.ts";
import { ValueType } from "../analysis/value-type.ts";
import { isSettled, variableIn, variableOf } from "../analysis/variable.ts";
import { sequence, sequenceOrNull } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { isSteadyName } from "./comparisons.ts";
import { withoutWrite } from "./unused.ts";

export const ASSIGNMENTS: Family = {
  [Type.AssignmentExpression]: [dropSelfAssignment, useCompoundOperator, useUpdateOperator],
  [Type.ReturnStatement]: [dropLastWrite],
};

const COMPOUNDABLE = new Set(["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "|", "^", "&"]);

/** `a = a` => `a` */
function dropSelfAssignment({ operator, left, right }: AssignmentExpression) {
  if (operator !== "=" || right.type !== Type.Identifier) return;
  const variable = variableOf(right);
  if (variableIn(left) !== variable || variable.isOpaque || !isSettled(right)) return;
  return right;
}

/** `a = a + b` => `a += b`, `this.a = this.a + b` => `this.a += b` */
function useCompoundOperator(node: AssignmentExpression, context: Context) {
  const { left, right } = node;
  if (node.operator !== "=" || right.type !== Type.BinaryExpression) return;
  if (!COMPOUNDABLE.has(right.operator)) return;
  if (left.type === Type.Identifier) {
    if (variableIn(right.left) !== variableOf(left) || variableOf(left).isDynamic) return;
    variableOf(left).forgetValue();
  } else {
    if (left.type !== Type.MemberExpression || left.computed || !isSame(left, right.left)) return;
    if (left.object.type !== Type.ThisExpression && !isSteadyName(left.object, context)) return;
  }
  node.operator = `${right.operator}=` as AssignmentOperator;
  node.right = right.right;
  return node;
}

/** `a -= 1` => `--a`, for a number. */
function useUpdateOperator(node: AssignmentExpression, _context: Context, use: Use) {
  const { operator, left, right } = node;
  if (operator !== "+=" && operator !== "-=") return;
  if (right.type !== Type.NumericLiteral || right.value !== 1) return;
  if (left.type !== Type.Identifier || !isOfType(left, ValueType.Number)) return;
  const update = createNode(Type.UpdateExpression, node.start, node.end);
  update.operator = operator === "+=" ? "++" : "--";
  update.prefix = use !== Use.Discarded;
  update.argument = left;
  return update;
}

/** `return a = b` => `return b`, where `a` ends with the function. */
function dropLastWrite(node: ReturnStatement, context: Context) {
  const { argument } = node;
  const last: Expression | null = argument && lastOf(argument);
  if (last?.type !== Type.AssignmentExpression || context.isInTry) return;
  if (!variableIn(last.left)?.isPrivate) return;
  const value = withoutWrite(last, context);
  if (value === undefined) return;
  node.argument = sequence(sequenceOrNull(leadingPartsOf(argument!)), value);
  return node;
}
