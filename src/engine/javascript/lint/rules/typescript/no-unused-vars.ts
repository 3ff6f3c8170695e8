import { type Binding, Meaning, type Reference } from "../../../scope/model.ts";
import { type Statement, Type } from "../../../syntax/nodes.ts";
import { isAmbient } from "../../analysis/modules.ts";
import { isInTypeQuery } from "../../analysis/nodes.ts";
import { hasComment } from "../../analysis/text.ts";
import { isUsed } from "../../analysis/usage.ts";
import type { Context } from "../../context.ts";
import type { Edit } from "../../finding.ts";
import { defineRule } from "../../rule.ts";
import {
  checkMarkedAsUnused,
  describeUnused,
  isExcused,
  noUnusedVars,
  placeOfUnused,
} from "../no-unused-vars.ts";
import { printImport } from "./import-text.ts";

export const noUnusedVarsOrTypes = defineRule({
  name: "@typescript-eslint/no-unused-vars",
  why: noUnusedVars.why,
  hint: noUnusedVars.hint,
  hasFixes: true,
  types: noUnusedVars.types,
  file: noUnusedVars.file,

  binding(binding, context) {
    const { name, kind } = binding;
    if (isUsed(binding, kind === "import" ? undefined : needsMoreThanTheType))
      return checkMarkedAsUnused(binding, context);
    if (isExcused(binding, context) || isPublicByDefault(binding, context)) return;
    const place = placeOfUnused(binding, context);
    if (isUsed(binding)) {
      const hint = "Write the type itself, and delete the value.";
      return context.report(place, `Only the type of "${name}" is used.`, { hint });
    }
    const fix = context.options.enableAutofixRemoval.imports
      ? removeImport(binding, context)
      : undefined;
    context.report(place, describeUnused(binding), { fix });
  },
});

function needsMoreThanTheType({ node, meaning }: Reference): boolean {
  if (isInTypeQuery(node) || node.parent!.type === Type.TSTypePredicate) return false;
  const { kind } = node.binding!;
  return (meaning & Meaning.Value) !== 0 || (kind !== "const" && kind !== "let" && kind !== "var");
}

/** An ambient namespace or a declaration file exports all that it declares, unless it lists its exports. */
function isPublicByDefault({ kind, scope, declarations }: Binding, context: Context): boolean {
  if (kind === "import" || kind === "type-parameter") return false;
  if (kind === "parameter") return isAmbient(declarations[0].node, context);
  const holder = scope.node;
  if (!isAmbient(holder, context)) return false;
  const block = holder.type === Type.TSModuleDeclaration ? holder.body : holder;
  return (
    (block?.type === Type.TSModuleBlock || block?.type === Type.Program) &&
    !block.body.some(listsExports)
  );
}

function listsExports(node: Statement): boolean {
  if (node.type === Type.ExportNamedDeclaration) return node.declaration === null;
  if (node.type === Type.ExportDefaultDeclaration) return node.declaration.type === Type.Identifier;
  return node.type === Type.ExportAllDeclaration || node.type === Type.TSExportAssignment;
}

/** Only from a statement that is still needed: without it, the module might no longer be loaded. */
function removeImport({ declarations: [{ owner }] }: Binding, context: Context): Edit | undefined {
  const node = owner.parent!;
  if (node.type !== Type.ImportDeclaration || hasComment(context.source, node)) return undefined;
  const others = node.specifiers.filter((specifier) => specifier !== owner);
  if (!others.some(({ local }) => isUsed(local.binding!))) return undefined;
  return {
    start: node.start,
    end: node.end,
    text: printImport(node, others, node.typeOnly, context),
  };
}
