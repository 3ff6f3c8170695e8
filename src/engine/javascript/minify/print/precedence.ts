import {
  Type,
  type BinaryExpression,
  type LogicalExpression,
  type Node,
} from "../../syntax/nodes.ts";
import { Precedence, precedenceOfOperator } from "../../syntax/precedence.ts";

export { Precedence };

export type Operation = BinaryExpression | LogicalExpression;

export function precedenceOf(node: Node): Precedence {
  switch (node.type) {
    case Type.SequenceExpression:
      return Precedence.Sequence;
    case Type.AssignmentExpression:
    case Type.ArrowFunctionExpression:
    case Type.YieldExpression:
      return Precedence.Assignment;
    case Type.ConditionalExpression:
      return Precedence.Conditional;
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return precedenceOfOperator(node.operator);
    case Type.UnaryExpression:
    case Type.AwaitExpression:
      return Precedence.Unary;
    case Type.UpdateExpression:
      return Precedence.Update;
    case Type.ChainExpression:
      return Precedence.OptionalChain;
    default:
      return Precedence.Member;
  }
}

/** `(-a) ** b` and `(a || b) ?? c` are errors without their parentheses. */
export function precedenceLeftOf(node: Operation): Precedence {
  const own = precedenceOf(node);
  if (own === Precedence.Power) return Precedence.Update;
  if (own === Precedence.Nullish && precedenceOf(node.left) !== own) return Precedence.BitwiseOr;
  return own;
}

export function precedenceRightOf(node: Operation): Precedence {
  const own = precedenceOf(node);
  if (own === Precedence.Power) return own;
  return own === Precedence.Nullish ? Precedence.BitwiseOr : own + 1;
}
