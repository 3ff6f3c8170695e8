import { Type } from "../../syntax/nodes.ts";
import { defineRule } from "../rule.ts";

export const noDebugger = defineRule({
  name: "no-debugger",
  why: "It stops the program for everyone who has a debugger open.",
  hint: "Delete it.",
  types: [Type.DebuggerStatement],

  node(node, context) {
    context.report(node, 'A "debugger" statement was left in.');
  },
});
