import { isBrowserScript } from "../analysis/modules.ts";
import { defineRule } from "../rule.ts";

export const noGlobalAssign = defineRule({
  name: "no-global-assign",
  why: "Every other script and module sees the change, unless the assignment fails.",
  hint: 'Declare a variable of your own, or list the name as "writable" under "globals".',

  reassignment({ node }, context) {
    const { kind, name, scope } = node.binding!;
    const { knownGlobals, options } = context;
    // A script's `var Object` is the global itself.
    const isGlobal =
      kind === "global" ||
      (scope === context.scope && knownGlobals.isCertain(name) && isBrowserScript(context));
    if (isGlobal && knownGlobals.isReadOnly(name) && !options.exceptions.includes(name)) {
      context.report(node, `"${name}" is a read-only global, and this overwrites it.`);
    }
  },
});
