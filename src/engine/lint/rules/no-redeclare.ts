import { type Binding, type Declaration, ScopeKind } from "../../scope/model.ts";
import { Type } from "../../syntax/nodes.ts";
import type { OptionsOf } from "../catalog.ts";
import { isCommonJs } from "../analysis/modules.ts";
import type { Context } from "../context.ts";
import { defineRule } from "../rule.ts";

export const noRedeclare = defineRule({
  name: "no-redeclare",
  why: "Both declarations are one variable, so one of them is a slip or an assignment in disguise.",
  hint: "Rename one of them, or assign without declaring again.",

  binding(binding, context) {
    const { name, scope } = binding;
    if (binding.declarations.length === 1 && !binding.isPinned && scope.kind !== ScopeKind.Script)
      return;
    const declarations = binding.declarations
      .filter(takesTheName)
      .sort((first, second) => first.node.start - second.node.start);
    const isTaken = scope.kind === ScopeKind.Script && isTakenGlobally(name, context);
    declarations.forEach((declaration, index) => {
      const isIllegal =
        (index > 0 && clash(declarations[0], declaration)) || crossesLexical(declaration, binding);
      if (isIllegal) {
        context.report(declaration.node, `"${name}" is already declared, which is a SyntaxError.`, {
          severity: "error",
        });
      } else if (index > 0) context.report(declaration.node, `"${name}" is already declared.`);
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

/** Only there are top-level names global. In CommonJS they are a function's. */
function isBrowserScript(context: Context): boolean {
  return context.scope.kind === ScopeKind.Script && !isCommonJs(context);
}

function clash(first: Declaration, second: Declaration): boolean {
  const isLexical = ({ kind, scope }: Declaration) =>
    kind === "function"
      ? scope.kind === ScopeKind.Module || (scope.kind === ScopeKind.Block && scope.isStrict)
      : kind !== "var" && kind !== "parameter";
  return isLexical(first) || isLexical(second);
}

/** `{ let a; { var a; } }`. A plain `catch (a)` may be crossed. */
function crossesLexical(
  { kind, scope: from }: Declaration,
  { name, scope: home }: Binding,
): boolean {
  if (kind !== "var") return false;
  for (let scope = from; scope !== home; scope = scope.parent!) {
    const other = scope.bindings.get(name);
    if (other !== undefined && other.kind !== "catch") return true;
  }
  return false;
}
