import { isFunction } from "../../syntax/kinds.ts";
import { Type } from "../../syntax/nodes.ts";
import { bracketsAround, hasComment } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const noEmpty = defineRule({
  name: "no-empty",
  why: 'An empty block is often unfinished work, and an empty "catch" hides errors.',
  hint: "Fill it, remove it, or say in a comment why it is empty.",
  types: [Type.BlockStatement, Type.SwitchStatement],

  node(node, context) {
    if (node.type === Type.SwitchStatement) {
      if (node.cases.length > 0) return;
      const braces = bracketsAround(context.text, node.discriminant.end, [], "{}");
      if (!hasComment(context.source, braces)) context.report(braces, "This switch has no cases.");
      return;
    }
    if (node.body.length > 0 || isFunction(node.parent!)) return;
    if (node.parent!.type === Type.CatchClause && context.options.allowEmptyCatch) return;
    if (!hasComment(context.source, node)) context.report(node, "This block is empty.");
  },
});
