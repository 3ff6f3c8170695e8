import { Type } from "../../syntax/nodes.ts";
import { isNullish } from "../analysis/nodes.ts";
import { superClassOf, traceSuperCalls } from "../analysis/super-calls.ts";
import { defineRule } from "../rule.ts";

export const noThisBeforeSuper = defineRule({
  name: "no-this-before-super",
  why: 'In a derived class, "this" does not exist until super() has run, so this throws a ReferenceError.',
  hint: "Call super() first.",
  types: [Type.MethodDefinition],

  node(node, context) {
    const superClass = superClassOf(node);
    if (superClass === null || isNullish(superClass)) return;
    for (const use of context.once(traceSuperCalls, node).earlyUses) {
      context.report(use, `"${context.textOf(use)}" can be reached before super() is called.`);
    }
  },
});
