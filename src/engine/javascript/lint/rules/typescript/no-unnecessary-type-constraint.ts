import { Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noUnnecessaryTypeConstraint = defineRule({
  name: "@typescript-eslint/no-unnecessary-type-constraint",
  why: "Every type meets it.",
  hint: 'Remove the constraint. In a .tsx file, write "<T,>".',
  types: [Type.TSTypeParameterDeclaration],

  node({ params }, context) {
    for (const parameter of params) {
      const { constraint } = parameter;
      if (constraint?.type !== Type.TSKeywordType) continue;
      if (constraint.name !== "any" && constraint.name !== "unknown") continue;
      context.report(
        parameter,
        `"extends ${constraint.name}" does not constrain "${parameter.name.name}".`,
      );
    }
  },
});
