import { Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

export const preferRestParams = defineRule({
  name: "prefer-rest-params",
  why: '"arguments" is not an array, and the signature does not show that the function takes it.',
  hint: 'Take a rest parameter, as in "(...values)".',
  types: [Type.FunctionDeclaration, Type.FunctionExpression],

  node({ scope }, context) {
    const binding = scope!.bindings.get("arguments");
    if (binding?.kind !== "arguments") return;
    for (const { node } of binding.references) {
      const parent = node.parent!;
      if (parent.type === Type.MemberExpression && !parent.computed) continue;
      context.report(node, 'This function reads its parameters from "arguments".');
    }
  },
});
