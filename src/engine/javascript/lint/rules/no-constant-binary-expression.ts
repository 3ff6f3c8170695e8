import { isEquality, isFunction, isLiteral } from "../../syntax/kinds.ts";
import {
  type BinaryExpression,
  type LogicalExpression,
  type Node,
  Type,
} from "../../syntax/nodes.ts";
import { fixedPrefixes, hasFixedTruth } from "../analysis/constants.ts";
import {
  isComparison,
  isGlobal,
  isLogicalAssignment,
  isNullish,
  lastOfSequence,
} from "../analysis/nodes.ts";
import type { Context } from "../context.ts";
import { isBuiltIn } from "../known-globals.ts";
import { defineRule } from "../rule.ts";

export const noConstantBinaryExpression = defineRule({
  name: "no-constant-binary-expression",
  why: "The result is the same whatever the program's data, so this does not test what it seems to.",
  hint: 'Check the operands, and whether parentheses are missing: "a + b ?? c" is "(a + b) ?? c".',
  types: [Type.BinaryExpression, Type.LogicalExpression],

  node(node, context) {
    if (node.type === Type.LogicalExpression) checkShortCircuit(node, context);
    else if (isEquality(node.operator)) checkEquality(node, context);
  },
});

function checkShortCircuit(node: LogicalExpression, context: Context): void {
  if (node.operator === "??" && hasFixedNullishness(node.left)) {
    context.report(node.left, 'The left side of "??" is always nullish, or never.');
  }
  // A chain is judged once, from its top.
  const parent = node.parent!;
  if (parent.type === Type.LogicalExpression && parent.left === node) return;
  for (const prefix of fixedPrefixes(node)) {
    const { operator } = prefix.parent as LogicalExpression;
    if (operator === "??") continue;
    context.report(prefix, `The left side of "${operator}" is always truthy, or never.`);
  }
}

function checkEquality({ left, right, operator }: BinaryExpression, context: Context): void {
  const isStrict = operator.length === 3;
  const fixed = isDecidedBy(right, left, isStrict)
    ? right
    : isDecidedBy(left, right, isStrict) && left;
  if (fixed) return context.report(fixed, `This "${operator}" always gives the same answer.`);

  const isLeftNew = isAlwaysNew(left);
  if (isStrict ? isLeftNew || isAlwaysNew(right) : isLeftNew && isAlwaysNew(right)) {
    context.report(isLeftNew ? left : right, "A new object is never equal to another object.", {
      hint: "Compare the contents instead, as in list.length === 0.",
    });
  }
}

/** Whether the form of `operand` alone tells how it compares with `other`. */
function isDecidedBy(operand: Node, other: Node, isStrict: boolean): boolean {
  if (isNullish(other)) return hasFixedNullishness(operand);
  if (!isFixedBoolean(other)) return false;
  const value = resultOf(operand);
  return isFixedBoolean(value) || (isStrict ? isNeverBoolean(value) : hasFixedLooseValue(value));
}

/** The part of `(a, b)` or `a = b` that gives the value. */
function resultOf(node: Node): Node {
  if (node.type === Type.SequenceExpression) return resultOf(lastOfSequence(node));
  return node.type === Type.AssignmentExpression && node.operator === "="
    ? resultOf(node.right)
    : node;
}

function isConversion(node: Node, ...names: string[]): boolean {
  return node.type === Type.CallExpression && names.some((name) => isGlobal(node.callee, name));
}

function isFixedBoolean(node: Node): boolean {
  const isBoolean =
    node.type === Type.BooleanLiteral ||
    (node.type === Type.UnaryExpression && node.operator === "!") ||
    isConversion(node, "Boolean");
  return isBoolean && hasFixedTruth(node);
}

function isObjectLiteral(node: Node): boolean {
  return (
    node.type === Type.ObjectExpression ||
    node.type === Type.ArrayExpression ||
    node.type === Type.ClassExpression ||
    node.type === Type.RegExpLiteral ||
    isFunction(node)
  );
}

function isNeverBoolean(node: Node): boolean {
  switch (node.type) {
    case Type.NewExpression:
    case Type.TemplateLiteral:
    case Type.UpdateExpression:
      return true;
    case Type.UnaryExpression:
      return node.operator !== "!" && node.operator !== "delete";
    case Type.BinaryExpression:
      return !isComparison(node.operator) && !node.operator.startsWith("in");
    case Type.AssignmentExpression:
      return !isLogicalAssignment(node.operator);
    default:
      return (
        isLiteral(node) ||
        isObjectLiteral(node) ||
        isNullish(node) ||
        isConversion(node, "String", "Number")
      );
  }
}

/** Whether `node == true` is always the same. `[a] == true` depends on `a`; `[a, b]` does not. */
function hasFixedLooseValue(node: Node): boolean {
  switch (node.type) {
    case Type.ArrayExpression: {
      const items = node.elements.filter(
        (item) => item !== null && item.type !== Type.SpreadElement,
      );
      return node.elements.length === 0 || items.length > 1;
    }
    case Type.TemplateLiteral:
      return node.expressions.length === 0;
    case Type.UnaryExpression:
      return node.operator === "void" || node.operator === "typeof";
    default:
      return isLiteral(node) || isObjectLiteral(node) || isNullish(node);
  }
}

function hasFixedNullishness(operand: Node): boolean {
  const node = resultOf(operand);
  switch (node.type) {
    case Type.LogicalExpression:
      return (
        node.operator === "??" &&
        !isNullish(resultOf(node.right)) &&
        hasFixedNullishness(node.right)
      );
    case Type.UnaryExpression:
    case Type.BinaryExpression:
      return true;
    default:
      return isNeverBoolean(node) || isConversion(node, "Boolean");
  }
}

function isAlwaysNew(operand: Node): boolean {
  const node = resultOf(operand);
  if (node.type === Type.ConditionalExpression) {
    return isAlwaysNew(node.consequent) && isAlwaysNew(node.alternate);
  }
  if (node.type !== Type.NewExpression) return isObjectLiteral(node);
  // Anyone else's constructor may return an object that it made earlier.
  const { callee } = node;
  return callee.type === Type.Identifier && isGlobal(callee, callee.name) && isBuiltIn(callee.name);
}
