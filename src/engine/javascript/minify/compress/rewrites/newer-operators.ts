/** `??`, `?.` and `||=` in the place of what they abbreviate, where the input already has them. */
import {
  type ConditionalExpression,
  createNode,
  type Expression,
  type Identifier,
  type LogicalExpression,
  Type,
} from "../../../syntax/nodes.ts";
import { headOf, isUndefined } from "../analysis/shapes.ts";
import { variableIn } from "../analysis/variable.ts";
import { assignment, logical } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { isSteadyName, sidesOf, yieldsValueOf } from "./comparisons.ts";

export const NEWER_OPERATORS: Family = {
  [Type.ConditionalExpression]: [shortenNullChoice],
  [Type.LogicalExpression]: [shortenNullGuard, useLogicalAssignment],
};

/** The `a` of `a == null` or `a != null`. */
function nullCheckedIn(test: Expression): { subject: Expression; isPresent: boolean } | undefined {
  if (test.type !== Type.BinaryExpression) return;
  if (test.operator !== "==" && test.operator !== "!=") return;
  const sides = sidesOf(test);
  if (sides?.[1].type !== Type.NullLiteral) return;
  return { subject: sides[0], isPresent: test.operator === "!=" };
}

/** `a != null ? a : b` => `a ?? b`, `a == null ? void 0 : a.b` => `a?.b` */
function shortenNullChoice(node: ConditionalExpression, context: Context) {
  const check = nullCheckedIn(node.test);
  if (check === undefined) return;
  const present = check.isPresent ? node.consequent : node.alternate;
  const absent = check.isPresent ? node.alternate : node.consequent;
  if (context.input.hasNullish && namesSubject(present, check.subject, context)) {
    return logical(node, "??", check.subject, absent);
  }
  return isUndefined(absent) ? asOptionalChain(present, check.subject, context) : undefined;
}

/** `a != null && a.b();` => `a?.b();`, `a == null && b();` => `a ?? b();` */
function shortenNullGuard(node: LogicalExpression, context: Context, use: Use) {
  const check = use === Use.Discarded && node.operator !== "??" && nullCheckedIn(node.left);
  if (!check) return;
  if (check.isPresent === (node.operator === "&&")) {
    return asOptionalChain(node.right, check.subject, context);
  }
  return context.input.hasNullish ? logical(node, "??", check.subject, node.right) : undefined;
}

function namesSubject(node: Expression, subject: Expression, context: Context): node is Identifier {
  return isSteadyName(node, context) && yieldsValueOf(subject, node);
}

function asOptionalChain(node: Expression, subject: Expression, context: Context) {
  if (!context.input.hasOptionalChains) return;
  const path = node.type === Type.ChainExpression ? node.expression : node;
  if (path.type !== Type.MemberExpression && path.type !== Type.CallExpression) return;
  let link = path;
  let head = headOf(link)!;
  while (head.type === Type.MemberExpression || head.type === Type.CallExpression) {
    head = headOf((link = head))!;
  }
  if (!namesSubject(head, subject, context) || head.name === "eval") return;
  if (link.type === Type.MemberExpression) link.object = subject;
  else link.callee = subject;
  link.optional = true;
  const chain = createNode(Type.ChainExpression, node.start, node.end);
  chain.expression = path;
  return chain;
}

/** `a || (a = b)` => `a ||= b` */
function useLogicalAssignment(node: LogicalExpression, context: Context) {
  const { operator, left, right } = node;
  if (!context.input.hasLogicalAssignment || !isSteadyName(left, context)) return;
  if (right.type !== Type.AssignmentExpression || right.operator !== "=") return;
  const variable = variableIn(right.left);
  if (variable === null || variable !== variableIn(left)) return;
  variable.forgetValue();
  return assignment(node, `${operator}=`, left, right.right);
}
