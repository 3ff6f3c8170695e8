/** Everything with a left side, an operator and a right side: `a = b`, `a: b`, `type A = B`. */
import {
  Type,
  type AssignmentExpression,
  type CallExpression,
  type Node,
  type TSTypeAliasDeclaration,
  type TSTypeParameter,
} from "../../syntax/nodes.ts";
import { hasComment, hasCommentAbove, isIgnored } from "../comments/attached.ts";
import { isStarred, Role } from "../../../text/comments/comment.ts";
import type { Context } from "../context.ts";
import {
  canBreak,
  group,
  indent,
  line,
  plainWidth,
  willBreak,
  type Doc,
} from "../../../doc/doc.ts";
import { groupIfBreakable, hang } from "../../../doc/shapes.ts";
import {
  annotationOf,
  isBinaryish,
  isConditional,
  isNamed,
  type Conditional,
} from "../node-kinds.ts";
import { isCurried } from "./arrows.ts";
import { hugsRightOperand } from "./binary.ts";
import { formatCuriousConditional } from "./curious-conditionals.ts";
import { complete, formatNode, formatShared } from "./node.ts";
import { isShortArgument } from "./simplicity.ts";
import { isCompactUnion } from "./unions.ts";

enum Layout {
  /** The right side moves to the next line only if its first piece does not fit. */
  Hanging,
  /** The right side moves to the next line unless all of it fits. */
  Below,
  /** The right side starts on the operator's line. */
  Beside,
  /** The same, and the left side is the first to break. */
  BreakLeft,
}

export function formatAssignment(
  node: Node,
  left: Doc,
  operator: string,
  right: Node | null,
  context: Context,
): Doc {
  if (right === null) return left;
  if (node.type === Type.AssignmentExpression && isLinkOfChain(node)) {
    return formatLink(left, operator, right, context);
  }
  // Formatting the value first tells whether it is laid out as a chain of calls.
  let value = isCurious(right, context) ? "" : formatNode(right, context);
  const layout = chooseLayout(node, left, right, context);
  if (isCurious(right, context))
    value = formatCuriousValue(right, layout !== Layout.Below, context);
  switch (layout) {
    case Layout.Hanging:
      return group([groupIfBreakable(left), operator, hang(value)]);
    case Layout.Below:
      return group([groupIfBreakable(left), operator, group(indent([line, value]))]);
    case Layout.Beside:
      return group([groupIfBreakable(left), operator, " ", value]);
    case Layout.BreakLeft:
      return group([left, operator, " ", group(value)]);
  }
}

function isCurious(value: Node, context: Context): value is Conditional {
  return context.options.experimentalTernaries && isConditional(value) && !isIgnored(value);
}

function formatCuriousValue(value: Conditional, isBeside: boolean, context: Context): Doc {
  return complete(value, formatCuriousConditional(value, isBeside, context), context);
}

/** An inner assignment of `a = b = c = d`. Two assignments alone are not a chain. */
export function isLinkOfChain(node: AssignmentExpression): boolean {
  const parent = node.parent!;
  if (parent.type !== Type.AssignmentExpression && parent.type !== Type.VariableDeclarator) {
    return false;
  }
  const outer = parent.parent!.type;
  return (
    node.right.type === Type.AssignmentExpression ||
    (outer !== Type.ExpressionStatement && outer !== Type.VariableDeclaration)
  );
}

function formatLink(left: Doc, operator: string, right: Node, context: Context): Doc {
  const value = isCurious(right, context)
    ? formatCuriousValue(right, true, context)
    : formatNode(right, context);
  if (right.type === Type.AssignmentExpression) return [group(left), operator, line, value];
  return [group(left), operator, isCurried(right) ? group(value) : indent([line, value])];
}

function chooseLayout(node: Node, left: Doc, right: Node, context: Context): Layout {
  const startsChain =
    right.type === Type.AssignmentExpression && right.right.type === Type.AssignmentExpression;
  if (startsChain || hasCommentAbove(right) || hasComment(right, Role.Leading, isStarred)) {
    return Layout.Below;
  }
  if (right.type === Type.TSUnionType && !isCompactUnion(right)) return Layout.Below;
  if (node.type === Type.ImportAttribute) return Layout.Beside;
  if (right.type === Type.CallExpression && isNamed(right.callee, "require")) return Layout.Beside;
  if (prefersBreakingLeft(node, left)) return Layout.BreakLeft;

  const hasShortKey =
    node.type === Type.Property && plainWidth(left) < context.options.tabWidth + 3;
  if (readsBetterBelow(right, hasShortKey, context)) return Layout.Below;
  if (node.type === Type.TSTypeAliasDeclaration && hasElaborateParameters(node)) {
    return Layout.BreakLeft;
  }
  return (hasShortKey || gainsNothingBelow(right)) && !canBreak(left)
    ? Layout.Beside
    : Layout.Hanging;
}

function hasElaborateParameters({ typeParameters }: TSTypeAliasDeclaration): boolean {
  return (
    typeParameters !== null &&
    typeParameters.params.length > 1 &&
    typeParameters.params.some(isElaborate)
  );
}

export function isElaborate(parameter: TSTypeParameter): boolean {
  return parameter.constraint !== null || parameter.default !== null;
}

function gainsNothingBelow({ type }: Node): boolean {
  return (
    type === Type.TemplateLiteral ||
    type === Type.TaggedTemplateExpression ||
    type === Type.BooleanLiteral ||
    type === Type.NumericLiteral ||
    type === Type.ClassExpression
  );
}

function prefersBreakingLeft(node: Node, left: Doc): boolean {
  if (node.type === Type.AssignmentExpression) return isBusyPattern(node.left);
  if (node.type !== Type.VariableDeclarator) return false;
  if (isBusyPattern(node.id)) return true;
  if (node.init!.type === Type.ArrowFunctionExpression && canBreak(left)) return true;
  const type = annotationOf(node.id)?.typeAnnotation;
  const typeArguments =
    type?.type === Type.TSTypeReference ? type.typeArguments?.params : undefined;
  return (
    typeArguments !== undefined &&
    typeArguments.length > 1 &&
    typeArguments.some(
      (argument) =>
        argument.type === Type.TSConditionalType ||
        (argument.type === Type.TSTypeReference && argument.typeArguments !== null),
    )
  );
}

/** More than two properties, one of which has a default or another name. */
function isBusyPattern(target: Node): boolean {
  return (
    target.type === Type.ObjectPattern &&
    target.properties.length > 2 &&
    target.properties.some(
      (property) =>
        property.type === Type.Property &&
        (!property.shorthand || property.value.type !== Type.Identifier),
    )
  );
}

function readsBetterBelow(right: Node, hasShortKey: boolean, context: Context): boolean {
  const { experimentalTernaries } = context.options;
  switch (right.type) {
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return !hugsRightOperand(right);
    case Type.SequenceExpression:
      return true;
    case Type.TSConditionalType:
      return experimentalTernaries || isGeneric(right.checkType) || isGeneric(right.extendsType);
    case Type.ConditionalExpression:
      return experimentalTernaries
        ? right.consequent.type === right.type || right.alternate.type === right.type
        : isBinaryish(right.test) && !hugsRightOperand(right.test);
    case Type.ClassExpression:
      return Boolean(right.decorators?.length);
  }
  if (hasShortKey) return false;
  const core = skipPrefixes(right);
  return core.type === Type.StringLiteral || hasNoGoodBreak(core, context);
}

function isGeneric(type: Node): boolean {
  if (type.type === Type.TSFunctionType) return type.typeParameters !== null;
  return type.type === Type.TSTypeReference && type.typeArguments !== null;
}

function skipPrefixes(expression: Node): Node {
  let node = expression;
  for (;;) {
    if (node.type === Type.TSNonNullExpression) node = node.expression;
    else if (node.type === Type.UnaryExpression || node.type === Type.AwaitExpression) {
      node = node.argument;
    } else if (node.type === Type.YieldExpression && node.argument !== null) node = node.argument;
    else return node;
  }
}

/** `a.b.c` or `a.b(c).d`: accesses and trivial calls, on a name or `this`. */
function hasNoGoodBreak(expression: Node, context: Context): boolean {
  let node = expression;
  for (;;) {
    if (node.type === Type.MemberExpression) node = node.object;
    else if (node.type === Type.ChainExpression || node.type === Type.TSNonNullExpression) {
      node = node.expression;
    } else if (node.type === Type.CallExpression && isTrivialCall(node, context))
      node = node.callee;
    else break;
  }
  return (
    node !== expression && (node.type === Type.Identifier || node.type === Type.ThisExpression)
  );
}

function isTrivialCall(call: CallExpression, context: Context): boolean {
  const { arguments: values, typeArguments } = call;
  if (values.length > 1 || context.callChains.has(call)) return false;
  if (values.length === 1 && !isShortArgument(values[0], context)) return false;
  if (typeArguments === null || typeArguments.params.length === 0) return true;
  const [{ type }] = typeArguments.params;
  return (
    typeArguments.params.length === 1 &&
    type !== Type.TSUnionType &&
    type !== Type.TSIntersectionType &&
    type !== Type.TSTypeLiteral &&
    !willBreak(formatShared(typeArguments, context))
  );
}
