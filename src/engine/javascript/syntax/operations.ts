/** What the operators give for known operands. The linter and the compressor both compute with it. */
import type { BinaryOperator, UnaryOperator } from "./nodes.ts";

export type Primitive = undefined | null | boolean | number | string;

export const UNKNOWN = Symbol("unknown");

export type Constant = Primitive | typeof UNKNOWN;

export function applyUnary(operator: UnaryOperator, value: Primitive): Constant {
  // prettier-ignore
  switch (operator) {
    case "!": return !value;
    case "-": return -Number(value);
    case "+": return Number(value);
    case "~": return ~Number(value);
    case "typeof": return typeof value;
    case "void": return undefined;
    case "delete": return UNKNOWN;
  }
}

export function applyBinary(
  operator: BinaryOperator,
  first: Primitive,
  second: Primitive,
): Constant {
  // The operators convert their operands here just as they would in the program.
  const left = first as number;
  const right = second as number;
  // prettier-ignore
  switch (operator) {
    case "+": return left + right;
    case "-": return left - right;
    case "*": return left * right;
    case "/": return left / right;
    case "%": return left % right;
    case "**": return exactPower(Number(left), Number(right));
    case "<<": return left << right;
    case ">>": return left >> right;
    case ">>>": return left >>> right;
    case "&": return left & right;
    case "|": return left | right;
    case "^": return left ^ right;
    case "<": return left < right;
    case "<=": return left <= right;
    case ">": return left > right;
    case ">=": return left >= right;
    case "==": return left == right;
    case "!=": return left != right;
    case "===": return left === right;
    case "!==": return left !== right;
    default: return UNKNOWN;
  }
}

/** Engines round powers differently, so only one that needs no rounding is known. */
function exactPower(base: number, exponent: number): Constant {
  const isSmall = Number.isSafeInteger(base) && Number.isInteger(exponent) && exponent <= 53;
  if (!isSmall || exponent < 0 || base === 0) return UNKNOWN;
  const power = Number(BigInt(base) ** BigInt(exponent));
  return Number.isSafeInteger(power) ? power : UNKNOWN;
}
