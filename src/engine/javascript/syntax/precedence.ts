import type { BinaryOperator, LogicalOperator } from "./nodes.ts";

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

// prettier-ignore
export function precedenceOfOperator(operator: BinaryOperator | LogicalOperator): Precedence {
  switch (operator) {
    case "&&": return Precedence.And;
    case "||": return Precedence.Or;
    case "+": case "-": return Precedence.Sum;
    case "===": case "!==": case "==": case "!=": return Precedence.Equality;
    case "*": case "/": case "%": return Precedence.Product;
    case "??": return Precedence.Nullish;
    case "|": return Precedence.BitwiseOr;
    case "^": return Precedence.BitwiseXor;
    case "&": return Precedence.BitwiseAnd;
    case "<<": case ">>": case ">>>": return Precedence.Shift;
    case "**": return Precedence.Power;
    default: return Precedence.Relation;
  }
}
