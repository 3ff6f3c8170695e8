/** Whether an expression comes out the same on every run. */
import { type LogicalExpression, type Node, Type } from "../../syntax/nodes.ts";
import { isGlobal, isLiteral, truthOfLiteral } from "./nodes.ts";

/** With `asCondition`, only its truthiness has to be the same: `[a]` is constant then. */
export function isConstant(node: Node, asCondition: boolean): boolean {
  switch (node.type) {
    case Type.Identifier:
      return isGlobal(node, "undefined");
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.ClassExpression:
    case Type.ObjectExpression:
      return true;
    case Type.NewExpression:
      return asCondition;
    case Type.ArrayExpression:
      return asCondition || node.elements.every((item) => item === null || isConstant(item, false));
    case Type.SpreadElement:
      return isConstant(node.argument, asCondition);
    case Type.TemplateLiteral:
      return (
        (asCondition && node.quasis.some(({ cooked }) => cooked !== "")) ||
        node.expressions.every((expression) => isConstant(expression, false))
      );
    case Type.UnaryExpression:
      if (node.operator === "void" || (node.operator === "typeof" && asCondition)) return true;
      return isConstant(node.argument, node.operator === "!");
    case Type.BinaryExpression:
      for (; node.type === Type.BinaryExpression; node = node.left) {
        if (node.operator === "in" || !isConstant(node.right, false)) return false;
      }
      return isConstant(node, false);
    case Type.LogicalExpression:
      return constantPrefixes(node, asCondition).at(-1) === node;
    case Type.AssignmentExpression:
      if (node.operator === "=") return isConstant(node.right, asCondition);
      return asCondition && settles(node, node.operator.slice(0, -1));
    case Type.SequenceExpression:
      return isConstant(node.expressions.at(-1)!, asCondition);
    case Type.CallExpression:
      return (
        isGlobal(node.callee, "Boolean") &&
        (node.arguments.length === 0 || isConstant(node.arguments[0], true))
      );
    default:
      return isLiteral(node);
  }
}

/** Of `a`, `a || b` and `a || b || c`, those that are constant, shortest first. */
export function constantPrefixes(top: Node, asCondition: boolean): Node[] {
  let prefix: Node = top;
  while (prefix.type === Type.LogicalExpression) prefix = prefix.left;
  let isFixed = isConstant(prefix, asCondition);
  const found: Node[] = isFixed ? [prefix] : [];
  let settled = settles(prefix, "||") ? "||" : settles(prefix, "&&") ? "&&" : undefined;
  while (prefix !== top) {
    const link = prefix.parent as LogicalExpression;
    prefix = link;
    const { operator, right } = link;
    const isSettledByRight = settles(right, operator);
    isFixed =
      (isFixed && settled === operator) ||
      ((isFixed || (asCondition && isSettledByRight)) && isConstant(right, asCondition));
    settled = settled === operator || isSettledByRight ? operator : undefined;
    if (isFixed) found.push(prefix);
  }
  return found;
}

/** Whether `node` as an operand decides `operator` alone, as `true` does `||`. */
function settles(node: Node, operator: string): boolean {
  if (operator !== "||" && operator !== "&&") return false;
  for (; node.type === Type.LogicalExpression; node = node.left) {
    if (node.operator !== operator) return false;
    if (settles(node.right, operator)) return true;
  }
  if (node.type === Type.UnaryExpression) return operator === "&&" && node.operator === "void";
  if (node.type === Type.AssignmentExpression) {
    return node.operator === `${operator}=` && settles(node.right, operator);
  }
  return truthOfLiteral(node) === (operator === "||");
}
