import type * as ESTree from "estree";
import { createNode, Type, type Node, type Program, type Statement } from "../nodes.ts";
import { FIELDS, type Fields } from "../nodes/fields.ts";
import { walk } from "../walk.ts";

type Plain = Record<string, unknown>;

/** Reads a JavaScript program made by any ESTree parser, or by hand. Positions are optional. */
export function fromEstree(program: ESTree.Program): Program {
  if ((program as ESTree.Node | undefined)?.type !== "Program") {
    throw new TypeError('Expected an ESTree program: an object whose `type` is "Program".');
  }
  const pending: [Plain, Node][] = [];
  const convert = (value: unknown): Node | null => {
    if (value === null || value === undefined) return null;
    let plain = value as Plain;
    while (plain.type === "ParenthesizedExpression") plain = plain.expression as Plain;
    const range = plain.range as number[] | undefined;
    const start = offsetOr(plain.start, range?.[0]);
    const node = createNode(typeOf(plain), start, offsetOr(plain.end, range?.[1]));
    pending.push([plain, node]);
    return node;
  };
  const root = convert(program) as Program;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [plain, node] = next;
    const fields = node as unknown as Plain;
    const { children = [], data = [], flags = [] }: Fields = FIELDS[node.type];
    for (const name of flags) fields[name] = plain[name] === true;
    for (const name of data) fields[name] = plain[name] ?? null;
    for (const name of children) {
      const value = plain[name];
      fields[name] = Array.isArray(value) ? value.map(convert) : convert(value);
    }
    adapt(plain, node);
  }
  walk(root, markDirectives);
  return root;
}

function offsetOr(offset: unknown, fallback = 0): number {
  return typeof offset === "number" ? offset : fallback;
}

function typeOf(plain: Plain): Type {
  if (plain.type === "AccessorProperty") return Type.PropertyDefinition;
  if (plain.type === "Literal") {
    if (plain.regex || plain.value instanceof RegExp) return Type.RegExpLiteral;
    if (plain.bigint || typeof plain.value === "bigint") return Type.BigIntLiteral;
    if (typeof plain.value === "string") return Type.StringLiteral;
    if (typeof plain.value === "boolean") return Type.BooleanLiteral;
    // JSON turns the value of `1e999` into null.
    const isNumber = typeof plain.value === "number" || /^[\d.]/.test(String(plain.raw));
    return isNumber ? Type.NumericLiteral : Type.NullLiteral;
  }
  const type: unknown = Type[plain.type as keyof typeof Type];
  if (typeof type === "number" && type < Type.TSAsExpression) return type;
  throw new TypeError(`${JSON.stringify(plain.type)} is not the type of a JavaScript node.`);
}

function adapt(plain: Plain, node: Node): void {
  switch (node.type) {
    case Type.Program:
      node.sourceType = plain.sourceType === "module" ? "module" : "script";
      return;
    case Type.RegExpLiteral: {
      const regex = plain.regex as { pattern: string; flags: string } | undefined;
      node.pattern = regex?.pattern ?? (plain.value as RegExp).source;
      node.regexFlags = regex?.flags ?? (plain.value as RegExp).flags;
      return;
    }
    // A tool that changes a `value` seldom updates its `raw`.
    case Type.StringLiteral:
      node.raw = null;
      return;
    case Type.NumericLiteral:
      node.value ??= Infinity;
      node.raw = null;
      return;
    case Type.BigIntLiteral:
      node.value = typeof plain.value === "bigint" ? plain.value : BigInt(plain.bigint as string);
      node.raw = null;
      return;
    case Type.TemplateElement: {
      const { raw, cooked } = plain.value as ESTree.TemplateElement["value"];
      node.raw = raw;
      node.cooked = cooked ?? null;
      return;
    }
    case Type.Property:
      node.kind ??= "init";
      return;
    case Type.PropertyDefinition:
      node.accessor = plain.type === "AccessorProperty";
    // falls through
    case Type.MethodDefinition:
    case Type.ClassDeclaration:
    case Type.ClassExpression:
    case Type.Identifier:
      if (node.decorators?.length === 0) node.decorators = null;
      return;
    case Type.ImportDeclaration:
    case Type.ExportNamedDeclaration:
    case Type.ExportAllDeclaration:
      if (node.attributes?.length === 0) node.attributes = null;
      return;
  }
}

/** Older parsers do not mark directives. A string in parentheses starts after its statement. */
function markDirectives(node: Node): void {
  let body: Statement[] = [];
  if (node.type === Type.Program) body = node.body;
  if (node.type === Type.FunctionDeclaration || node.type === Type.FunctionExpression) {
    body = node.body.body;
  }
  for (const statement of body) {
    if (statement.type !== Type.ExpressionStatement) return;
    const { expression, start } = statement;
    if (expression.type !== Type.StringLiteral || expression.start !== start) return;
    if (/^use \w+$/.test(expression.value)) statement.directive ??= expression.value;
  }
}
