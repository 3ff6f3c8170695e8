/** One round's visit to expressions: children first, then the rules for the node itself. */
import { isFunctionOrArrow } from "../../syntax/kinds.ts";
import {
  type ClassNode,
  type Expression,
  type Node,
  type Pattern,
  type Property,
  type SpreadElement,
  Type,
  type UnaryExpression,
} from "../../syntax/nodes.ts";
import { replaceChildren } from "../../syntax/walk.ts";
import { headOf, isAnonymous, isSpecialCallee } from "./analysis/shapes.ts";
import { variableIn } from "./analysis/variable.ts";
import { asPlainCallee, detached } from "./build.ts";
import { type Context, Use } from "./context.ts";
import { visitField, visitFunction, visitStaticBlock } from "./visit-functions.ts";

export function visitExpression(root: Expression, context: Context, use: Use): Expression {
  context.depth++;
  const result =
    headOf(root) === null
      ? visitOperand(root, context, use)
      : visitChain(root, context, use, false);
  context.depth--;
  return result;
}

/** Loops down the heads of a chain and back up, since it may be thousands of links long. */
function visitChain(root: Expression, context: Context, rootUse: Use, isOptional: boolean) {
  const { links, linkUses } = context;
  const base = links.length;
  let node = root;
  let use = rootUse;
  for (let head = headOf(node); head !== null; head = headOf(node)) {
    links.push(node);
    linkUses.push(use);
    isOptional &&= head.type === Type.MemberExpression || head.type === Type.CallExpression;
    use = isOptional ? Use.Reference : useOfHead(node, use);
    node = head;
  }
  let wasSpecial = use === Use.Callee && isSpecialCallee(node);
  node = visitOperand(node, context, use);
  while (links.length > base) {
    const link = links.pop()!;
    if (use === Use.Callee && !wasSpecial) node = asPlainCallee(node);
    use = linkUses.pop()!;
    visitRestOfLink(link, node, context, use);
    wasSpecial = link.type === Type.MemberExpression;
    node = context.simplify(link, use);
  }
  return node;
}

function useOfHead(node: Expression, use: Use): Use {
  if (node.type === Type.CallExpression || node.type === Type.TaggedTemplateExpression) {
    return Use.Callee;
  }
  if (node.type !== Type.LogicalExpression || node.operator === "??") return Use.Value;
  return use === Use.Test || use === Use.Discarded ? Use.Test : Use.Value;
}

function visitRestOfLink(link: Expression, head: Expression, context: Context, use: Use): void {
  switch (link.type) {
    case Type.BinaryExpression:
      link.left = head;
      link.right = visitExpression(link.right, context, Use.Value);
      return;
    case Type.LogicalExpression:
      link.left = head;
      link.right = visitExpression(link.right, context, useOfBranch(use));
      return;
    case Type.MemberExpression:
      link.object = head;
      if (link.computed) {
        link.property = visitExpression(link.property as Expression, context, Use.Value);
      }
      return;
    case Type.CallExpression:
      link.callee = head;
      return visitValues(link.arguments, context);
    case Type.TaggedTemplateExpression:
      link.tag = head;
      return visitValues(link.quasi.expressions, context);
  }
}

/** How the part whose value becomes the value of the whole is used. */
function useOfBranch(use: Use): Use {
  return use === Use.Test || use === Use.Discarded ? use : Use.Value;
}

function visitValues(values: (Expression | SpreadElement | null)[], context: Context): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value?.type === Type.SpreadElement) {
      value.argument = visitExpression(value.argument, context, Use.Value);
    } else if (value !== null) values[index] = visitExpression(value, context, Use.Value);
  }
}

function visitOperand(node: Expression, context: Context, use: Use): Expression {
  switch (node.type) {
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.NullLiteral:
    case Type.ThisExpression:
    case Type.MetaProperty:
      return node;
    case Type.Identifier: {
      const result = context.simplify(node, use);
      // A function that moves up from further down has not had its visit yet.
      return isFunctionOrArrow(result) ? visitOperand(result, context, use) : result;
    }
    case Type.BooleanLiteral:
      break;
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
      visitFunction(node, context);
      break;
    case Type.ClassExpression:
      visitClass(node, context);
      break;
    case Type.AssignmentExpression:
      node.left = visitTarget(node.left, context);
      node.right = visitNamedValue(node.right, context);
      break;
    case Type.UpdateExpression:
      node.argument = visitTarget(node.argument as Pattern, context) as Expression;
      break;
    case Type.UnaryExpression:
      node.argument = visitUnaryOperand(node, context);
      break;
    case Type.ConditionalExpression:
      node.test = visitExpression(node.test, context, Use.Test);
      node.consequent = visitExpression(node.consequent, context, useOfBranch(use));
      node.alternate = visitExpression(node.alternate, context, useOfBranch(use));
      break;
    case Type.SequenceExpression: {
      const { expressions } = node;
      for (let index = 0, last = expressions.length - 1; index <= last; index++) {
        const partUse = index < last ? Use.Discarded : useOfBranch(use);
        expressions[index] = visitExpression(expressions[index], context, partUse);
      }
      break;
    }
    case Type.ChainExpression:
      node.expression = visitChain(node.expression, context, Use.Reference, true) as never;
      break;
    case Type.ArrayExpression:
      visitValues(node.elements, context);
      break;
    case Type.NewExpression:
      node.callee = visitExpression(node.callee, context, Use.Value);
      visitValues(node.arguments, context);
      break;
    case Type.TemplateLiteral:
      visitValues(node.expressions, context);
      break;
    case Type.ObjectExpression:
      for (const part of node.properties) visitProperty(part, context);
      break;
    default:
      visitChildren(node, context);
  }
  return context.simplify(node, use);
}

function visitChildren(node: Node, context: Context): void {
  replaceChildren(node, (child) => visitExpression(child as Expression, context, Use.Value));
}

/** A value that lends its target's name to an anonymous function. */
export function visitNamedValue(node: Expression, context: Context): Expression {
  if (!context.keepsNames || isFunctionOrArrow(node) || node.type === Type.ClassExpression) {
    return visitExpression(node, context, Use.Value);
  }
  const result = visitExpression(node, context, Use.Value);
  return isAnonymous(result) ? detached(result) : result;
}

/** `delete` and `typeof` treat a reference otherwise than its value. */
function visitUnaryOperand({ operator, argument }: UnaryExpression, context: Context): Expression {
  if (operator === "!") return visitExpression(argument, context, Use.Test);
  if (operator === "void") return visitExpression(argument, context, Use.Discarded);
  const wasName = argument.type === Type.Identifier;
  if (operator !== "delete") {
    const result = visitExpression(argument, context, Use.Value);
    const isGlobal = variableIn(result)?.kind === "global";
    return operator === "typeof" && isGlobal && result !== argument ? detached(result) : result;
  }
  if (wasName) return argument;
  if (isSpecialCallee(argument)) return visitExpression(argument, context, Use.Reference);
  const result = visitExpression(argument, context, Use.Value);
  return result.type === Type.Identifier || isSpecialCallee(result) ? detached(result) : result;
}

function visitProperty(node: Property | SpreadElement, context: Context): void {
  if (node.type === Type.SpreadElement) return visitChildren(node, context);
  visitKey(node, context);
  const value = node.value as Expression;
  if (node.method || node.kind !== "init") visitFunction(value as never, context);
  else node.value = visitNamedValue(value, context);
}

function visitKey(node: Pick<Property, "key" | "computed">, context: Context): void {
  if (node.computed) node.key = visitExpression(node.key as Expression, context, Use.Value);
}

export function visitTarget<N extends Node | null>(node: N, context: Context): N {
  switch (node?.type) {
    case Type.MemberExpression:
    case Type.CallExpression:
      return visitExpression(node, context, Use.Reference) as N;
    case Type.ObjectPattern:
      for (const part of node.properties) visitTarget(part, context);
      break;
    case Type.ArrayPattern:
      node.elements = node.elements.map((part) => visitTarget(part, context));
      break;
    case Type.Property:
      visitKey(node, context);
      node.value = visitTarget(node.value, context);
      break;
    case Type.AssignmentPattern:
      node.left = visitTarget(node.left, context);
      node.right = visitNamedValue(node.right, context);
      break;
    case Type.RestElement:
      node.argument = visitTarget(node.argument, context);
  }
  return node;
}

export function visitClass(node: ClassNode, context: Context): void {
  // The heritage and the keys are strict code, even in a sloppy function.
  const { frame } = context;
  const { isSealed } = frame;
  frame.isSealed ||= !frame.isStrict;
  if (node.superClass !== null) {
    node.superClass = visitExpression(node.superClass, context, Use.Value);
  }
  for (const member of node.body.body) {
    if (member.type === Type.StaticBlock || member.type === Type.TSIndexSignature) continue;
    visitKey(member, context);
  }
  frame.isSealed = isSealed;
  for (const member of node.body.body) {
    if (member.type === Type.StaticBlock) visitStaticBlock(member, context);
    else if (member.type === Type.PropertyDefinition) visitField(member, context);
    else if (member.type === Type.MethodDefinition) visitFunction(member.value as never, context);
  }
}
