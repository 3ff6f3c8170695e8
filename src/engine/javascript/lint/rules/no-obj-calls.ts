import { findGlobalCalls } from "../analysis/global-calls.ts";
import { defineRule } from "../rule.ts";

const NAMESPACES = ["Atomics", "Intl", "JSON", "Math", "Reflect"];

export const noObjCalls = defineRule({
  name: "no-obj-calls",
  why: "It only holds functions and is not one itself, so the call throws a TypeError.",
  hint: "Call one of its methods, as in JSON.parse(text).",

  file(context) {
    for (const { name, node } of findGlobalCalls(context, NAMESPACES)) {
      context.report(node, `${name} is not a function.`);
    }
  },
});
