import { defineRule } from "../rule.ts";

export const noFuncAssign = defineRule({
  name: "no-func-assign",
  why: "Code that calls the name gets one function or another, depending on what has run so far.",
  hint: 'Declare it with "let" if it is meant to change.',

  reassignment({ node }, context) {
    const { kind, name } = node.binding!;
    if (kind === "function" || kind === "function-name") {
      context.report(node, `"${name}" is a function, and this overwrites it.`);
    }
  },
});
