/** Turns `if` into operators, and merges its branches. */
import { type IfStatement, type Statement, Type } from "../../../syntax/nodes.ts";
import { Precedence } from "../../print/precedence.ts";
import { expressionIn, isBlockScoped, statementsOf } from "../analysis/control-flow.ts";
import { isSame } from "../analysis/equality.ts";
import { isDeepChoice } from "../analysis/shapes.ts";
import { block, branch, conditional, ifStatement, logical, statement } from "../build.ts";
import { type Context, type Exit, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { mergeJumps } from "./jumps.ts";
import { costOfNegating, guarded, negate } from "./negation.ts";

export const IF_STATEMENTS: Family = {
  [Type.IfStatement]: [
    dropEmptyBranch,
    useOperators,
    mergeNestedIfs,
    mergeBranchEndings,
    swapIfBranches,
  ],
};

/** `if (a); else b` => `if (!a) b` */
function dropEmptyBranch(node: IfStatement, context: Context) {
  const { test, consequent, alternate } = node;
  if (alternate?.type === Type.EmptyStatement) return ifStatement(node, test, consequent, null);
  if (consequent.type !== Type.EmptyStatement) return;
  if (alternate === null) return statement(node, test);
  return ifStatement(node, negate(test, Precedence.Sequence, context), alternate, null);
}

/** `if (a) b()` => `a && b()`, `if (a) return b; else return c` => `return a ? b : c` */
function useOperators(node: IfStatement, context: Context) {
  const { test, consequent, alternate } = node;
  const first = expressionIn(consequent);
  if (first === null)
    return alternate ? mergeJumps(test, consequent, alternate, context) : undefined;
  const second = expressionIn(alternate);
  if ((alternate !== null && second === null) || isDeepChoice(first) || isDeepChoice(second))
    return;
  const result = second
    ? conditional(node, test, first, second)
    : guarded(test, "&&", first, context);
  return statement(node, context.simplify(result, Use.Discarded));
}

/** `if (a) if (b) c` => `if (a && b) c`, `if (a) c; else if (b) c` => `if (a || b) c` */
function mergeNestedIfs(node: IfStatement, context: Context) {
  const { test, consequent, alternate } = node;
  if (consequent.type === Type.IfStatement && isSame(consequent.alternate, alternate)) {
    const both = context.simplify(logical(test, "&&", test, consequent.test), Use.Test);
    return ifStatement(node, both, consequent.consequent, alternate);
  }
  if (alternate?.type === Type.IfStatement && isSame(alternate.consequent, consequent)) {
    const either = context.simplify(logical(test, "||", test, alternate.test), Use.Test);
    return ifStatement(node, either, consequent, alternate.alternate);
  }
}

/** `if (a) { b; d } else { c; d }` => `if (a) b; else c; d` */
function mergeBranchEndings(
  node: IfStatement,
  context: Context,
  exit: Exit,
): Statement | undefined {
  const first = statementsOf(node.consequent);
  const second = statementsOf(node.alternate);
  const ending = first.at(-1);
  if (ending === undefined || !isSame(ending, second.at(-1) ?? null)) return;
  if (first.some(isBlockScoped) || second.some(isBlockScoped)) return;
  const consequent = branch(node.consequent, first.slice(0, -1));
  const rest = ifStatement(node, node.test, consequent, branch(node, second.slice(0, -1)));
  return block(node, [
    context.simplifyStatement(rest, null),
    context.simplifyStatement(ending, exit),
  ]);
}

/** `if (!a) b; else c` => `if (a) c; else b` */
function swapIfBranches(node: IfStatement, context: Context) {
  const { test, consequent, alternate } = node;
  // An `if` before an `else` needs braces.
  if (alternate === null || alternate.type === Type.IfStatement) return;
  if (costOfNegating(test, Precedence.Sequence, context) >= 0) return;
  return ifStatement(node, negate(test, Precedence.Sequence, context), alternate, consequent);
}
