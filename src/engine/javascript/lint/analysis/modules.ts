/** What kind of file, or part of one, the code is in. */
import { ScopeKind } from "../../scope/model.ts";
import { extensionOf } from "../../syntax/language.ts";
import { type Node, type PropertyDefinition, Type } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { literalText } from "./nodes.ts";

/** Only there are top-level names global. In CommonJS they are a function's. */
export function isBrowserScript(context: Context): boolean {
  return context.scope.kind === ScopeKind.Script && !isCommonJs(context);
}

/** A script that Node wraps in a function, going by its extension or by what it uses. */
export function isCommonJs(context: Context): boolean {
  if (context.scope.kind !== ScopeKind.Script) return false;
  if (extensionOf(context.source.filepath ?? "") === "cjs") return true;
  return ["require", "module", "exports"].some((name) => context.global(name) !== undefined);
}

/** Whether `node` is inside a TypeScript declaration that only describes what exists elsewhere. */
export function isAmbient(node: Node, { source }: Context): boolean {
  if (source.language === "js") return false;
  for (let ancestor: Node | null = node; ancestor !== null; ancestor = ancestor.parent) {
    // Only declarations have this flag; it reads false on the rest.
    if ((ancestor as PropertyDefinition).declare) return true;
  }
  return source.language === "dts";
}

/** The module that a statement imports, or exports from. */
export function importedModuleOf(node: Node): string | undefined {
  switch (node.type) {
    case Type.ImportDeclaration:
    case Type.ExportNamedDeclaration:
    case Type.ExportAllDeclaration:
      return node.source?.value;
    case Type.TSImportEqualsDeclaration: {
      const { moduleReference: reference } = node;
      return reference.type === Type.TSExternalModuleReference
        ? literalText(reference.expression)
        : undefined;
    }
    default:
      return undefined;
  }
}
