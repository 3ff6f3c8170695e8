import { ScopeKind } from "../../scope/model.ts";
import { extensionOf } from "../../syntax/language.ts";
import type { Context } from "../context.ts";

/** A script that Node wraps in a function, going by its extension or by what it uses. */
export function isCommonJs(context: Context): boolean {
  if (context.scope.kind !== ScopeKind.Script) return false;
  if (extensionOf(context.source.filepath ?? "") === "cjs") return true;
  return ["require", "module", "exports"].some((name) => context.global(name) !== undefined);
}
