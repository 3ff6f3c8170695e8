import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noUselessCatch = defineRule({
  name: "no-useless-catch",
  why: "The error would travel on just the same without it.",
  hint: 'Handle the error, or remove the "catch".',
  types: [Type.TryStatement],

  node(node, context) {
    const { handler } = node;
    if (handler?.param?.type !== Type.Identifier) return;
    const [first] = handler.body.body;
    if (first?.type !== Type.ThrowStatement || first.argument.type !== Type.Identifier) return;
    if (first.argument.name !== handler.param.name) return;
    context.report(node.finalizer ? handler : node, 'This "catch" only throws the error again.');
  },
});
