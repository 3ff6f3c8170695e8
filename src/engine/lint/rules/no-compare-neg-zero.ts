import { Type } from "../../syntax/nodes.ts";
import { isComparison } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noCompareNegZero = defineRule({
  name: "no-compare-neg-zero",
  why: "Comparison operators cannot tell -0 from 0.",
  hint: "Use Object.is(value, -0), or compare with 0.",
  types: [Type.UnaryExpression],

  node({ operator, argument, parent }, context) {
    if (operator !== "-" || argument.type !== Type.NumericLiteral || argument.value !== 0) return;
    if (parent?.type !== Type.BinaryExpression || !isComparison(parent.operator)) return;
    context.report(parent, `"${parent.operator}" treats -0 the same as 0.`);
  },
});
