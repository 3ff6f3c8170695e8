import { type Node, Type } from "../../../syntax/nodes.ts";
import { type Primitive } from "../../../syntax/operations.ts";
import { forEachChild } from "../../../syntax/walk.ts";
import { MAX_DEPTH } from "./shapes.ts";
import { variableIn } from "./variable.ts";

/** Roughly how many bytes `node` prints as once names are mangled. It stops counting at `limit`. */
export function sizeOf(root: Node, limit = Infinity): number {
  let size = 0;
  let depth = 0;
  const add = (node: Node): void => {
    if (size > limit) return;
    size += depth > MAX_DEPTH ? Infinity : ownSizeOf(node);
    if (size === Infinity) return;
    depth++;
    forEachChild(node, add);
    depth--;
  };
  add(root);
  return size;
}

export function sizeOfConstant(value: Primitive): number {
  if (typeof value === "string") return value.length + 2;
  if (typeof value === "boolean") return 2;
  if (typeof value !== "number") return value === null ? 4 : 6;
  if (!Number.isFinite(value)) return value < 0 ? 4 : 3;
  // 0.5 prints as .5, and 5000 as 5e3.
  return String(value)
    .replace(/^(-?)0\./, "$1.")
    .replace(/000+$/, "e0").length;
}

function ownSizeOf(node: Node): number {
  switch (node.type) {
    case Type.Identifier:
      return (variableIn(node)?.isNameFixed ?? true) ? node.name.length : 1;
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BooleanLiteral:
      return sizeOfConstant(node.value);
    case Type.BigIntLiteral:
      return String(node.value).length + 1;
    case Type.RegExpLiteral:
      return node.pattern.length + node.regexFlags.length + 2;
    case Type.TemplateElement:
      return node.raw.length + 2;
    case Type.UnaryExpression:
      return node.operator.length > 1 ? node.operator.length + 1 : 1;
    case Type.BinaryExpression:
    case Type.LogicalExpression:
    case Type.AssignmentExpression:
      return node.operator.length;
    case Type.MemberExpression:
      return node.computed ? 2 : 1;
    case Type.CallExpression:
      return Math.max(2, node.arguments.length + 1);
    case Type.NewExpression:
      return node.arguments.length + 5;
    case Type.ArrayExpression:
      return Math.max(2, node.elements.length + 1);
    case Type.SequenceExpression:
      return node.expressions.length + 1;
    case Type.ExpressionStatement:
      return 1;
    case Type.UpdateExpression:
    case Type.ConditionalExpression:
    case Type.ObjectExpression:
    case Type.Property:
    case Type.BlockStatement:
    case Type.VariableDeclarator:
      return 2;
    case Type.FunctionExpression:
    case Type.FunctionDeclaration:
      return node.params.length + 10;
    case Type.ReturnStatement:
    case Type.ThrowStatement:
      return 7;
    default:
      return 4;
  }
}
