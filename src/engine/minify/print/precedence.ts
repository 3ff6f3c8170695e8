import {
  Type,
  type BinaryExpression,
  type LogicalExpression,
  type Node,
} from "../../syntax/nodes.ts";

/** How tightly an expression holds together. It needs parentheses where more is asked for. */
export enum Precedence {
  Sequence,
  /** Also `yield` and arrow functions. */
  Assignment,
  Conditional,
  Nullish,
  Or,
  And,
  BitwiseOr,
  BitwiseXor,
  BitwiseAnd,
  Equality,
  Relation,
  Shift,
  Sum,
  Product,
  Power,
  Unary,
  Update,
  /** `a?.b`, whose short circuit would take in whatever was added to it. */
  OptionalChain,
  Member,
}

export type Operation = BinaryExpression | LogicalExpression;

const OPERATORS: [Precedence, Operation["operator"][]][] = [
  [Precedence.Nullish, ["??"]],
  [Precedence.Or, ["||"]],
  [Precedence.And, ["&&"]],
  [Precedence.BitwiseOr, ["|"]],
  [Precedence.BitwiseXor, ["^"]],
  [Precedence.BitwiseAnd, ["&"]],
  [Precedence.Equality, ["==", "!=", "===", "!=="]],
  [Precedence.Relation, ["<", "<=", ">", ">=", "in", "instanceof"]],
  [Precedence.Shift, ["<<", ">>", ">>>"]],
  [Precedence.Sum, ["+", "-"]],
  [Precedence.Product, ["*", "/", "%"]],
  [Precedence.Power, ["**"]],
];

const PRECEDENCE_OF_OPERATOR = new Map(
  OPERATORS.flatMap(([level, operators]) =>
    operators.map((operator) => [operator, level] as const),
  ),
);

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
      return PRECEDENCE_OF_OPERATOR.get(node.operator)!;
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
