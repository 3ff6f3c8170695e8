import {
  type AssignmentExpression,
  type BinaryExpression,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { builtInCalleeName, builtInResultType } from "./built-ins.ts";
import { ValueType } from "./value-type.ts";
import { isSettled, variableOf } from "./variable.ts";

const MAX_TYPE_DEPTH = 8;

/** The types that the value of `node` may have, as ValueType bits. */
export function typesOf(node: Node, depth = 0): number {
  if (depth++ > MAX_TYPE_DEPTH) return ValueType.Any;
  switch (node.type) {
    case Type.Identifier:
      return variableOf(node).types | (isSettled(node) ? 0 : ValueType.Undefined);
    case Type.StringLiteral:
    case Type.TemplateLiteral:
      return ValueType.String;
    case Type.NumericLiteral:
      return ValueType.Number;
    case Type.BigIntLiteral:
      return ValueType.BigInt;
    case Type.BooleanLiteral:
      return ValueType.Boolean;
    case Type.NullLiteral:
      return ValueType.Null;
    case Type.RegExpLiteral:
    case Type.ArrayExpression:
    case Type.ObjectExpression:
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.ClassExpression:
    case Type.NewExpression:
      return ValueType.Object;
    case Type.UnaryExpression:
      if (node.operator === "!" || node.operator === "delete") return ValueType.Boolean;
      if (node.operator === "typeof") return ValueType.String;
      if (node.operator === "void") return ValueType.Undefined;
      return node.operator === "+" ? ValueType.Number : toNumeric(typesOf(node.argument, depth));
    case Type.UpdateExpression:
      return toNumeric(typesOf(node.argument, depth));
    case Type.BinaryExpression:
      return typesOfOperation(node, node.operator, depth);
    case Type.LogicalExpression:
      return typesOfOperation(node, node.operator, depth);
    case Type.AssignmentExpression:
      if (node.operator === "=") return typesOf(node.right, depth);
      return typesOfOperation(node, node.operator.slice(0, -1), depth);
    case Type.ConditionalExpression:
      return typesOf(node.consequent, depth) | typesOf(node.alternate, depth);
    case Type.SequenceExpression:
      return typesOf(node.expressions.at(-1)!, depth);
    case Type.CallExpression: {
      const name = builtInCalleeName(node);
      return name === undefined ? ValueType.Any : builtInResultType(name);
    }
    default:
      return ValueType.Any;
  }
}

/** Whether every value that `node` can have is one of `types`. */
export function isOfType(node: Node, types: number): boolean {
  return (typesOf(node) & ~types) === 0;
}

export function toNumeric(types: number): number {
  return types & (ValueType.BigInt | ValueType.Object) ? ValueType.Numeric : ValueType.Number;
}

function typesOfOperation(
  { left, right }: Pick<BinaryExpression | AssignmentExpression, "left" | "right">,
  operator: string,
  depth: number,
): number {
  switch (operator) {
    case "&&":
      return typesOf(left, depth) | typesOf(right, depth);
    case "||":
    case "??":
      return (typesOf(left, depth) & ~ValueType.Nullish) | typesOf(right, depth);
    case "+": {
      const second = typesOf(right, depth);
      if (second === ValueType.String) return second;
      const first = typesOf(left, depth);
      if (first === ValueType.String) return first;
      const mayConcatenate = (first | second) & (ValueType.String | ValueType.Object);
      return (toNumeric(first) & toNumeric(second)) | (mayConcatenate ? ValueType.String : 0);
    }
    case "-":
    case "*":
    case "/":
    case "%":
    case "**":
    case "<<":
    case ">>":
    case "|":
    case "^":
    case "&":
      // Mixing a number with a bigint throws, so one number is enough.
      if (toNumeric(typesOf(right, depth)) === ValueType.Number) return ValueType.Number;
      return toNumeric(typesOf(left, depth));
    case ">>>":
      return ValueType.Number;
    default:
      return ValueType.Boolean;
  }
}
