import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noCaseDeclarations = defineRule({
  name: "no-case-declarations",
  why: "The name is visible in every case of the switch, but only this case gives it a value.",
  hint: "Put braces around the body of the case.",
  types: [Type.SwitchCase],

  node({ consequent }, context) {
    for (const statement of consequent) {
      const isLexical =
        statement.type === Type.VariableDeclaration
          ? statement.kind !== "var"
          : statement.type === Type.FunctionDeclaration || statement.type === Type.ClassDeclaration;
      if (isLexical) context.report(statement, "This declaration leaks into the other cases.");
    }
  },
});
