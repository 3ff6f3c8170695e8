import { defineRule } from "../rule.ts";

export const noConstAssign = defineRule({
  name: "no-const-assign",
  why: "Writing to a constant throws a TypeError when the line runs.",
  hint: 'Declare it with "let" if it is meant to change.',

  reassignment({ node }, context) {
    const { kind, name } = node.binding!;
    if (kind === "const" || kind === "using") {
      context.report(node, `"${name}" is a constant, so this assignment will throw.`);
    }
  },
});
