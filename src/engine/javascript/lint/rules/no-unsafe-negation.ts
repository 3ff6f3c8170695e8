import { isEquality } from "../../syntax/kinds.ts";
import { Type } from "../../syntax/nodes.ts";
import { isComparison } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noUnsafeNegation = defineRule({
  name: "no-unsafe-negation",
  why: '"!a in b" means "(!a) in b": only the left side is negated.',
  hint: "Put the whole test in parentheses, as in !(a in b).",
  types: [Type.UnaryExpression],

  node(node, context) {
    const parent = node.parent!;
    if (node.operator !== "!" || node.parenthesized) return;
    if (parent.type !== Type.BinaryExpression || parent.left !== node) return;
    const { operator } = parent;
    const isOrdering = isComparison(operator) && !isEquality(operator);
    if (
      operator === "in" ||
      operator === "instanceof" ||
      (isOrdering && context.options.enforceForOrderingRelations)
    ) {
      context.report(
        node,
        `This "!" applies to the left side of "${operator}", not to the result.`,
      );
    }
  },
});
