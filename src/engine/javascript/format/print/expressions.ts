/** The expressions that are too small for a file of their own. */
import {
  Type,
  type ArrayPattern,
  type AssignmentPattern,
  type AwaitExpression,
  type Identifier,
  type MemberExpression,
  type Node,
  type ObjectPattern,
  type ParenthesizedExpression,
  type RestElement,
  type SequenceExpression,
  type UnaryExpression,
  type UpdateExpression,
  type YieldExpression,
} from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import {
  group,
  indent,
  join,
  line,
  lineSuffixBoundary,
  softline,
  text,
  type Doc,
} from "../../../doc/doc.ts";
import { commaLine, softIndent } from "../../../doc/shapes.ts";
import {
  isCallee,
  isMemberObject,
  isOptionalChain,
  outermostStartingWith,
  skipChainWrappers,
} from "../node-kinds.ts";
import { withParameterDecorators } from "./decorators.ts";
import { formatEach, formatNode } from "./node.ts";
import { formatReturnedValue } from "./statements.ts";
import { formatAnnotation } from "./typescript.ts";

export function formatIdentifier(node: Identifier, context: Context): Doc {
  const name = context.isPlainAscii ? node.name : text(node.name);
  return context.isTypeScript || node.decorators !== null
    ? formatBinding(node, name, context)
    : name;
}

/** Adds the decorators, `?`, `!` and type that a name or a pattern may have. */
export function formatBinding(
  node: Identifier | ArrayPattern | RestElement,
  target: Doc,
  context: Context,
): Doc {
  const isPlain = node.typeAnnotation === null && !node.optional;
  return withParameterDecorators(
    node,
    isPlain ? target : [target, formatBindingType(node, context)],
    context,
  );
}

export function formatBindingType(
  node: Identifier | ArrayPattern | ObjectPattern | RestElement,
  context: Context,
): Doc {
  const parent = node.parent!;
  const isDefinite = parent.type === Type.VariableDeclarator && parent.definite;
  return [
    node.optional ? "?" : isDefinite ? "!" : "",
    formatAnnotation(node.typeAnnotation, context),
  ];
}

export function formatDefault(node: AssignmentPattern, context: Context): Doc {
  const doc = [formatNode(node.left, context), " = ", formatNode(node.right, context)];
  return withParameterDecorators(node, doc, context);
}

export function formatDotted(left: Node, right: Node, context: Context): Doc {
  return [formatNode(left, context), ".", formatNode(right, context)];
}

export function formatUnary({ operator, argument }: UnaryExpression, context: Context): Doc {
  const prefix = operator.length > 1 ? operator + " " : operator;
  const operand = formatNode(argument, context);
  return [prefix, argument.comments === null ? operand : group(["(", softIndent(operand), ")"])];
}

export function formatUpdate(node: UpdateExpression, context: Context): Doc {
  const operand = formatNode(node.argument, context);
  return node.prefix ? [node.operator, operand] : [operand, node.operator];
}

export function formatYield({ delegate, argument }: YieldExpression, context: Context): Doc {
  const keyword = delegate ? "yield*" : "yield";
  if (argument === null) return keyword;
  return [keyword, " ", formatReturnedValue(argument, context)];
}

export function formatAwait(node: AwaitExpression, context: Context): Doc {
  const doc = ["await ", formatNode(node.argument, context)];
  if (!isMemberObject(node) && !(isCallee(node) && node.parent!.type === Type.CallExpression)) {
    return doc;
  }
  // In `await (await a).b`, the outer one decides for both.
  const startsAwait = outermostStartingWith(node).parent!.type === Type.AwaitExpression;
  return startsAwait ? softIndent(doc) : group(softIndent(doc));
}

export function formatSequence(node: SequenceExpression, context: Context): Doc {
  const items = formatEach(node.expressions, context);
  switch (node.parent!.type) {
    case Type.ExpressionStatement:
    case Type.ForStatement:
      return group([items[0], ",", indent([line, join(commaLine, items.slice(1))])]);
    case Type.ReturnStatement:
    case Type.ThrowStatement:
    case Type.YieldExpression:
    case Type.ArrowFunctionExpression:
    case Type.UnaryExpression:
      return group(softIndent(join(commaLine, items)));
    default:
      return group(join(commaLine, items));
  }
}

export function formatJsdocCast({ expression }: ParenthesizedExpression, context: Context): Doc {
  const inner = formatNode(expression, context);
  const hasBrackets =
    expression.type === Type.ObjectExpression || expression.type === Type.ArrayExpression;
  return hasBrackets && expression.comments === null
    ? ["(", inner, ")"]
    : group(["(", softIndent(inner), ")"]);
}

export function formatMember(node: MemberExpression, context: Context): Doc {
  const object = formatNode(node.object, context);
  const access = formatAccess(node, context);
  if (context.callChains.size > 0 && context.callChains.has(node.object)) {
    context.callChains.add(node);
  }
  return [
    object,
    lineSuffixBoundary,
    staysOnObject(node, context) ? access : group(indent([softline, access])),
  ];
}

/** `.name` or `[key]` */
export function formatAccess(
  { property, computed, optional }: MemberExpression,
  context: Context,
): Doc {
  const key = formatNode(property, context);
  if (!computed) return [optional ? "?." : ".", key];
  const open = optional ? "?.[" : "[";
  return property.type === Type.NumericLiteral
    ? [open, key, "]"]
    : group([open, softIndent(key), "]"]);
}

function staysOnObject(node: MemberExpression, context: Context): boolean {
  if (node.computed) return true;
  let parent = node.parent!;
  while (parent.type === Type.ChainExpression || parent.type === Type.TSNonNullExpression) {
    parent = parent.parent!;
  }
  const isPair = node.object.type === Type.Identifier && node.property.type === Type.Identifier;
  if (isPair && parent.type !== Type.MemberExpression) return true;

  let outer: Node = node;
  let holder = node.parent!;
  while (
    holder.type === Type.MemberExpression ||
    holder.type === Type.TSNonNullExpression ||
    (holder.type === Type.ChainExpression && !context.isTypeScript)
  ) {
    outer = holder;
    holder = holder.parent!;
  }
  const isKeptWhole =
    (holder.type === Type.NewExpression && holder.callee === outer) ||
    (holder.type === Type.AssignmentExpression && holder.left.type !== Type.Identifier);
  if (isKeptWhole && !(context.isTypeScript && isOptionalChain(outer))) return true;

  if (parent.type !== Type.AssignmentExpression && parent.type !== Type.VariableDeclarator) {
    return false;
  }
  const object = skipChainWrappers(node.object);
  return (
    (object.type === Type.CallExpression && object.arguments.length > 0) ||
    context.callChains.has(node.object)
  );
}
