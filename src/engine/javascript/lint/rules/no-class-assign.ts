import { defineRule } from "../rule.ts";

export const noClassAssign = defineRule({
  name: "no-class-assign",
  why: "Inside the class the assignment throws. Outside it, the name stops meaning the class.",
  hint: "Assign to a variable of another name.",

  reassignment({ node }, context) {
    const { kind, name } = node.binding!;
    if (kind === "class" || kind === "class-name") {
      context.report(node, `"${name}" is a class, and this overwrites it.`);
    }
  },
});
