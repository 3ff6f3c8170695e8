import { defineRule } from "../../rule.ts";
import { usesOfGlobalType } from "./global-types.ts";

export const noUnsafeFunctionType = defineRule({
  name: "@typescript-eslint/no-unsafe-function-type",
  why: 'It can be called with any arguments, returns "any", and also accepts a class.',
  hint: 'Write its parameters and result, as in "() => void".',

  file(context) {
    for (const node of usesOfGlobalType("Function", context)) {
      context.report(node, '"Function" says nothing about how to call it.');
    }
  },
});
