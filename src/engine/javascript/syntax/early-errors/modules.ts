import { Type, type ModuleName, type Node, type Program, type Statement } from "../nodes.ts";
import { fail } from "../tokenizer/scanner.ts";
import { declarePattern, forEachTarget } from "./names.ts";
import type { Checker } from "./state.ts";

type ModuleItem = Extract<
  Statement,
  {
    type:
      | Type.ImportDeclaration
      | Type.ExportNamedDeclaration
      | Type.ExportDefaultDeclaration
      | Type.ExportAllDeclaration;
  }
>;

function nameOf(node: ModuleName): string {
  if (node.type === Type.Identifier) return node.name;
  // With the `u` flag, this class matches only a surrogate that has no partner.
  if (/[\ud800-\udfff]/u.test(node.value)) fail("This name is not valid Unicode.", node.start);
  return node.value;
}

export function checkModuleItem(checker: Checker, node: ModuleItem): void {
  const { kind, parent } = checker.names;
  if (kind !== "namespace") {
    const keyword = node.type === Type.ImportDeclaration ? "import" : "export";
    if (parent !== null) fail(`\`${keyword}\` must be at the top level.`, node.start);
    if (!checker.isModule) fail(`\`${keyword}\` needs a module, not a script.`, node.start);
  }
  if (node.type !== Type.ExportDefaultDeclaration) {
    const keys = new Set<string>();
    for (const { key } of node.attributes ?? []) {
      if (keys.has(nameOf(key))) fail("This attribute is given twice.", key.start);
      keys.add(nameOf(key));
    }
  }
  if (node.type === Type.ImportDeclaration) {
    // In TypeScript an imported type may share its name with a local value.
    const nameKind = checker.isTypeScript ? "var" : "lexical";
    for (const { local } of node.specifiers) declarePattern(checker, local, nameKind);
  } else if (node.type !== Type.ExportAllDeclaration && node.declaration !== null) {
    checker.visit(node.declaration);
  }
}

/** Once all is declared: each export is unique, and each exported variable exists. */
export function checkModuleNames(checker: Checker, program: Program): void {
  if (!checker.isModule || checker.isTypeScript) return;
  const exported = new Set<string>();
  const add = (name: string, start: number) => {
    if (exported.has(name)) fail(`\`${name}\` is exported twice.`, start);
    exported.add(name);
  };
  const addNode = (node: Node) => add(nameOf(node as ModuleName), node.start);

  for (const statement of program.body) {
    if (statement.type === Type.ExportDefaultDeclaration) add("default", statement.start);
    if (statement.type === Type.ExportAllDeclaration && statement.exported) {
      addNode(statement.exported);
    }
    if (statement.type !== Type.ExportNamedDeclaration) continue;
    const { declaration, specifiers, source } = statement;
    if (declaration?.type === Type.VariableDeclaration) {
      for (const { id } of declaration.declarations) forEachTarget(id, addNode, () => {});
    } else if (declaration?.id) {
      addNode(declaration.id);
    }
    for (const { local, exported } of specifiers) {
      addNode(exported);
      if (source === null && !checker.names.declared?.has(nameOf(local))) {
        fail(`\`${nameOf(local)}\` is exported but never declared.`, local.start);
      }
    }
  }
}
