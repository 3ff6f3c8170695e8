import { Type } from "../../syntax/nodes.ts";
import { accessorFunction } from "../analysis/accessors.ts";
import { traceFlow } from "../analysis/flow.ts";
import { headOf } from "../analysis/text.ts";
import { defineRule } from "../rule.ts";

export const getterReturn = defineRule({
  name: "getter-return",
  why: "Reading the property then gives undefined.",
  hint: 'Return a value on every path. Write "return undefined" if that is meant.',
  types: [Type.Property, Type.MethodDefinition],

  node(node, context) {
    const getter = accessorFunction(node, "get");
    if (getter === undefined) return;
    const { atEnd, bareReturns } = context.once(traceFlow, getter);
    if (atEnd !== 0) {
      context.report(
        headOf(getter, context.text),
        "This getter can end without returning a value.",
      );
    }
    if (context.options.allowImplicit) return;
    for (const statement of bareReturns)
      context.report(statement, "This getter returns no value here.");
  },
});
