import { Type } from "../../../syntax/nodes.ts";
import { span } from "../../analysis/text.ts";
import { defineRule } from "../../rule.ts";

export const noExtraNonNullAssertion = defineRule({
  name: "@typescript-eslint/no-extra-non-null-assertion",
  why: 'The "!" or "?." that follows already deals with null and undefined.',
  hint: "Remove it.",
  hasFixes: true,
  types: [Type.TSNonNullExpression],

  node(node, context) {
    const parent = node.parent!;
    const isAccess = parent.type === Type.MemberExpression || parent.type === Type.CallExpression;
    const isBeforeOptional =
      isAccess &&
      parent.optional &&
      (parent.type === Type.MemberExpression ? parent.object : parent.callee) === node;
    if (parent.type !== Type.TSNonNullExpression && !isBeforeOptional) return;
    context.report(node, 'This "!" adds nothing.', { fix: { ...span(node.end - 1, 1), text: "" } });
  },
});
