/** The usage walk through expressions and patterns. */
import { isFunctionOrArrow } from "../../../syntax/kinds.ts";
import {
  type AssignmentExpression,
  type CallExpression,
  type MemberExpression,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { forEachChild } from "../../../syntax/walk.ts";
import { noteIteration } from "./repetition.ts";
import { hasNoSpread, headOf } from "./shapes.ts";
import { typesOf } from "./types.ts";
import { INCREMENTED, type Usage } from "./usage.ts";
import { ValueType } from "./value-type.ts";
import { variableIn, variableOf } from "./variable.ts";
import { walkClassHead, walkClassMembers, walkFunction } from "./walk-functions.ts";

export function walkExpression(root: Node, usage: Usage): void {
  if (root.type === Type.Identifier) return void usage.read(root);
  const { chain } = usage;
  const base = chain.length;
  let node: Node = root;
  for (let head = headOf(node); head !== null && !isCalledOnTheSpot(node); head = headOf(node)) {
    chain.push(node);
    node = head;
  }
  walkOperand(node, usage);
  while (chain.length > base) walkRestOfLink(chain.pop()!, usage);
}

/** An expression that may not be evaluated. */
export function walkPerhaps(node: Node | null, usage: Usage): void {
  if (node === null) return;
  const before = usage.written.length;
  walkExpression(node, usage);
  usage.forgetWritesSince(before);
}

function isCalledOnTheSpot(node: Node): boolean {
  return node.type === Type.CallExpression && isFunctionOrArrow(node.callee);
}

/** All of a link but its head, which is done. */
function walkRestOfLink(node: Node, usage: Usage): void {
  switch (node.type) {
    case Type.BinaryExpression:
      return walkExpression(node.right, usage);
    case Type.LogicalExpression:
      return walkPerhaps(node.right, usage);
    case Type.MemberExpression:
      if (node.computed) walkExpression(node.property, usage);
      else if (!node.optional) variableIn(node.object)?.members?.push(node);
      return;
    case Type.CallExpression:
      noteCall(node, usage);
      for (const value of node.arguments) walkExpression(value, usage);
      return noteIteration(node, usage.calledInLoops);
    case Type.TaggedTemplateExpression:
      if (node.tag.type === Type.MemberExpression) keepWhole(node.tag);
      return walkExpression(node.quasi, usage);
  }
}

function noteCall({ callee }: CallExpression, usage: Usage): void {
  if (callee.type === Type.Identifier) {
    variableOf(callee).calls++;
    if (usage.loops.length > 0) usage.calledInLoops.add(variableOf(callee));
    if (callee.name !== "eval") return;
    usage.sealAllAround();
    usage.useCallState(true);
  } else if (callee.type === Type.MemberExpression) {
    if (variableIn(callee.object)?.members) usage.context.methodCalls.add(callee);
  }
}

/** The object of this member is used as more than a bag of values. */
function keepWhole(node: MemberExpression): void {
  const variable = variableIn(node.object);
  if (variable !== null) variable.members = null;
}

function walkOperand(node: Node, usage: Usage): void {
  switch (node.type) {
    case Type.Identifier:
      return void usage.read(node);
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BooleanLiteral:
    case Type.NullLiteral:
      return;
    case Type.ThisExpression:
    case Type.Super:
    case Type.MetaProperty:
      return usage.useCallState(false);
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
      return walkFunction(node, usage, null);
    case Type.CallExpression:
      return walkImmediateCall(node, usage);
    case Type.ClassExpression:
      walkClassHead(node, usage);
      if (node.id !== null) usage.initialize(node.id, ValueType.Object, null);
      return walkClassMembers(node, usage);
    case Type.AssignmentExpression:
      return walkAssignment(node, usage);
    case Type.UpdateExpression:
      if (node.argument.type !== Type.Identifier) return walkPattern(node.argument, usage, false);
      usage.read(node.argument);
      return usage.assign(node.argument, INCREMENTED, null);
    case Type.UnaryExpression:
      walkExpression(node.argument, usage);
      if (node.operator === "delete" && node.argument.type === Type.MemberExpression) {
        keepWhole(node.argument);
      }
      return;
    case Type.ConditionalExpression:
      walkExpression(node.test, usage);
      walkPerhaps(node.consequent, usage);
      return walkPerhaps(node.alternate, usage);
    case Type.ChainExpression:
      return walkPerhaps(node.expression, usage);
    case Type.SequenceExpression:
      for (const part of node.expressions) walkExpression(part, usage);
      return;
    case Type.ObjectExpression:
      for (const part of node.properties) walkOperand(part, usage);
      return;
    case Type.Property:
      if (node.computed) walkExpression(node.key, usage);
      return walkExpression(node.value, usage);
    default:
      return walkChildren(node, usage);
  }
}

function walkChildren(node: Node, usage: Usage): void {
  forEachChild(node, (child) => walkExpression(child, usage));
}

/** The body runs after the arguments, and is given them, unless it can call itself too. */
function walkImmediateCall({ callee, arguments: values }: CallExpression, usage: Usage): void {
  for (const value of values) walkExpression(value, usage);
  if (!isFunctionOrArrow(callee)) return;
  const isOnlyCall =
    callee.type === Type.ArrowFunctionExpression ||
    (callee.id === null && !usage.context.input.usesCallee);
  walkFunction(callee, usage, isOnlyCall && hasNoSpread(values) ? values : null);
}

function walkAssignment(node: AssignmentExpression, usage: Usage): void {
  const { operator, left, right } = node;
  if (left.type === Type.ObjectPattern || left.type === Type.ArrayPattern) {
    walkExpression(right, usage);
    return walkPattern(left, usage, false);
  }
  if (left.type !== Type.Identifier) walkPattern(left, usage, false);
  else if (operator !== "=") usage.read(left);
  const before = usage.written.length;
  walkExpression(right, usage);
  if (left.type === Type.Identifier) {
    usage.assign(left, typesOf(node), operator === "=" ? node : null);
  }
  if (operator === "&&=" || operator === "||=" || operator === "??=")
    usage.forgetWritesSince(before);
}

export function walkPattern(node: Node | null, usage: Usage, isDeclaration: boolean): void {
  switch (node?.type) {
    case undefined:
      return;
    case Type.Identifier:
      if (isDeclaration) return usage.initialize(node, ValueType.Any, null);
      return usage.assign(node, ValueType.Any, null);
    case Type.ObjectPattern:
      for (const part of node.properties) walkPattern(part, usage, isDeclaration);
      return;
    case Type.ArrayPattern:
      for (const part of node.elements) walkPattern(part, usage, isDeclaration);
      return;
    case Type.Property:
      if (node.computed) walkExpression(node.key, usage);
      return walkPattern(node.value, usage, isDeclaration);
    case Type.AssignmentPattern:
      // A member's object is evaluated before the default, and a name is written after it.
      if (node.left.type === Type.MemberExpression) walkPattern(node.left, usage, false);
      walkPerhaps(node.right, usage);
      if (node.left.type !== Type.MemberExpression) walkPattern(node.left, usage, isDeclaration);
      return;
    case Type.RestElement:
      return walkPattern(node.argument, usage, isDeclaration);
    default:
      walkExpression(node!, usage);
      if (node?.type === Type.MemberExpression && variableIn(node.object)?.members) {
        usage.context.memberWrites.add(node);
      }
  }
}
