/** Judgments of how much an expression asks of the reader, which several layouts depend on. */
import { Type, type Node } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import type { Context } from "../context.ts";
import { textWidth } from "../../../text/width.ts";
import { argumentsOf, isCallLike, isSimpleType } from "../node-kinds.ts";
import { respellString } from "./literals.ts";
import { isLiteral } from "../../syntax/kinds.ts";

/** A name or literal that takes a quarter of the line at most. */
export function isShortArgument(node: Node, context: Context): boolean {
  if (node.comments !== null) return false;
  const limit = context.options.printWidth / 4;
  switch (node.type) {
    case Type.ThisExpression:
      return true;
    case Type.Identifier:
      return node.name.length <= limit;
    case Type.RegExpLiteral:
      return node.pattern.length <= limit;
    case Type.StringLiteral:
      return respellString(node, context).length <= limit;
    case Type.TemplateLiteral: {
      const [{ raw }] = node.quasis;
      return node.expressions.length === 0 && raw.length <= limit && !raw.includes("\n");
    }
    case Type.CallExpression:
      return (
        node.arguments.length === 0 &&
        node.callee.type === Type.Identifier &&
        node.callee.name.length <= limit - 2
      );
    case Type.UnaryExpression:
      return isShortArgument(node.argument, context);
    default:
      return isLiteral(node);
  }
}

/** Names, literals, and collections or calls of them, `depth` levels deep at most. */
export function isSimpleArgument(node: Node | null, depth = 2): boolean {
  if (node === null) return true;
  if (depth <= 0) return false;
  switch (node.type) {
    case Type.Identifier:
    case Type.PrivateIdentifier:
    case Type.ThisExpression:
    case Type.Super:
      return true;
    case Type.RegExpLiteral:
      return textWidth(node.pattern) <= 5;
    case Type.TemplateLiteral:
      return (
        !node.quasis.some(({ raw }) => raw.includes("\n")) && areSimple(node.expressions, depth - 1)
      );
    case Type.ObjectExpression:
      return node.properties.every(
        (property) =>
          property.type === Type.Property &&
          !property.computed &&
          (property.shorthand || isSimpleArgument(property.value, depth - 1)),
      );
    case Type.ArrayExpression:
      return areSimple(node.elements, depth - 1);
    case Type.CallExpression:
    case Type.NewExpression:
    case Type.ImportExpression: {
      const values = argumentsOf(node);
      if (values.length > depth || !areSimple(values, depth - 1)) return false;
      return node.type === Type.ImportExpression || isSimpleArgument(node.callee, depth);
    }
    case Type.MemberExpression:
      return isSimpleArgument(node.property, depth) && isSimpleArgument(node.object, depth);
    case Type.UnaryExpression:
      return node.operator.length === 1 && isSimpleArgument(node.argument, depth);
    case Type.UpdateExpression:
      return isSimpleArgument(node.argument, depth);
    case Type.ChainExpression:
    case Type.TSNonNullExpression:
      return isSimpleArgument(node.expression, depth);
    default:
      return isLiteral(node);
  }
}

export function areSimple(nodes: readonly (Node | null)[], depth = 2): boolean {
  return nodes.every((node) => isSimpleArgument(node, depth));
}

/** What may trail a hugged first callback, as `500` does in `setTimeout(() => { … }, 500)`. */
export function isUnobtrusive(node: Node): boolean {
  switch (node.type) {
    case Type.ParenthesizedExpression:
      return isUnobtrusive(node.expression);
    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
      return isPlainCastType(node.typeAnnotation) && isSimpleArgument(node.expression, 1);
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return isSimpleArgument(node.left, 1) && isSimpleArgument(node.right, 1);
    case Type.RegExpLiteral:
      return true;
    default:
      return !(isCallLike(node) && argumentsOf(node).length > 1) && isSimpleArgument(node);
  }
}

/** `A`, `A[]`, `A[][]` or `List<A>` */
function isPlainCastType(annotation: Node): boolean {
  let type = annotation;
  for (let level = 0; level < 2 && type.type === Type.TSArrayType; level++) type = type.elementType;
  if (type.type === Type.TSTypeReference && type.typeArguments?.params.length === 1) {
    type = type.typeArguments.params[0];
  }
  return isSimpleType(type);
}

/** Has `limit` nodes at most below itself, not counting those in lists. */
export function hasFewNodes(root: Node, limit: number): boolean {
  let count = -1;
  walk(root, (node) => {
    if (node !== root && isListItem(node)) return false;
    count++;
    return count <= limit;
  });
  return count <= limit;
}

function isListItem(node: Node): boolean {
  if (isCallLike(node.parent!) && argumentsOf(node.parent).includes(node)) return true;
  const { type } = node.parent!;
  return (
    type === Type.ArrayExpression ||
    type === Type.ObjectExpression ||
    type === Type.SequenceExpression ||
    type === Type.TemplateLiteral
  );
}
