import { defineRule } from "../rule.ts";

export const noGlobalAssign = defineRule({
  name: "no-global-assign",
  why: "Every other script and module sees the change, unless the assignment fails.",
  hint: 'Declare a variable of your own, or list the name as "writable" under "globals".',

  reassignment({ node }, { kind, name }, context) {
    if (kind !== "global" || context.options.exceptions.includes(name)) return;
    if (context.knownGlobals.isReadOnly(name)) {
      context.report(node, `"${name}" is a read-only global, and this overwrites it.`);
    }
  },
});
