/** `import` and `export`. */
import {
  Type,
  type ExportAllDeclaration,
  type ExportDefaultDeclaration,
  type ExportNamedDeclaration,
  type ImportDeclaration,
  type ModuleName,
  type Statement,
} from "../../syntax/nodes.ts";
import { printExpression } from "./expressions.ts";
import { printModifier } from "./objects.ts";
import { Precedence } from "./precedence.ts";
import { printStatement } from "./statements.ts";
import { Forbidden, type Writer } from "./writer.ts";

export function printModuleStatement(out: Writer, node: Statement): void {
  switch (node.type) {
    case Type.ImportDeclaration:
      return printImport(out, node);
    case Type.ExportNamedDeclaration:
      return printNamedExport(out, node);
    case Type.ExportDefaultDeclaration:
      return printDefaultExport(out, node);
    case Type.ExportAllDeclaration:
      printModifier(out, "export");
      printStar(out, node.exported);
      return printSource(out, node, true);
    default:
      throw new TypeError(`A ${Type[node.type]} node is not a JavaScript statement.`);
  }
}

function printImport(out: Writer, node: ImportDeclaration): void {
  const { specifiers } = node;
  printModifier(out, "import");
  if (node.phase !== null) printModifier(out, node.phase);

  const named = specifiers.filter((specifier) => specifier.type === Type.ImportSpecifier);
  const others = specifiers.filter((specifier) => specifier.type !== Type.ImportSpecifier);
  others.forEach(({ type, local }, index) => {
    if (index > 0) out.comma();
    if (type === Type.ImportDefaultSpecifier) printModuleName(out, local);
    else printStar(out, local);
  });
  if (named.length > 0) {
    if (others.length > 0) out.comma();
    printBraced(out, named, ({ imported, local }) => printRenaming(out, imported, local));
  }
  printSource(out, node, specifiers.length > 0);
}

function printNamedExport(out: Writer, node: ExportNamedDeclaration): void {
  printModifier(out, "export");
  if (node.declaration !== null) return printStatement(out, node.declaration);
  printBraced(out, node.specifiers, ({ local, exported }) => printRenaming(out, local, exported));
  printSource(out, node, true);
}

function printDefaultExport(out: Writer, { declaration }: ExportDefaultDeclaration): void {
  out.word("export");
  printModifier(out, "default");
  if (declaration.type === Type.FunctionDeclaration || declaration.type === Type.ClassDeclaration) {
    return printStatement(out, declaration);
  }
  out.forbidden = Forbidden.FunctionOrClass;
  printExpression(out, declaration, Precedence.Assignment);
  out.endStatement();
}

/** Ends the statement with `from "source" with { … }`, or with as much of that as it has. */
function printSource(
  out: Writer,
  node: ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration,
  needsFrom: boolean,
): void {
  if (node.source !== null) {
    if (needsFrom) printSpacedWord(out, "from");
    printModuleName(out, node.source);
  }
  if (node.attributes !== null && node.attributes.length > 0) {
    printSpacedWord(out, node.legacyAssert ? "assert" : "with");
    printBraced(out, node.attributes, ({ key, value }) => {
      printModuleName(out, key);
      out.token(":");
      out.space();
      printModuleName(out, value);
    });
  }
  out.endStatement();
}

/** `*` or `* as name` */
function printStar(out: Writer, name: ModuleName | null): void {
  out.token("*");
  if (name === null) return;
  printSpacedWord(out, "as");
  printModuleName(out, name);
}

function printRenaming(out: Writer, from: ModuleName, to: ModuleName): void {
  printModuleName(out, from);
  if (from.type === Type.Identifier && to.type === Type.Identifier && from.name === to.name) return;
  printSpacedWord(out, "as");
  printModuleName(out, to);
}

function printBraced<Item>(out: Writer, items: Item[], printItem: (item: Item) => void): void {
  out.open("{");
  items.forEach((item, index) => {
    if (index > 0) out.comma();
    else out.space();
    printItem(item);
  });
  if (items.length > 0) out.space();
  out.close("}");
}

function printModuleName(out: Writer, name: ModuleName): void {
  printExpression(out, name, Precedence.Member);
}

function printSpacedWord(out: Writer, word: string): void {
  out.space();
  printModifier(out, word);
}
