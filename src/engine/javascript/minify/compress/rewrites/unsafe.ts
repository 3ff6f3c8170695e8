/** Rewrites that are right for most programs. docs/assumptions.md says where each is wrong. */
import {
  type BinaryExpression,
  type CallExpression,
  type Expression,
  type MemberExpression,
  type NewExpression,
  Type,
} from "../../../syntax/nodes.ts";
import { type Primitive, UNKNOWN } from "../../../syntax/operations.ts";
import { builtInCalleeName, builtInName, builtInPrototypeName } from "../analysis/built-ins.ts";
import { constantOf } from "../analysis/constants.ts";
import { hasNoSpread, isLiteral, keyOf } from "../analysis/shapes.ts";
import { sizeOf, sizeOfConstant } from "../analysis/size.ts";
import { array, binary, call, literal, object, unary } from "../build.ts";
import { type Context, Use } from "../context.ts";
import type { Family } from "../rule.ts";

export const UNSAFE: Family = {
  [Type.CallExpression]: [useConversionOperator, foldMethodCall],
  [Type.NewExpression]: [dropNew],
};

export const UNSAFE_MATH: Family = { [Type.BinaryExpression]: [gatherConstants] };

export const UNSAFE_PROTOTYPES: Family = { [Type.MemberExpression]: [borrowFromLiteral] };

/** `String(a)` and `a.toString()` => `"" + a`, `Number(a)` => `+a` */
function useConversionOperator(node: CallExpression) {
  const { callee, arguments: values } = node;
  if (node.optional || !hasNoSpread(values)) return;
  const name = values.length === 1 ? builtInName(callee) : undefined;
  if (name === "String") return binary(node, "+", literal(node, ""), values[0]);
  if (name === "Number") return unary(node, "+", values[0]);
  if (callee.type !== Type.MemberExpression || callee.optional || callee.object.type === Type.Super)
    return;
  if (values.length > 0 || keyOf(callee) !== "toString") return;
  return binary(node, "+", literal(node, ""), callee.object);
}

/** `new RegExp(a)` => `RegExp(a)` */
function dropNew(node: NewExpression) {
  const name = builtInName(node.callee);
  return name === "RegExp" || name === "Object"
    ? call(node, node.callee, node.arguments)
    : undefined;
}

/** Their results are the same in every engine and locale. */
const EXACT_METHODS = new Set(
  "charAt charCodeAt indexOf join lastIndexOf slice substring toLowerCase toUpperCase trim".split(
    " ",
  ),
);
const EXACT_MATH = /^Math\.(abs|ceil|floor|max|min|round)$/;

/** `"abc".charAt(1)` => `"b"`, `["a", "b"].join("")` => `"ab"`, `Math.max(1, 2)` => `2` */
function foldMethodCall(node: CallExpression) {
  const { callee } = node;
  if (callee.type !== Type.MemberExpression) return;
  const key = keyOf(callee) ?? "";
  const isMath = EXACT_MATH.test(builtInCalleeName(node) ?? "");
  const receiver: unknown = isMath
    ? Math
    : EXACT_METHODS.has(key)
      ? receiverIn(callee.object)
      : undefined;
  const values = constantsIn(node.arguments);
  if (receiver === undefined || values === undefined) return;
  const method = (receiver as Record<string, unknown>)[key];
  const result: unknown = typeof method === "function" ? method.apply(receiver, values) : undefined;
  if (typeof result !== "string" && typeof result !== "number") return;
  return sizeOfConstant(result) <= sizeOf(node) ? literal(node, result) : undefined;
}

function receiverIn(node: MemberExpression["object"]): string | Primitive[] | undefined {
  if (node.type === Type.StringLiteral) return node.value;
  return node.type === Type.ArrayExpression ? constantsIn(node.elements) : undefined;
}

function constantsIn(
  nodes: readonly (CallExpression["arguments"][number] | null)[],
): Primitive[] | undefined {
  const values = nodes.map((node) =>
    node !== null && isLiteral(node) ? constantOf(node) : UNKNOWN,
  );
  return values.includes(UNKNOWN) ? undefined : (values as Primitive[]);
}

/** `2 * a * 3` => `6 * a` */
function gatherConstants(node: BinaryExpression) {
  if (node.operator !== "*") return;
  const [outer, inner] =
    node.left.type === Type.NumericLiteral ? [node.left, node.right] : [node.right, node.left];
  if (
    outer.type !== Type.NumericLiteral ||
    inner.type !== Type.BinaryExpression ||
    inner.operator !== "*"
  )
    return;
  const [factor, rest] =
    inner.left.type === Type.NumericLiteral ? [inner.left, inner.right] : [inner.right, inner.left];
  if (factor.type !== Type.NumericLiteral) return;
  const product = outer.value * factor.value;
  if (sizeOfConstant(product) > sizeOf(outer) + sizeOf(factor) + 1) return;
  return binary(node, "*", literal(node, product), rest as Expression);
}

/** `Array.prototype.slice` => `[].slice` */
function borrowFromLiteral(node: MemberExpression, _context: Context, use: Use) {
  if (use !== Use.Value || keyOf(node) === undefined) return;
  const name = builtInPrototypeName(node.object);
  if (name === "Array") node.object = array(node, []);
  else if (name === "Object") node.object = object(node, []);
  else if (name === "String") node.object = literal(node, "");
  else return;
  return node;
}
