/** Computes what can be known before the program runs, where the result is no longer. */
import { isEquality, isFunction } from "../../../syntax/kinds.ts";
import {
  type BinaryExpression,
  type ConditionalExpression,
  type Expression,
  type Identifier,
  type LogicalExpression,
  type TemplateLiteral,
  Type,
  type UnaryExpression,
} from "../../../syntax/nodes.ts";
import { UNKNOWN } from "../../../syntax/operations.ts";
import { builtInName } from "../analysis/built-ins.ts";
import { constantOf, truthOf } from "../analysis/constants.ts";
import { hasSideEffects } from "../analysis/effects.ts";
import { isSame } from "../analysis/equality.ts";
import { isLiteral } from "../analysis/shapes.ts";
import { sizeOf, sizeOfConstant } from "../analysis/size.ts";
import { isOfType, typesOf } from "../analysis/types.ts";
import { ValueType } from "../analysis/value-type.ts";
import { knownValueOf } from "../analysis/variable.ts";
import { binary, literal, sequence } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";
import { withoutValue } from "./side-effects.ts";

export const EVALUATE: Family = {
  [Type.Identifier]: [spellGlobalConstant],
  [Type.UnaryExpression]: [foldOperation, foldTypeof, dropNeedlessPlus],
  [Type.BinaryExpression]: [foldOperation, foldByTypes, joinStrings, dropNeedlessGrouping],
  [Type.LogicalExpression]: [foldLogical],
  [Type.ConditionalExpression]: [foldConditional],
  [Type.TemplateLiteral]: [foldTemplate],
};

/** `undefined` => `void 0`, `Infinity` => `1/0` */
function spellGlobalConstant(node: Identifier, context: Context) {
  const name = builtInName(node);
  if (name === "undefined") return literal(node, undefined);
  if (name === "Infinity" && !context.options.keepInfinity) return literal(node, Infinity);
}

function foldOperation(node: UnaryExpression | BinaryExpression, context: Context) {
  const value = constantOf(node);
  if (value === UNKNOWN) return;
  if (context.options.keepInfinity && (value === Infinity || value === -Infinity)) return;
  if (typeof value === "boolean" && isLiteral(node) && node.type === Type.UnaryExpression) {
    if (node.argument.type === Type.NumericLiteral && node.argument.value === Number(!value))
      return;
  }
  const size = sizeOfConstant(value);
  const isTypeName = node.operator === "typeof";
  if (!isTypeName && size > sizeOf(node, size)) return;
  const result = literal(node, value);
  return isSame(result, node) ? undefined : result;
}

const TYPE_NAMES = new Map([
  [ValueType.Undefined, "undefined"],
  [ValueType.Boolean, "boolean"],
  [ValueType.Number, "number"],
  [ValueType.String, "string"],
]);

function foldTypeof(node: UnaryExpression, context: Context) {
  const { operator, argument } = node;
  if (operator !== "typeof") return;
  const value = argument.type === Type.Identifier ? knownValueOf(argument) : argument;
  const isData = value?.type === Type.ObjectExpression || value?.type === Type.ArrayExpression;
  const name = isFunction(value)
    ? "function"
    : isData
      ? "object"
      : TYPE_NAMES.get(typesOf(argument));
  return name === undefined || hasSideEffects(node, context) ? undefined : literal(node, name);
}

/** `+(a * 2)` => `a * 2` */
function dropNeedlessPlus({ operator, argument }: UnaryExpression) {
  return operator === "+" && isOfType(argument, ValueType.Number) ? argument : undefined;
}

/** `[] === null` => `false` */
function foldByTypes(node: BinaryExpression, context: Context) {
  const { operator } = node;
  if (!isEquality(operator)) return;
  const left = typesOf(node.left);
  if (left === ValueType.Any) return;
  const right = typesOf(node.right);
  const differ =
    operator.length === 3
      ? (left & right) === 0
      : isNullishAgainstOther(left, right) || isNullishAgainstOther(right, left);
  if (!differ) return;
  // What was made by a comparison would come straight back.
  return hasSideEffects(node, context) ? undefined : literal(node, operator.startsWith("!"));
}

function isNullishAgainstOther(first: number, second: number): boolean {
  return (first & ~ValueType.Nullish) === 0 && (second & ValueType.Nullish) === 0;
}

function isSum(node: Expression): node is BinaryExpression & { left: Expression } {
  return node.type === Type.BinaryExpression && node.operator === "+";
}

function isEmptyString(node: Expression): boolean {
  return node.type === Type.StringLiteral && node.value === "";
}

/** `a + "b" + "c"` => `a + "bc"`, `"" + a + "b"` => `a + "b"` */
function joinStrings(node: BinaryExpression) {
  if (!isSum(node)) return;
  const { left, right } = node;
  if (isEmptyString(left) && isOfType(right, ValueType.String)) return right;
  if (isEmptyString(right) && isOfType(left, ValueType.String)) return left;
  if (!isSum(left) || !isLiteral(right)) return;
  const value = constantOf(right);
  if (left.right.type === Type.StringLiteral && value !== UNKNOWN) {
    return binary(node, "+", left.left, literal(left.right, left.right.value + value));
  }
  if (isEmptyString(left.left) && typeof value === "string") {
    return binary(node, "+", left.right, right);
  }
}

/** `"a" + (b + "c")` => `"a" + b + "c"` */
function dropNeedlessGrouping(node: BinaryExpression, context: Context) {
  if (!isSum(node)) return;
  const { left, right } = node;
  if (!isSum(right) || !isOfType(left, ValueType.String)) return;
  const staysText =
    isOfType(right.left, ValueType.String) || right.right.type === Type.StringLiteral;
  if (!staysText) return;
  const head = context.simplify(binary(node, "+", left, right.left), Use.Value);
  return binary(node, "+", head, right.right);
}

/** `1 && a` => `a`, `0 && a` => `0` */
function foldLogical(node: LogicalExpression, context: Context) {
  const { operator, left, right } = node;
  const truth = operator === "??" ? isPresent(left) : truthOf(left);
  if (truth === undefined) return;
  if (truth === (operator === "&&")) return sequence(withoutValue(left, context), right);
  context.warn(right, `Dropped the right side of ${operator}, which is never evaluated.`);
  return left;
}

function isPresent(node: Expression): boolean | undefined {
  const types = typesOf(node);
  if ((types & ValueType.Nullish) === 0) return true;
  return (types & ~ValueType.Nullish) === 0 ? false : undefined;
}

function foldConditional({ test, consequent, alternate }: ConditionalExpression, context: Context) {
  const truth = truthOf(test);
  if (truth === undefined) return;
  context.warn(truth ? alternate : consequent, `Dropped a branch: its test is always ${truth}.`);
  return sequence(withoutValue(test, context), truth ? consequent : alternate);
}

/** Text that means the same inside a template, whatever stands next to it. */
const PLAIN_TEXT = /^[ !#%-[\]^_a-z|~]+$/;

/** `a${1}b` => "a1b" */
function foldTemplate(node: TemplateLiteral) {
  const { quasis, expressions } = node;
  let hasChanged = false;
  for (let index = expressions.length - 1; index >= 0; index--) {
    const value = isLiteral(expressions[index]) ? constantOf(expressions[index]) : UNKNOWN;
    const [before, after] = [quasis[index], quasis[index + 1]];
    if (value === UNKNOWN || !PLAIN_TEXT.test(String(value)) || before.raw.endsWith("\\0"))
      continue;
    before.raw += value + after.raw;
    before.cooked += value + after.cooked!;
    quasis.splice(index + 1, 1);
    expressions.splice(index, 1);
    hasChanged = true;
  }
  if (expressions.length === 0 && !quasis[0].raw.includes("\n")) {
    return literal(node, quasis[0].cooked);
  }
  return hasChanged ? node : undefined;
}
