import { Type } from "../../syntax/nodes.ts";
import { hasEscapes } from "../analysis/nodes.ts";
import { span } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const noNonoctalDecimalEscape = defineRule({
  name: "no-nonoctal-decimal-escape",
  why: '"\\8" and "\\9" are just the digits, and strict code forbids them.',
  hint: "Remove the backslash, or double it if it belongs in the text.",
  types: [Type.StringLiteral],

  node(node, context) {
    if (!hasEscapes(node)) return;
    for (const { 0: escape, index } of node.raw!.matchAll(/\\[^]/g)) {
      if (escape !== "\\8" && escape !== "\\9") continue;
      context.report(span(node.start + index, 2), `${escape} is not an escape.`);
    }
  },
});
