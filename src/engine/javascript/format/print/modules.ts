import {
  Type,
  type ExportAllDeclaration,
  type ExportDefaultDeclaration,
  type ExportNamedDeclaration,
  type ExportSpecifier,
  type ImportAttribute,
  type ImportDeclaration,
  type ImportSpecifier,
  type Node,
  type StringLiteral,
} from "../../syntax/nodes.ts";
import { findComments } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import { formatDanglingComments, withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { group, hardline, indent, join, type Doc } from "../../../doc/doc.ts";
import { commaLine, removeLines } from "../../../doc/shapes.ts";
import { formatLeadingComment } from "../../../text/comments/print.ts";
import { findToken } from "../../../text/source-text.ts";
import { formatDecoratorsBeforeExport } from "./decorators.ts";
import { formatEach, formatNode } from "./node.ts";
import { formatBraces, wasExpanded } from "./objects.ts";

type Importing = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

export function formatImport(node: ImportDeclaration, context: Context): Doc {
  const { specifiers, source } = node;
  const hasClause =
    specifiers.length > 0 || findToken(context.text, "{", node.start, source.start) >= 0;
  return [
    node.phase === null ? "import " : `import ${node.phase} `,
    node.typeOnly ? "type " : "",
    hasClause ? [formatSpecifiers(specifiers, context), " from "] : "",
    formatSourceClause(node, source, context),
  ];
}

export function formatNamedExport(node: ExportNamedDeclaration, context: Context): Doc {
  const { declaration, source } = node;
  if (declaration !== null) {
    return [
      formatDecoratorsBeforeExport(node, context),
      "export ",
      formatNode(declaration, context),
    ];
  }
  return [
    "export ",
    formatCommentsAfterExport(node),
    node.typeOnly ? "type " : "",
    formatSpecifiers(node.specifiers, context),
    source === null ? context.semicolon : [" from ", formatSourceClause(node, source, context)],
  ];
}

function formatCommentsAfterExport(node: Node): Doc {
  const last = findComments(node, Role.Dangling).at(-1);
  if (last === undefined) return "";
  return [formatDanglingComments(node), last.isBlock ? "" : hardline, " "];
}

export function formatDefaultExport(node: ExportDefaultDeclaration, context: Context): Doc {
  const { type } = node.declaration;
  const isDeclaration =
    type === Type.FunctionDeclaration ||
    type === Type.ClassDeclaration ||
    type === Type.TSDeclareFunction ||
    type === Type.TSInterfaceDeclaration;
  return [
    formatDecoratorsBeforeExport(node, context),
    "export default ",
    formatNode(node.declaration, context),
    isDeclaration ? "" : context.semicolon,
  ];
}

export function formatExportAll(node: ExportAllDeclaration, context: Context): Doc {
  return [
    "export ",
    findComments(node, Role.Dangling).map((comment) => formatLeadingComment(comment, context.text)),
    node.typeOnly ? "type *" : "*",
    node.exported === null ? "" : [" as ", formatNode(node.exported, context)],
    " from ",
    formatSourceClause(node, node.source, context),
  ];
}

function formatSpecifiers(specifiers: readonly Node[], context: Context): Doc {
  if (specifiers.length === 0) return "{}";
  const firstNamed = specifiers.findIndex(
    ({ type }) => type === Type.ImportSpecifier || type === Type.ExportSpecifier,
  );
  const docs = formatEach(specifiers, context);
  if (firstNamed < 0) return join(", ", docs);

  const named = join(commaLine, docs.splice(firstNamed));
  const { bracePadding, options } = context;
  if (specifiers.length === 1 && specifiers[0].comments === null) {
    return options.bracketSpacing ? ["{ ", named, " }"] : ["{", named, "}"];
  }
  docs.push(group(["{", indent([bracePadding, named, context.es5Comma]), bracePadding, "}"]));
  return join(", ", docs);
}

export function formatSpecifier(
  node: ImportSpecifier | ExportSpecifier,
  name: Node,
  alias: Node,
  context: Context,
): Doc {
  const first = formatNode(name, context);
  const doc =
    name.start === alias.start
      ? withComments(alias, first, context)
      : [first, " as ", formatNode(alias, context)];
  return node.typeOnly ? ["type ", doc] : doc;
}

/** `"./data.json" with { type: "json" };` */
function formatSourceClause(node: Importing, source: StringLiteral, context: Context): Doc {
  const { attributes } = node;
  const name = formatNode(source, context);
  if (attributes === null) return [name, context.semicolon];
  let list: Doc = "{}";
  if (attributes.length > 0) {
    const brace = findToken(context.text, "{", source.end, node.end);
    list = group(formatBraces(attributes, context), wasExpanded(brace, attributes[0], context));
    if (isTypeAttributeAlone(attributes)) list = removeLines(list);
  }
  return [name, node.legacyAssert ? " assert " : " with ", list, context.semicolon];
}

function isTypeAttributeAlone(attributes: ImportAttribute[]): boolean {
  const [{ key, value, comments }] = attributes;
  return (
    attributes.length === 1 &&
    (key.type === Type.Identifier ? key.name : key.value) === "type" &&
    (comments ?? key.comments ?? value.comments) === null
  );
}
