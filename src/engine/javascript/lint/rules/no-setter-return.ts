import { isFunction } from "../../syntax/kinds.ts";
import { Type } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { accessorFunction } from "../analysis/accessors.ts";
import { defineRule } from "../rule.ts";

const MESSAGE = "This setter returns a value.";

export const noSetterReturn = defineRule({
  name: "no-setter-return",
  why: "Nothing ever receives what a setter returns.",
  hint: "Run the expression as a statement, then return without a value.",
  types: [Type.Property, Type.MethodDefinition],

  node(node, context) {
    const body = accessorFunction(node, "set")?.body;
    if (body === undefined) return;
    if (body.type !== Type.BlockStatement) return context.report(body, MESSAGE);
    walk(body, (part) => {
      if (part.type === Type.ReturnStatement && part.argument !== null)
        context.report(part, MESSAGE);
      return !isFunction(part) && part.type !== Type.ExpressionStatement;
    });
  },
});
