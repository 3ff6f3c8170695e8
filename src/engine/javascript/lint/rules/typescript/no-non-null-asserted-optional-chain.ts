import { Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noNonNullAssertedOptionalChain = defineRule({
  name: "@typescript-eslint/no-non-null-asserted-optional-chain",
  why: '"?." is there because the value can be missing, and "!" says that it cannot.',
  hint: 'Handle undefined, or drop the "?.".',
  types: [Type.TSNonNullExpression],

  node(node, context) {
    const chain = [node.expression, node.parent!].find(({ type }) => type === Type.ChainExpression);
    if (chain) context.report(chain, 'This optional chain can be undefined, despite the "!".');
  },
});
