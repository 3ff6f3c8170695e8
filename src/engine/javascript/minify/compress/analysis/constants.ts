import { type Node, Type } from "../../../syntax/nodes.ts";
import {
  applyBinary,
  applyUnary,
  type Constant,
  type Primitive,
  UNKNOWN,
} from "../../../syntax/operations.ts";
import { typesOf } from "./types.ts";
import { ValueType } from "./value-type.ts";
import { knownValueOf, variableOf } from "./variable.ts";

const MAX_CONSTANT_DEPTH = 6;

/** The value of `node`, if that is a known primitive and computing it has no effect. */
export function constantOf(node: Node, depth = 0): Constant {
  switch (node.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BooleanLiteral:
      return node.value;
    case Type.NullLiteral:
      return null;
  }
  if (depth++ > MAX_CONSTANT_DEPTH) return UNKNOWN;
  switch (node.type) {
    case Type.Identifier: {
      if (variableOf(node).isBuiltIn) {
        if (node.name === "undefined") return undefined;
        return node.name === "NaN" || node.name === "Infinity" ? Number(node.name) : UNKNOWN;
      }
      const value = knownValueOf(node);
      return value === null ? UNKNOWN : constantOf(value, depth);
    }
    case Type.UnaryExpression: {
      const argument = constantOf(node.argument, depth);
      return argument === UNKNOWN ? UNKNOWN : applyUnary(node.operator, argument);
    }
    case Type.BinaryExpression: {
      const right = constantOf(node.right, depth);
      const left = right === UNKNOWN ? UNKNOWN : constantOf(node.left, depth);
      return left === UNKNOWN ? UNKNOWN : applyBinary(node.operator, left, right as Primitive);
    }
    default:
      return UNKNOWN;
  }
}

/** Whether the value of `node` is truthy, if that is known. It may still have effects. */
export function truthOf(node: Node, depth = 0): boolean | undefined {
  if (depth++ > MAX_CONSTANT_DEPTH) return undefined;
  switch (node.type) {
    case Type.MemberExpression:
    case Type.CallExpression:
      return undefined;
    case Type.SequenceExpression:
      return truthOf(node.expressions.at(-1)!, depth);
    case Type.AssignmentExpression:
      return node.operator === "=" ? truthOf(node.right, depth) : undefined;
    case Type.LogicalExpression: {
      if (node.operator === "??") return undefined;
      const deciding = node.operator === "||";
      return truthOf(node.right, depth) === deciding ? deciding : undefined;
    }
    case Type.UnaryExpression: {
      if (node.operator === "typeof") return true;
      if (node.operator !== "!") break;
      const truth = truthOf(node.argument, depth);
      return truth === undefined ? undefined : !truth;
    }
  }
  const value = constantOf(node);
  if (value !== UNKNOWN) return Boolean(value);
  if (node.type === Type.BinaryExpression) return undefined;
  const types = typesOf(node);
  if (types === ValueType.Object) return true;
  return (types & ~ValueType.Nullish) === 0 ? false : undefined;
}
