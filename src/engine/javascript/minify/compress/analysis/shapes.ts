/** Questions that the shape of the tree answers by itself. */
import {
  type Argument,
  type Expression,
  type Identifier,
  type MemberExpression,
  type Node,
  type Property,
  Type,
  type UnaryExpression,
} from "../../../syntax/nodes.ts";
import { variableOf } from "./variable.ts";

/**
 * How far a question about an expression looks down before it gives the cautious answer. It keeps
 * a chain of 20,000 terms off the stack, and linear.
 */
export const MAX_DEPTH = 48;

/** The operand along which a chain such as `a + b + c` or `a.b().c` grows. It runs first. */
export function headOf(node: Node): Expression | null {
  switch (node.type) {
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return node.left as Expression;
    case Type.MemberExpression:
      return node.object as Expression;
    case Type.CallExpression:
      return node.callee as Expression;
    case Type.TaggedTemplateExpression:
      return node.tag;
    default:
      return null;
  }
}

/** It takes its `name` from what it is assigned to. */
export function isAnonymous(node: Node): boolean {
  if (node.type === Type.ArrowFunctionExpression) return true;
  const canBeNamed = node.type === Type.FunctionExpression || node.type === Type.ClassExpression;
  return canBeNamed && node.id === null;
}

export function isNot(node: Node): node is UnaryExpression & { operator: "!" } {
  return node.type === Type.UnaryExpression && node.operator === "!";
}

/** `void 0` */
export function isUndefined(node: Node | null): boolean {
  return (
    node?.type === Type.UnaryExpression &&
    node.operator === "void" &&
    node.argument.type === Type.NumericLiteral
  );
}

/** A primitive, written out. */
export function isLiteral(node: Node): boolean {
  switch (node.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BigIntLiteral:
    case Type.BooleanLiteral:
    case Type.NullLiteral:
      return true;
    case Type.UnaryExpression:
      return node.operator !== "delete" && node.argument.type === Type.NumericLiteral;
    default:
      return false;
  }
}

export function hasNoSpread(values: readonly (Argument | null)[]): values is Expression[] {
  for (const value of values) if (value?.type === Type.SpreadElement) return false;
  return true;
}

/** The last part of a sequence, or the expression itself. */
export function lastOf(node: Expression): Expression {
  return node.type === Type.SequenceExpression ? node.expressions.at(-1)! : node;
}

export function partsOf(node: Expression): Expression[] {
  return node.type === Type.SequenceExpression ? node.expressions : [node];
}

/** All of a sequence but its last part. */
export function leadingPartsOf(node: Expression): Expression[] {
  return node.type === Type.SequenceExpression ? node.expressions.slice(0, -1) : [];
}

/** Whether `?:` nests so deeply in `node` that no rewrite may add a level. */
export function isDeepChoice(node: Expression | null, room = MAX_DEPTH): boolean {
  if (room === 0) return true;
  switch (node?.type) {
    case Type.ConditionalExpression:
      return isDeepChoice(node.alternate, room - 1) || isDeepChoice(node.consequent, room - 1);
    case Type.LogicalExpression:
      return isDeepChoice(node.right, room - 1);
    case Type.AssignmentExpression:
      return isDeepChoice(node.right, room - 1);
    case Type.SequenceExpression:
      return isDeepChoice(lastOf(node), room);
    default:
      return false;
  }
}

/** As a callee it is more than its value: it passes a `this`, or is a direct `eval`. */
export function isSpecialCallee(node: Node): boolean {
  if (node.type === Type.Identifier) return node.name === "eval" || variableOf(node).isDynamic;
  const inner = node.type === Type.ChainExpression ? node.expression : node;
  return inner.type === Type.MemberExpression;
}

/** The key that a member or a property names, where that is fixed. */
export function keyOf(node: MemberExpression | Property): string | undefined {
  const key = node.type === Type.Property ? node.key : node.property;
  if (key.type === Type.Identifier) return node.computed ? undefined : key.name;
  if (key.type === Type.StringLiteral || key.type === Type.NumericLiteral) return String(key.value);
  return undefined;
}

/** "a.b.c" for `a.b["c"]`, and "" for what is more than names and fixed keys. */
export function pathOf(root: Node): string {
  let suffix = "";
  let node = root;
  for (; node.type === Type.MemberExpression; node = node.object) {
    const key = keyOf(node);
    if (key === undefined) return "";
    suffix = `.${key}${suffix}`;
  }
  if (node.type === Type.MetaProperty) return `${node.meta.name}.${node.property.name}${suffix}`;
  return node.type === Type.Identifier ? node.name + suffix : "";
}

/** Calls `visit` on each name that a pattern declares or assigns to. */
export function forEachTarget(node: Node | null, visit: (name: Identifier) => void): void {
  switch (node?.type) {
    case Type.Identifier:
      return visit(node);
    case Type.ObjectPattern:
      return node.properties.forEach((part) => forEachTarget(part, visit));
    case Type.ArrayPattern:
      return node.elements.forEach((part) => forEachTarget(part, visit));
    case Type.Property:
      return forEachTarget(node.value, visit);
    case Type.AssignmentPattern:
      return forEachTarget(node.left, visit);
    case Type.RestElement:
      return forEachTarget(node.argument, visit);
    case Type.VariableDeclaration:
      return node.declarations.forEach(({ id }) => forEachTarget(id, visit));
  }
}

/** Whether `node` is assigned to or deleted. Needs parents. */
export function isWritten(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case Type.AssignmentExpression:
    case Type.AssignmentPattern:
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return parent.left === node;
    case Type.UnaryExpression:
      return parent.operator === "delete";
    case Type.Property:
      return parent.value === node && parent.parent!.type === Type.ObjectPattern;
    case Type.UpdateExpression:
    case Type.ArrayPattern:
    case Type.RestElement:
      return true;
    default:
      return false;
  }
}
