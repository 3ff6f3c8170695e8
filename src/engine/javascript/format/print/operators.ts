import type { BinaryOperator, LogicalOperator } from "../../syntax/nodes.ts";
import { Precedence, precedenceOfOperator } from "../../syntax/precedence.ts";

type Operator = BinaryOperator | LogicalOperator;

export function isBitwise(operator: Operator): boolean {
  const level = precedenceOfOperator(operator);
  return (
    level === Precedence.Shift || (level >= Precedence.BitwiseOr && level <= Precedence.BitwiseAnd)
  );
}

/** Whether the two read well in one run without parentheses, as in `a + b - c`. */
export function sharesRun(outer: Operator, inner: Operator): boolean {
  const level = precedenceOfOperator(outer);
  if (level !== precedenceOfOperator(inner)) return false;
  if (level === Precedence.Product) return outer === inner && outer !== "%";
  // To TypeScript, `a < b > (c)` is a call.
  if (inner === "<" && outer === ">") return false;
  return level !== Precedence.Power && level !== Precedence.Equality && level !== Precedence.Shift;
}
