/** Small questions about nodes that several rules ask. */
import { isEquality, isFunction } from "../../syntax/kinds.ts";
import {
  type Expression,
  type Identifier,
  type MemberExpression,
  type MethodDefinition,
  type Node,
  type Property,
  type PropertyDefinition,
  type StringLiteral,
  type TSMethodSignature,
  Type,
} from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";

/** Undefined for anything but a literal. */
export function truthOfLiteral(node: Node): boolean | undefined {
  switch (node.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BigIntLiteral:
    case Type.BooleanLiteral:
      return Boolean(node.value);
    case Type.NullLiteral:
    case Type.RegExpLiteral:
      return node.type === Type.RegExpLiteral;
    default:
      return undefined;
  }
}

export function isComparison(operator: string): boolean {
  switch (operator) {
    case "<":
    case "<=":
    case ">":
    case ">=":
      return true;
    default:
      return isEquality(operator);
  }
}

export function isLogicalAssignment(operator: string): boolean {
  return operator === "&&=" || operator === "||=" || operator === "??=";
}

/** Whether `node` is that name, which neither the file declares nor the settings turn off. */
export function isGlobal(node: Node, name: string): boolean {
  if (node.type !== Type.Identifier || node.name !== name) return false;
  return node.binding?.kind === "global" && node.binding.meanings !== 0;
}

export function isNullish(node: Node): boolean {
  return (
    node.type === Type.NullLiteral ||
    isGlobal(node, "undefined") ||
    (node.type === Type.UnaryExpression && node.operator === "void")
  );
}

export function withoutChain(node: Node): Node {
  return node.type === Type.ChainExpression ? node.expression : node;
}

/** The ChainExpression around `node`, or else `node`. */
export function withChain(node: Node): Node {
  return node.parent!.type === Type.ChainExpression ? node.parent! : node;
}

/** What a literal, or a template without substitutions, is as a property name. */
export function literalText(node: Node): string | undefined {
  switch (node.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BigIntLiteral:
    case Type.BooleanLiteral:
      return String(node.value);
    case Type.NullLiteral:
      return "null";
    case Type.RegExpLiteral:
      return `/${node.pattern}/${node.regexFlags}`;
    case Type.TemplateLiteral:
      return node.expressions.length === 0 ? (node.quasis[0].cooked ?? undefined) : undefined;
    default:
      return undefined;
  }
}

/** Undefined for a private name, and for a key that only running the code would tell. */
export function keyName(
  node: Property | MethodDefinition | PropertyDefinition | MemberExpression | TSMethodSignature,
): string | undefined {
  const key = node.type === Type.MemberExpression ? node.property : node.key;
  return key.type === Type.Identifier && !node.computed ? key.name : literalText(key);
}

/** "Object.assign" for a member of a global, however it is spelled. */
export function globalMemberName(node: Node): string | undefined {
  const member = withoutChain(node);
  if (member.type !== Type.MemberExpression) return undefined;
  const { object } = member;
  if (object.type !== Type.Identifier || !isGlobal(object, object.name)) return undefined;
  return `${object.name}.${keyName(member)}`;
}

/** The name of the method in `a.name()`. */
export function calledMethod(callee: Node): string | undefined {
  const member = withoutChain(callee);
  return member.type === Type.MemberExpression ? keyName(member) : undefined;
}

export function lastOfSequence(node: Node): Node {
  return node.type === Type.SequenceExpression ? node.expressions.at(-1)! : node;
}

/** The condition of an `if`, a loop or a `? :`. */
export function testOf(node: Node): Expression | null {
  switch (node.type) {
    case Type.IfStatement:
    case Type.ConditionalExpression:
    case Type.WhileStatement:
    case Type.DoWhileStatement:
    case Type.ForStatement:
      return node.test;
    default:
      return null;
  }
}

export const CONDITIONALS = [
  Type.IfStatement,
  Type.ConditionalExpression,
  Type.WhileStatement,
  Type.DoWhileStatement,
  Type.ForStatement,
] as const;

/** Whether `node` is written by the assignment, loop or pattern that holds it. */
export function isAssignmentTarget(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case Type.AssignmentExpression:
    case Type.AssignmentPattern:
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return parent.left === node;
    case Type.Property:
      return parent.value === node && parent.parent!.type === Type.ObjectPattern;
    default:
      return parent.type === Type.ArrayPattern || parent.type === Type.RestElement;
  }
}

export function hasEscapes({ raw, value }: StringLiteral): boolean {
  // An escape is always longer than what it stands for.
  return raw!.length !== value.length + 2;
}

/** Whether `root` has a `yield` outside the functions in it. */
export function containsYield(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= node.type === Type.YieldExpression;
    return !found && !isFunction(node);
  });
  return found;
}

export function startsStatement(node: Node): boolean {
  for (let outer = node.parent; outer?.start === node.start; outer = outer.parent) {
    if (outer.type === Type.ExpressionStatement) return true;
  }
  return false;
}

/** The name in `import { "a" as b }`, or in `export { a }`. */
export function moduleNameOf(node: Identifier | StringLiteral): string {
  return node.type === Type.Identifier ? node.name : node.value;
}

/** Whether the name is what `typeof` is applied to in a type, as `a` is in `typeof a.b`. */
export function isInTypeQuery(name: Node): boolean {
  let outer = name.parent!;
  while (outer.type === Type.TSQualifiedName) outer = outer.parent!;
  return outer.type === Type.TSTypeQuery;
}

/** The nearest node around `node` that passes `test`. */
export function findAncestor(node: Node, test: (outer: Node) => boolean): Node | null {
  let outer = node.parent;
  while (outer !== null && !test(outer)) outer = outer.parent;
  return outer;
}
