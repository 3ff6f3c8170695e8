import { Type } from "../../syntax/nodes.ts";
import { bracketsAround, hasComment } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const noEmptyStaticBlock = defineRule({
  name: "no-empty-static-block",
  why: "An empty block is often unfinished work.",
  hint: "Fill it, remove it, or say in a comment why it is empty.",
  types: [Type.StaticBlock],

  node(node, context) {
    if (node.body.length > 0) return;
    const braces = bracketsAround(context.text, node.start, [], "{}");
    if (!hasComment(context.source, braces)) context.report(braces, "This static block is empty.");
  },
});
