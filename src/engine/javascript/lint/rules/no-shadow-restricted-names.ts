import { Meaning, ScopeKind } from "../../scope/model.ts";
import { Type } from "../../syntax/nodes.ts";
import { isAmbient } from "../analysis/modules.ts";
import { defineRule } from "../rule.ts";

export const noShadowRestrictedNames = defineRule({
  name: "no-shadow-restricted-names",
  why: "Every reader assumes that this name has its usual meaning.",
  hint: "Choose another name.",

  binding(binding, context) {
    const { name, kind, writes, meanings, declarations } = binding;
    if (!isRestricted(name) && !(name === "globalThis" && context.options.reportGlobalThis)) return;
    if (
      kind === "enum-member" ||
      (meanings & Meaning.Value) === 0 ||
      binding.scope.kind === ScopeKind.Type
    )
      return;
    // `var undefined;` is undefined.
    const isHarmless =
      name === "undefined" &&
      writes === 0 &&
      declarations.every(({ owner }) => owner.type === Type.VariableDeclarator);
    if (isHarmless) return;
    for (const { node } of declarations) {
      if (!isAmbient(node, context)) context.report(node, `This hides the built-in "${name}".`);
    }
  },
});

function isRestricted(name: string): boolean {
  return (
    name === "undefined" ||
    name === "NaN" ||
    name === "Infinity" ||
    name === "arguments" ||
    name === "eval"
  );
}
