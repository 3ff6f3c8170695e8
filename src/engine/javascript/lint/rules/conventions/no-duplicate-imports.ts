import {
  type ExportAllDeclaration,
  type ExportNamedDeclaration,
  type ImportDeclaration,
  Type,
} from "../../../syntax/nodes.ts";
import { defineRule } from "../../rule.ts";

type Mention = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

export const noDuplicateImports = defineRule({
  name: "no-duplicate-imports",
  why: "With one statement for each module, it is plain what the file takes from it.",
  hint: "Merge the two statements.",
  types: [Type.ImportDeclaration, Type.ExportNamedDeclaration, Type.ExportAllDeclaration],

  file(context) {
    const { includeExports, allowSeparateTypeImports } = context.options;
    const mentions: Mention[] = [...context.nodesOf(Type.ImportDeclaration)];
    if (includeExports) {
      mentions.push(
        ...context.nodesOf(Type.ExportNamedDeclaration),
        ...context.nodesOf(Type.ExportAllDeclaration),
      );
      mentions.sort((first, second) => first.start - second.start);
    }
    const earlier = new Map<string, Mention[]>();
    for (const mention of mentions) {
      const name = mention.source?.value.trim();
      if (!name) continue;
      const others = earlier.get(name) ?? [];
      const partners = others.filter(
        (other) =>
          canMerge(other, mention) &&
          (!allowSeparateTypeImports || other.typeOnly === mention.typeOnly),
      );
      for (const verb of new Set(
        partners.map(({ type }) => (type === Type.ImportDeclaration ? "imports" : "exports")),
      )) {
        context.report(
          mention,
          `An earlier statement already ${verb} from ${JSON.stringify(name)}.`,
        );
      }
      earlier.set(name, [...others, mention]);
    }
  },
});

function formOf(node: Mention): "bare" | "default" | "named" | "namespace" | "everything" {
  if (node.type === Type.ExportAllDeclaration) return node.exported ? "namespace" : "everything";
  const last = node.specifiers.at(-1);
  if (last === undefined) return "bare";
  if (last.type === Type.ImportDefaultSpecifier) return "default";
  return last.type === Type.ImportNamespaceSpecifier ? "namespace" : "named";
}

function canMerge(first: Mention, second: Mention): boolean {
  const forms = [formOf(first), formOf(second)];
  if (forms[0] === forms[1] || forms.includes("bare")) return true;
  if (forms.includes("everything")) return false;
  // `import type A, { B }` is not allowed.
  return (
    !forms.includes("named") ||
    !(forms.includes("namespace") || (first.typeOnly && second.typeOnly))
  );
}
