import { defineRule } from "../rule.ts";

export const noExAssign = defineRule({
  name: "no-ex-assign",
  why: "The error that was caught is lost, and with it the cause.",
  hint: "Put the new value in a variable of its own.",

  reassignment({ node }, context) {
    const { kind, name } = node.binding!;
    if (kind === "catch") context.report(node, `This overwrites the caught error "${name}".`);
  },
});
