import { type Declaration, ScopeKind } from "../../scope/model.ts";
import { Type } from "../../syntax/nodes.ts";
import type { OptionsOf } from "../catalog.ts";
import { isBrowserScript } from "../analysis/modules.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

export const noRedeclare = defineRule({
  name: "no-redeclare",
  why: "Both declarations are one variable, so one of them is a slip or an assignment in disguise.",
  hint: "Rename one of them, or assign without declaring again.",

  binding(binding, context) {
    const { name, scope } = binding;
    if (binding.declarations.length === 1 && scope.kind !== ScopeKind.Script) return;
    const declarations = binding.declarations
      .filter(takesTheName)
      .sort((first, second) => first.node.start - second.node.start);
    const isTaken = scope.kind === ScopeKind.Script && isTakenGlobally(name, context);
    declarations.forEach((declaration, index) => {
      if (index > 0) context.report(declaration.node, `"${name}" is already declared.`);
      else if (isTaken) context.report(declaration.node, `"${name}" is already a global.`);
    });
  },

  file(context) {
    for (const [name, comments] of context.directives.declaredGlobals) {
      const isDeclared =
        (context.options.builtinGlobals && context.knownGlobals.isCertain(name)) ||
        (isBrowserScript(context) && context.scope.bindings.has(name));
      for (const place of comments.slice(isDeclared ? 0 : 1)) {
        if (place.setting === "off") continue;
        context.report(place, `"${name}" is already declared.`, {
          hint: "Remove it from the comment.",
        });
      }
    }
  },
});

/** TypeScript merges types, namespaces, enums and overloads with what has their name. */
function takesTheName({ kind, owner }: Declaration): boolean {
  if (kind === "type" || kind === "type-parameter" || kind === "namespace" || kind === "enum")
    return false;
  return owner.type !== Type.TSDeclareFunction;
}

function isTakenGlobally(name: string, context: Context<OptionsOf<"no-redeclare">>): boolean {
  return (
    context.options.builtinGlobals &&
    isBrowserScript(context) &&
    context.knownGlobals.isCertain(name)
  );
}
