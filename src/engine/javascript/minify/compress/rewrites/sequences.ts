/** Joins statements with commas, so that braces and `if`s around them can go. */
import {
  type AssignmentExpression,
  type BinaryExpression,
  type ConditionalExpression,
  type Expression,
  type LogicalExpression,
  type Statement,
  Type,
  type UnaryExpression,
} from "../../../syntax/nodes.ts";
import { expressionIn, isBlockScoped } from "../analysis/control-flow.ts";
import { lastOf, leadingPartsOf, partsOf } from "../analysis/shapes.ts";
import { variableIn } from "../analysis/variable.ts";
import { sequence, sequenceOrNull, statement } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";

export const SEQUENCES: Family = {
  [Type.BinaryExpression]: [liftFromLeft],
  [Type.LogicalExpression]: [liftFromLeft],
  [Type.ConditionalExpression]: [liftFromTest],
  [Type.UnaryExpression]: [liftFromOperand],
  [Type.AssignmentExpression]: [liftFromValue],
};

/** Old parsers recurse along a sequence. */
const DEFAULT_LIMIT = 800;

/** `node` has lost all of the sequence `inner` but its last part. The rest goes before it. */
function lift(inner: Expression, node: Expression, context: Context, use: Use): Expression {
  const result = context.simplify(node, use === Use.Callee ? Use.Value : use);
  return sequence(sequenceOrNull(leadingPartsOf(inner)), result);
}

/** `(a, b) + c` => `a, b + c` */
function liftFromLeft(node: BinaryExpression | LogicalExpression, context: Context, use: Use) {
  const { left } = node;
  if (left.type !== Type.SequenceExpression) return;
  node.left = lastOf(left);
  return lift(left, node, context, use);
}

function liftFromTest(node: ConditionalExpression, context: Context, use: Use) {
  const { test } = node;
  if (test.type !== Type.SequenceExpression) return;
  node.test = lastOf(test);
  return lift(test, node, context, use);
}

function liftFromOperand(node: UnaryExpression, context: Context, use: Use) {
  const { operator, argument } = node;
  if (argument.type !== Type.SequenceExpression) return;
  if (operator === "typeof" || operator === "delete") return;
  node.argument = lastOf(argument);
  return lift(argument, node, context, use);
}

function liftFromValue(node: AssignmentExpression, context: Context, use: Use) {
  const { operator, left, right } = node;
  if (right.type !== Type.SequenceExpression || operator !== "=" || context.keepsNames) return;
  if ((variableIn(left)?.kind ?? "global") === "global") return;
  node.right = lastOf(right);
  return lift(right, node, context, use);
}

/** `a(); b(); return c` => `return a(), b(), c` */
export function joinStatements(body: Statement[], context: Context) {
  if (body.length < 2) return;
  const { sequences } = context.options;
  const limit = sequences === true ? DEFAULT_LIMIT : Number(sequences);
  const result: Statement[] = [];
  let run: Statement[] = [];
  let length = 0;
  const joined = () => sequenceOrNull(run.map(expressionIn))!;
  const flush = () => {
    if (run.length === 0) return;
    result.push(run.length === 1 ? run[0] : statement(run[0], joined()));
    run = [];
    length = 0;
  };
  for (const node of body) {
    const expression = expressionIn(node);
    const first = expression ?? (run.length > 0 ? openingOf(node) : undefined);
    const added = first ? partsOf(first).length : 0;
    if (first === undefined || length + added > limit) flush();
    if (expression !== null) {
      run.push(node);
      length += added;
      continue;
    }
    if (run.length > 0) {
      setOpening(node, sequenceOrNull([joined(), first!])!);
      node.start = run[0].start;
      run = [];
      length = 0;
    }
    result.push(node);
  }
  flush();
  return result.length < body.length ? result : undefined;
}

/**
 * The expression that a statement evaluates first, once, and in the scope around it. Null where
 * there is room for one, and undefined where there is none.
 */
export function openingOf(node: Statement): Expression | null | undefined {
  switch (node.type) {
    case Type.ReturnStatement:
    case Type.ThrowStatement:
      return node.argument ?? undefined;
    case Type.IfStatement:
      return node.test;
    case Type.SwitchStatement:
      return node.discriminant;
    case Type.ForStatement:
      return node.init?.type === Type.VariableDeclaration ? undefined : node.init;
    case Type.ForInStatement: {
      const { left } = node;
      const hasInitializer = left.type === Type.VariableDeclaration && left.declarations[0].init;
      return isBlockScoped(left) || hasInitializer ? undefined : node.right;
    }
  }
}

export function setOpening(node: Statement, value: Expression): void {
  if (node.type === Type.ReturnStatement || node.type === Type.ThrowStatement)
    node.argument = value;
  else if (node.type === Type.IfStatement) node.test = value;
  else if (node.type === Type.SwitchStatement) node.discriminant = value;
  else if (node.type === Type.ForStatement) node.init = value;
  else if (node.type === Type.ForInStatement) node.right = value;
  else if (node.type === Type.ExpressionStatement) node.expression = value;
}
