import { skipTrivia } from "../../../../text/trivia.ts";
import { Type } from "../../../syntax/nodes.ts";
import { span } from "../../analysis/text.ts";
import { defineRule } from "../../rule.ts";

export const preferNamespaceKeyword = defineRule({
  name: "@typescript-eslint/prefer-namespace-keyword",
  why: "It is not a module, and newer compilers refuse the old keyword.",
  hint: 'Write "namespace".',
  hasFixes: true,
  types: [Type.TSModuleDeclaration],

  node(node, context) {
    if (node.kind !== "module" || node.id.type === Type.StringLiteral) return;
    const keyword = node.declare
      ? skipTrivia(context.text, node.start + "declare".length)
      : node.start;
    const fix = { ...span(keyword, "module".length), text: "namespace" };
    context.report(node, 'This namespace is declared with "module".', { fix });
  },
});
