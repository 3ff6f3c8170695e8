import { Meaning, type Reference } from "../../scope/model.ts";
import { isTypeScript } from "../../syntax/language.ts";
import { Type } from "../../syntax/nodes.ts";
import { isCommonJs } from "../analysis/modules.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

export const noUndef = defineRule({
  name: "no-undef",
  why: "Unless something else defines it, using the name throws a ReferenceError.",
  hint: 'Check the spelling, import it, or list it under "globals" in the config.',

  file(context) {
    for (const { name, references } of context.scope.parent!.bindings.values()) {
      if (context.knownGlobals.has(name)) continue;
      if (name === "arguments" && isCommonJs(context)) continue;
      for (const reference of references) {
        const { node } = reference;
        const parent = node.parent!;
        const isProbe = parent.type === Type.UnaryExpression && parent.operator === "typeof";
        if ((isProbe && !context.options.typeof) || mayBeDefinedElsewhere(reference, context))
          continue;
        context.report(node, `"${name}" is not declared anywhere.`);
      }
    }
  },
});

/** Only the compiler knows which types are global. */
function mayBeDefinedElsewhere({ meaning }: Reference, { source }: Context): boolean {
  return isTypeScript(source.language) && meaning !== Meaning.Value;
}
