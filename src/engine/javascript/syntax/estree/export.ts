import type * as ESTree from "estree";
import { LineIndex } from "../../../text/lines.ts";
import { Type, type Node } from "../nodes.ts";
import { FIELDS, type Fields } from "../nodes/fields.ts";
import { decodeEntities } from "./entities.ts";

type Plain = Record<string, unknown>;

/** Fields that plain JavaScript lacks. They appear only when set, so its trees equal Acorn's. */
// prettier-ignore
const EXTENSION_FIELDS = new Set([
  "abstract", "accessibility", "declare", "decorators", "definite", "directive", "implements",
  "override", "phase", "readonly", "returnType", "superTypeArguments", "typeAnnotation",
  "typeArguments", "typeParameters",
]);

/** Fields of ours that ESTree says in another way. See `specialize`. */
const INTERNAL_FIELDS = new Set([
  "accessor",
  "cooked",
  "legacyAssert",
  "optionalModifier",
  "pattern",
  "readonlyModifier",
  "regexFlags",
  "typeOnly",
]);

/** A tree of plain objects. With the source `text`, each node also gets a `loc`. */
export function toEstree(root: Node, text?: string): ESTree.Program {
  const lines = text === undefined ? undefined : new LineIndex(text);
  const pending: [Node, Plain][] = [];
  const convert = (node: Node | null) => {
    if (node === null) return null;
    const plain: Plain = { type: Type[node.type], start: node.start, end: node.end };
    if (lines) plain.loc = { start: locate(lines, node.start), end: locate(lines, node.end) };
    pending.push([node, plain]);
    return plain;
  };
  const result = convert(root);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, plain] = next;
    const { children = [], data = [], flags = [] }: Fields = FIELDS[node.type];
    if (node.type === Type.TSImportType && node.source.type === Type.TSLiteralType) {
      plain.source = convert(node.source.literal);
    }
    for (const name of [...flags, ...data, ...children]) {
      const value = (node as unknown as Plain)[name];
      if (INTERNAL_FIELDS.has(name) || name in plain) continue;
      if (!value && value !== "" && isOmitted(node, name)) continue;
      if (!children.includes(name)) plain[name] = value;
      else plain[name] = Array.isArray(value) ? value.map(convert) : convert(value as Node | null);
    }
    specialize(node, plain);
  }
  return result as unknown as ESTree.Program;
}

function locate(lines: LineIndex, offset: number): ESTree.Position {
  const { line, column } = lines.positionAt(offset);
  return { line, column: column - 1 };
}

function isOmitted({ type }: Node, name: string): boolean {
  if (name !== "optional") return EXTENSION_FIELDS.has(name);
  return type !== Type.MemberExpression && type !== Type.CallExpression;
}

function specialize(node: Node, plain: Plain): void {
  switch (node.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
      return literal(plain, plain.value, node.raw);
    case Type.BooleanLiteral:
      return literal(plain, node.value, String(node.value));
    case Type.NullLiteral:
      return literal(plain, null, "null");
    case Type.BigIntLiteral:
      plain.bigint = String(node.value);
      return literal(plain, node.value, node.raw);
    case Type.RegExpLiteral: {
      const { pattern, regexFlags: flags } = node;
      plain.regex = { pattern, flags };
      return literal(plain, compileRegExp(pattern, flags), `/${pattern}/${flags}`);
    }
    case Type.TemplateElement:
      plain.value = { raw: node.raw, cooked: node.cooked };
      delete plain.raw;
      return;
    case Type.TemplateLiteral:
    case Type.TSTemplateLiteralType:
      return (plain.quasis as Plain[]).forEach((quasi, index) => {
        quasi.tail = index === node.quasis.length - 1;
      });
    case Type.UnaryExpression:
      plain.prefix = true;
      return;
    case Type.ArrowFunctionExpression:
      Object.assign(plain, { id: null, generator: false });
      plain.expression = node.body.type !== Type.BlockStatement;
      return;
    case Type.FunctionDeclaration:
    case Type.FunctionExpression:
      plain.expression = false;
      return;
    case Type.TSDeclareFunction:
    case Type.TSEmptyBodyFunctionExpression:
      Object.assign(plain, { id: plain.id ?? null, body: null, expression: false });
      return;
    case Type.MethodDefinition:
    case Type.PropertyDefinition:
      if (node.type === Type.PropertyDefinition && node.accessor) plain.type = "AccessorProperty";
      if (node.abstract) plain.type = `TSAbstract${plain.type}`;
      delete plain.abstract;
      return;
    case Type.ImportDeclaration:
    case Type.ImportSpecifier:
    case Type.TSImportEqualsDeclaration:
      if (node.type === Type.ImportDeclaration) plain.attributes ??= [];
      if (node.typeOnly) plain.importKind = "type";
      return;
    case Type.ExportNamedDeclaration:
    case Type.ExportAllDeclaration:
    case Type.ExportSpecifier:
      if (node.type !== Type.ExportSpecifier) plain.attributes ??= [];
      if (node.typeOnly) plain.exportKind = "type";
      return;
    case Type.JSXAttribute:
      // Set before the string itself is converted, which keeps a value that it finds.
      if (node.value?.type === Type.StringLiteral) {
        (plain.value as Plain).value = decodeEntities(node.value.value);
      }
      return;
    case Type.JSXText:
      plain.value = decodeEntities(node.raw);
      return;
    case Type.TSKeywordType: {
      const name = node.name === "bigint" ? "bigInt" : node.name;
      plain.type = `TS${name[0].toUpperCase()}${name.slice(1)}Keyword`;
      delete plain.name;
      return;
    }
    case Type.TSMappedType:
      plain.optional = node.optionalModifier === "" || (node.optionalModifier ?? false);
      plain.readonly = node.readonlyModifier === "" || node.readonlyModifier;
      return;
  }
}

function literal(plain: Plain, value: unknown, raw: string | null): void {
  plain.type = "Literal";
  plain.value = value;
  if (raw === null) delete plain.raw;
  else plain.raw = raw;
}

/** ESTree has null for a regular expression that this runtime does not know. */
function compileRegExp(pattern: string, flags: string): RegExp | null {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
}
