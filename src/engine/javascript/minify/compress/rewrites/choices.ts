/** Shorter forms of `test ? consequent : alternate`. */
import { type ConditionalExpression, type Expression, Type } from "../../../syntax/nodes.ts";
import { Precedence } from "../../print/precedence.ts";
import { constantOf, truthOf } from "../analysis/constants.ts";
import { canSwap } from "../analysis/effects.ts";
import { isSame } from "../analysis/equality.ts";
import { hasNoSpread, isLiteral, lastOf, leadingPartsOf } from "../analysis/shapes.ts";
import { isOfType } from "../analysis/types.ts";
import { ValueType } from "../analysis/value-type.ts";
import { variableIn } from "../analysis/variable.ts";
import { conditional, logical, not, sequence, sequenceOrNull } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { isSteadyName, yieldsValueOf } from "./comparisons.ts";
import { costOfNegating, guarded, negate } from "./negation.ts";

export const CHOICES: Family = {
  [Type.ConditionalExpression]: [
    swapBranches,
    reuseTest,
    mergeEndings,
    mergeAssignments,
    mergeCalls,
    mergeNestedChoices,
    mergeLogicalBranch,
    replaceBooleanBranch,
  ],
};

/** `!a ? b : c` => `a ? c : b` */
function swapBranches(node: ConditionalExpression, context: Context) {
  const { test, consequent, alternate } = node;
  if (costOfNegating(test, Precedence.Nullish, context) >= 0) return;
  return conditional(node, negate(test, Precedence.Nullish, context), alternate, consequent);
}

/** `a ? a : b` => `a || b`, `a ? b : a` => `a && b` */
function reuseTest(node: ConditionalExpression, context: Context) {
  const { test, consequent, alternate } = node;
  if (isSteadyName(consequent, context) && yieldsValueOf(test, consequent)) {
    return logical(node, "||", test, alternate);
  }
  if (isSteadyName(alternate, context) && yieldsValueOf(test, alternate)) {
    return logical(node, "&&", test, consequent);
  }
}

function choose(
  test: Expression,
  first: Expression,
  second: Expression,
  context: Context,
  use: Use,
) {
  return context.simplify(conditional(test, test, first, second), use);
}

/** `a ? (b, c) : c` => `(a && b, c)` */
function mergeEndings({ test, consequent, alternate }: ConditionalExpression, context: Context) {
  const ending = lastOf(consequent);
  if (!isSame(ending, lastOf(alternate))) return;
  const first = sequenceOrNull(leadingPartsOf(consequent));
  const second = sequenceOrNull(leadingPartsOf(alternate));
  if (first && second) return sequence(choose(test, first, second, context, Use.Discarded), ending);
  const action = first ?? second;
  const start = action === null ? test : guarded(test, first ? "&&" : "||", action, context);
  return sequence(context.simplify(start, Use.Discarded), ending);
}

/** `a ? b = 1 : b = 2` => `b = a ? 1 : 2`, where the target may be evaluated before the test. */
function mergeAssignments(
  { test, consequent, alternate }: ConditionalExpression,
  context: Context,
) {
  if (consequent.type !== Type.AssignmentExpression) return;
  if (alternate.type !== Type.AssignmentExpression || context.keepsNames) return;
  const { operator, left } = consequent;
  if (operator !== alternate.operator || !isSame(left, alternate.left)) return;
  // The test would be skipped along with the value.
  if (operator === "&&=" || operator === "||=" || operator === "??=") return;
  if (operator !== "=") {
    if (!canSwap(left, test, context)) return;
  } else if (left.type === Type.MemberExpression) {
    if (left.object.type === Type.Super || !canSwap(left.object, test, context)) return;
    if (left.computed && !canSwap(left.property, test, context)) return;
  } else if (variableIn(left)?.isDynamic) return;
  consequent.right = choose(test, consequent.right, alternate.right, context, Use.Value);
  return consequent;
}

/** `a ? f(b, 1) : f(b, 2)` => `f(b, a ? 1 : 2)`, where `f` and `b` may come before the test. */
function mergeCalls({ test, consequent, alternate }: ConditionalExpression, context: Context) {
  if (consequent.type !== Type.CallExpression && consequent.type !== Type.NewExpression) return;
  if (consequent.comments !== null || alternate.comments !== null) return;
  if (alternate.type !== consequent.type || alternate.pure !== consequent.pure) return;
  const [ours, theirs] = [consequent.arguments, alternate.arguments];
  if (ours.length !== theirs.length || !isSame(consequent.callee, alternate.callee)) return;
  if (!hasNoSpread(ours) || !hasNoSpread(theirs) || consequent.callee.type === Type.Super) return;
  const differs = (value: Expression, index: number) => !isSame(value, theirs[index]);
  const at = ours.findIndex(differs);
  if (at < 0 || at !== ours.findLastIndex(differs)) return;
  const earlier = [consequent.callee, ...ours.slice(0, at)];
  if (!earlier.every((part) => canSwap(test, part, context))) return;
  ours[at] = choose(test, ours[at], theirs[at], context, Use.Value);
  return consequent;
}

function joinTests(first: Expression, operator: "&&" | "||", second: Expression, context: Context) {
  return context.simplify(logical(first, operator, first, second), Use.Test);
}

/** `a ? (b ? c : d) : d` => `a && b ? c : d`, and its three mirror images. */
function mergeNestedChoices(node: ConditionalExpression, context: Context) {
  const { test, consequent, alternate } = node;
  if (consequent.type === Type.ConditionalExpression) {
    if (isSame(consequent.alternate, alternate)) {
      const both = joinTests(test, "&&", consequent.test, context);
      return conditional(node, both, consequent.consequent, alternate);
    }
    if (isSame(consequent.consequent, alternate)) {
      const both = joinTests(test, "&&", negate(consequent.test, Precedence.And, context), context);
      return conditional(node, both, consequent.alternate, alternate);
    }
  }
  if (alternate.type !== Type.ConditionalExpression) return;
  if (isSame(alternate.consequent, consequent)) {
    const either = joinTests(test, "||", alternate.test, context);
    return conditional(node, either, consequent, alternate.alternate);
  }
  if (isSame(alternate.alternate, consequent)) {
    const either = joinTests(test, "||", negate(alternate.test, Precedence.Or, context), context);
    return conditional(node, either, consequent, alternate.consequent);
  }
}

/** `a ? b || c : c` => `a && b || c`, `a ? c : b && c` => `(a || b) && c` */
function mergeLogicalBranch(node: ConditionalExpression) {
  const { test, consequent, alternate } = node;
  if (consequent.type === Type.LogicalExpression && consequent.operator === "||") {
    if (isSame(consequent.right, alternate)) {
      return logical(node, "||", logical(node, "&&", test, consequent.left), alternate);
    }
  }
  if (alternate.type === Type.LogicalExpression && alternate.operator === "&&") {
    if (isSame(alternate.right, consequent)) {
      return logical(node, "&&", logical(node, "||", test, alternate.left), consequent);
    }
  }
}

/** `a ? true : b` => `!!a || b`, `a ? false : b` => `!a && b` */
function replaceBooleanBranch(node: ConditionalExpression, context: Context, use: Use) {
  const { test, consequent, alternate } = node;
  if (!context.options.booleans) return;
  const first = booleanIn(consequent, use);
  const second = booleanIn(alternate, use);
  if (first === undefined && second === undefined) return;

  const testUse = use === Use.Test ? use : Use.Value;
  const fails = () => context.simplify(not(test), testUse);
  const holds = () => (use === Use.Test || isOfType(test, ValueType.Boolean) ? test : not(fails()));
  if (first !== undefined && second === !first) return first ? holds() : fails();
  if (first === true) return logical(node, "||", holds(), alternate);
  if (first === false) return logical(node, "&&", fails(), alternate);
  return second
    ? logical(node, "||", fails(), consequent)
    : logical(node, "&&", holds(), consequent);
}

function booleanIn(node: Expression, use: Use): boolean | undefined {
  if (!isLiteral(node)) return;
  if (use === Use.Test) return truthOf(node);
  const value = constantOf(node);
  return typeof value === "boolean" ? value : undefined;
}
