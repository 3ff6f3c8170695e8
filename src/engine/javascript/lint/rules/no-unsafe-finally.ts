import { isFunction, isLoop } from "../../syntax/kinds.ts";
import { type Node, Type } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { defineRule } from "../rule.ts";

export const noUnsafeFinally = defineRule({
  name: "no-unsafe-finally",
  why: 'It overrules whatever "try" or "catch" returned or threw, so an error can vanish.',
  hint: 'Move it out of the "finally" block.',
  types: [Type.TryStatement],

  node({ finalizer }, context) {
    if (finalizer === null) return;
    walk(finalizer, (node) => {
      if (leaves(node, finalizer)) {
        const [keyword] = /[a-z]+/.exec(context.textOf(node))!;
        context.report(node, `This "${keyword}" leaves a "finally" block.`);
      }
      // A nested `finally` gets its own turn.
      const parent = node.parent!;
      const isNested =
        node !== finalizer && parent.type === Type.TryStatement && parent.finalizer === node;
      return !isNested && !isFunction(node) && node.type !== Type.ClassBody;
    });
  },
});

function leaves(node: Node, finalizer: Node): boolean {
  if (node.type === Type.ReturnStatement || node.type === Type.ThrowStatement) return true;
  if (node.type !== Type.BreakStatement && node.type !== Type.ContinueStatement) return false;
  for (let outer = node.parent!; outer !== finalizer; outer = outer.parent!) {
    const isTarget = node.label
      ? outer.type === Type.LabeledStatement && outer.label.name === node.label.name
      : isLoop(outer) || (outer.type === Type.SwitchStatement && node.type === Type.BreakStatement);
    if (isTarget) return false;
  }
  return true;
}
