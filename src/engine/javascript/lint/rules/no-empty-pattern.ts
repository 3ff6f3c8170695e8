import { isFunction } from "../../syntax/kinds.ts";
import { type Node, Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noEmptyPattern = defineRule({
  name: "no-empty-pattern",
  why: 'It declares nothing. "{ a: {} }" is often a slip for the default "{ a = {} }".',
  hint: "Name what you need from the value, or remove the pattern.",
  types: [Type.ObjectPattern, Type.ArrayPattern],

  node(node, context) {
    if ((node.type === Type.ObjectPattern ? node.properties : node.elements).length > 0) return;
    const mayBeAllowed =
      node.type === Type.ObjectPattern && context.options.allowObjectPatternsAsParameters;
    if (!mayBeAllowed || !isPlaceholderParameter(node))
      context.report(node, "This pattern is empty.");
  },
});

/** `({}) => …` or `({} = {}) => …` */
function isPlaceholderParameter(pattern: Node): boolean {
  const parent = pattern.parent!;
  if (parent.type !== Type.AssignmentPattern) return isFunction(parent);
  const { right } = parent;
  return (
    isFunction(parent.parent!) &&
    right.type === Type.ObjectExpression &&
    right.properties.length === 0
  );
}
