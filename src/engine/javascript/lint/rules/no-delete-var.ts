import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noDeleteVar = defineRule({
  name: "no-delete-var",
  why: '"delete" removes properties. On a declared variable it does nothing, and strict code forbids it.',
  hint: "Assign undefined instead, or delete a property of an object.",
  types: [Type.UnaryExpression],

  node(node, context) {
    if (node.operator !== "delete" || node.argument.type !== Type.Identifier) return;
    context.report(node, `"${node.argument.name}" is a variable, which cannot be deleted.`);
  },
});
