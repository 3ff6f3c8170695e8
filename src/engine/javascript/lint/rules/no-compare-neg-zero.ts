import { type Node, Type } from "../../syntax/nodes.ts";
import { isComparison } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noCompareNegZero = defineRule({
  name: "no-compare-neg-zero",
  why: "Comparison operators cannot tell -0 from 0.",
  hint: "Use Object.is(value, -0), or compare with 0.",
  types: [Type.UnaryExpression],

  node(node, context) {
    const parent = node.parent!;
    if (!isNegativeZero(node) || parent.type !== Type.BinaryExpression) return;
    if (!isComparison(parent.operator)) return;
    if (node === parent.right && isNegativeZero(parent.left)) return;
    context.report(parent, `"${parent.operator}" treats -0 the same as 0.`);
  },
});

function isNegativeZero(node: Node): boolean {
  if (node.type !== Type.UnaryExpression || node.operator !== "-") return false;
  return node.argument.type === Type.NumericLiteral && node.argument.value === 0;
}
