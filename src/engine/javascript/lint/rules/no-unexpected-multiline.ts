import { skipTrivia } from "../../../text/trivia.ts";
import { type BinaryExpression, type Node, Type } from "../../syntax/nodes.ts";
import { findPunctuation, hasLineBreak, skipClosingParentheses, span } from "../analysis/text.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

export const noUnexpectedMultiline = defineRule({
  name: "no-unexpected-multiline",
  why: "Without a semicolon, the two lines are one expression.",
  hint: "End the line before with a semicolon, or join the lines if they belong together.",
  types: [
    Type.CallExpression,
    Type.MemberExpression,
    Type.TaggedTemplateExpression,
    Type.BinaryExpression,
  ],

  node(node, context) {
    switch (node.type) {
      case Type.CallExpression:
        if (node.arguments.length === 0 || node.optional) return;
        return checkAfter(node.callee, "calls", context);
      case Type.MemberExpression:
        if (node.computed && !node.optional)
          checkAfter(node.object, "reads a property of", context);
        return;
      case Type.TaggedTemplateExpression:
        return checkAfter(node.typeArguments ?? node.tag, "passes a template to", context);
      case Type.BinaryExpression:
        if (node.operator === "/" && looksLikeRegex(node, context.text)) {
          checkAfter((node.left as BinaryExpression).left, "divides", context);
        }
    }
  },
});

function checkAfter({ end }: Node, action: string, context: Context): void {
  const { text } = context;
  if (text[end] === "(" || text[end] === "[") return;
  const before = skipClosingParentheses(text, end);
  const token = skipTrivia(text, before);
  if (hasLineBreak(text, before, token)) {
    context.report(span(token, 1), `This line ${action} the value that ends the line before.`);
  }
}

/** `a / b /g` */
function looksLikeRegex({ left }: BinaryExpression, text: string): boolean {
  if (left.type !== Type.BinaryExpression || left.operator !== "/") return false;
  const flags = /\/[dgimsuvy]+(?![\p{ID_Continue}$])/uy;
  flags.lastIndex = findPunctuation(text, left.end, "/");
  return flags.test(text);
}
