import { Type } from "../../syntax/nodes.ts";
import { containsYield } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const requireYield = defineRule({
  name: "require-yield",
  why: "Calling a generator runs none of its body, and this one gives no values to ask for.",
  hint: 'Yield something, or remove the "*".',
  types: [Type.FunctionDeclaration, Type.FunctionExpression],

  node(node, context) {
    if (node.generator && node.body.body.length > 0 && !containsYield(node.body)) {
      context.report(node, "This generator never yields.");
    }
  },
});
