import { isFunction } from "../../../syntax/kinds.ts";
import { Type } from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

const TOPS = new Set([
  Type.Program,
  Type.StaticBlock,
  Type.TSModuleBlock,
  Type.ExportNamedDeclaration,
  Type.ExportDefaultDeclaration,
]);

export const noInnerDeclarations = defineRule({
  name: "no-inner-declarations",
  why: "The name is visible outside the block that seems to hold it.",
  hint: "Move it to the top level of the function or the file.",
  types: [Type.FunctionDeclaration, Type.VariableDeclaration],

  node(node, context) {
    const { mode, blockScopedFunctions } = context.options;
    const parent = node.parent!;
    if (TOPS.has(parent.type)) return;
    if (parent.type === Type.BlockStatement && isFunction(parent.parent!)) return;
    if (node.type === Type.VariableDeclaration) {
      if (node.kind !== "var" || mode !== "both") return;
    } else if (blockScopedFunctions === "allow" && node.scope!.parent!.isStrict) return;
    context.report(node, "This is declared in a nested block.");
  },
});
