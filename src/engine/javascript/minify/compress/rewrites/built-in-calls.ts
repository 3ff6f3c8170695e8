/** Shorter ways to ask the standard globals for the same thing. */
import {
  type CallExpression,
  type Expression,
  type MemberExpression,
  type NewExpression,
  Type,
} from "../../../syntax/nodes.ts";
import { builtInName, ERROR_CONSTRUCTORS } from "../analysis/built-ins.ts";
import { hasNoSpread, keyOf } from "../analysis/shapes.ts";
import { isOfType } from "../analysis/types.ts";
import { ValueType } from "../analysis/value-type.ts";
import { array, call, literal, not, object } from "../build.ts";
import { Use, type Context } from "../context.ts";
import type { Family } from "../rule.ts";

export const BUILT_IN_CALLS: Family = {
  [Type.NewExpression]: [useLiteral, dropNew],
  [Type.CallExpression]: [useLiteral, useDoubleNot],
  [Type.MemberExpression]: [foldLength],
};

/** `new Object()` => `{}`, `new Array(1, 2)` => `[1, 2]` */
function useLiteral(node: CallExpression | NewExpression): Expression | undefined {
  const values = node.arguments;
  const name = builtInName(node.callee);
  if (name === "Object" && values.length === 0) return object(node, []);
  if (name === "Array" && values.length !== 1 && hasNoSpread(values)) return array(node, values);
}

/** `new Error(a)` => `Error(a)` */
function dropNew(node: NewExpression) {
  const name = builtInName(node.callee);
  if (name === undefined) return;
  const [first] = node.arguments;
  // Without `new`, `RegExp` hands back the very pattern that it is given.
  const isFresh = name === "RegExp" && first !== undefined && isOfType(first, ValueType.String);
  if (!isFresh && !ERROR_CONSTRUCTORS.has(name) && name !== "Array" && name !== "Function") return;
  // A stack trace points at the `new`, or else at the callee.
  node.callee.start = node.start;
  const result = call(node, node.callee, node.arguments);
  result.pure = node.pure;
  return result;
}

/** `Boolean(a)` => `!!a` */
function useDoubleNot({ callee, arguments: values }: CallExpression) {
  if (builtInName(callee) !== "Boolean" || values.length !== 1 || !hasNoSpread(values)) return;
  return not(not(values[0]));
}

/** `"abc".length` => `3` */
function foldLength(node: MemberExpression, _context: Context, use: Use) {
  if (use === Use.Reference || use === Use.Callee) return;
  const { object: text } = node;
  return text.type === Type.StringLiteral && keyOf(node) === "length"
    ? literal(node, text.value.length)
    : undefined;
}
