import { type Node, Type } from "../../syntax/nodes.ts";
import {
  calledMethod,
  isComparison,
  isGlobal,
  keyName,
  lastOfSequence,
  withoutChain,
} from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const useIsnan = defineRule({
  name: "use-isnan",
  why: "NaN is not equal to anything, not even to NaN.",
  hint: "Use Number.isNaN(value).",
  types: [Type.BinaryExpression, Type.SwitchStatement, Type.CallExpression],

  node(node, context) {
    if (node.type === Type.BinaryExpression) {
      if (isComparison(node.operator) && (isNotANumber(node.left) || isNotANumber(node.right))) {
        context.report(node, `"${node.operator}" with NaN is always ${node.operator[0] === "!"}.`);
      }
    } else if (node.type === Type.SwitchStatement) {
      if (!context.options.enforceForSwitchCase) return;
      if (isNotANumber(node.discriminant)) context.report(node, "A switch on NaN matches no case.");
      for (const clause of node.cases) {
        if (clause.test && isNotANumber(clause.test))
          context.report(clause, "A case of NaN never matches.");
      }
    } else if (context.options.enforceForIndexOf) {
      const method = calledMethod(node.callee);
      if (method !== "indexOf" && method !== "lastIndexOf") return;
      if (
        node.arguments.length === 0 ||
        node.arguments.length > 2 ||
        !isNotANumber(node.arguments[0])
      )
        return;
      context.report(node, `${method} never finds NaN.`, {
        hint: "Use includes, or findIndex(Number.isNaN).",
      });
    }
  },
});

function isNotANumber(node: Node): boolean {
  const value = withoutChain(lastOfSequence(node));
  if (value.type !== Type.MemberExpression) return isGlobal(value, "NaN");
  return isGlobal(value.object, "Number") && keyName(value) === "NaN";
}
