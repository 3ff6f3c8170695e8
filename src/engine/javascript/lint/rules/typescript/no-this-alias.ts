import { Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noThisAlias = defineRule({
  name: "@typescript-eslint/no-this-alias",
  why: 'An arrow function keeps "this", so that it needs no second name.',
  hint: 'Use "this" itself, with arrow functions.',
  types: [Type.ThisExpression],

  node(node, context) {
    const parent = node.parent!;
    const isAssigned = parent.type === Type.AssignmentExpression && parent.right === node;
    const target = parent.type === Type.VariableDeclarator ? parent.id : isAssigned && parent.left;
    if (!target) return;
    const { allowDestructuring, allowedNames } = context.options;
    if (target.type !== Type.Identifier) {
      if (!allowDestructuring) context.report(target, '"this" is taken apart or stored here.');
    } else if (!allowedNames.includes(target.name)) {
      context.report(target, `"${target.name}" is another name for "this".`);
    }
  },
});
