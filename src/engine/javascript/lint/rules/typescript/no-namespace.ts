import { type Node, Type } from "../../../syntax/nodes.ts";
import { findAncestor } from "../../analysis/nodes.ts";
import { defineRule } from "../../rule.ts";

export const noNamespace = defineRule({
  name: "@typescript-eslint/no-namespace",
  why: "Modules do the same job, and every tool understands them.",
  hint: "Move its members to a module, and export them there.",
  types: [Type.TSModuleDeclaration],

  node(node, context) {
    if (node.kind === "global" || node.id.type === Type.StringLiteral) return;
    const { allowDeclarations, allowDefinitionFiles } = context.options;
    if (allowDefinitionFiles && context.source.language === "dts") return;
    const isDeclared = (outer: Node) => outer.type === Type.TSModuleDeclaration && outer.declare;
    if (allowDeclarations && (node.declare || findAncestor(node, isDeclared))) return;
    context.report(node, "This is a namespace.");
  },
});
