import { Type } from "../../syntax/nodes.ts";
import { isGlobal } from "../analysis/nodes.ts";
import { defineRule } from "../rule.ts";

export const noNewNativeNonconstructor = defineRule({
  name: "no-new-native-nonconstructor",
  why: 'Symbol and BigInt throw a TypeError when called with "new".',
  hint: 'Remove "new".',
  types: [Type.NewExpression],

  node({ callee }, context) {
    if (isGlobal(callee, "Symbol") || isGlobal(callee, "BigInt")) {
      context.report(callee, `${context.textOf(callee)} is not a constructor.`);
    }
  },
});
