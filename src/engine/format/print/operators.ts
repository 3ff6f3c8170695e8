import type { BinaryOperator, LogicalOperator } from "../../syntax/nodes.ts";

type Operator = BinaryOperator | LogicalOperator;

enum Precedence {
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
}

// prettier-ignore
export function precedenceOf(operator: Operator): Precedence {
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

export function isBitwise(operator: Operator): boolean {
  const level = precedenceOf(operator);
  return (
    level === Precedence.Shift || (level >= Precedence.BitwiseOr && level <= Precedence.BitwiseAnd)
  );
}

/** Whether the two read well in one run without parentheses, as in `a + b - c`. */
export function sharesRun(outer: Operator, inner: Operator): boolean {
  const level = precedenceOf(outer);
  if (level !== precedenceOf(inner)) return false;
  if (level === Precedence.Product) return outer === inner && outer !== "%";
  // To TypeScript, `a < b > (c)` is a call.
  if (inner === "<" && outer === ">") return false;
  return level !== Precedence.Power && level !== Precedence.Equality && level !== Precedence.Shift;
}
