/** Where an assignment breaks. Each side is put in a class, and a table has the answer. */
import { Type, type CallExpression, type Node } from "../../syntax/nodes.ts";
import { isStarred, Role } from "../../../text/comments/comment.ts";
import { canBreak, plainWidth, willBreak, type Doc } from "../../../doc/doc.ts";
import { hasComment, hasCommentAbove } from "../comments/attached.ts";
import type { Context } from "../context.ts";
import {
  annotationOf,
  branchesOf,
  isBinaryish,
  isConditional,
  isNamed,
  leftChildOf,
  type Conditional,
} from "../node-kinds.ts";
import { hugsRightOperand } from "./binary.ts";
import { formatShared } from "./node.ts";
import { isSlight } from "./simplicity.ts";
import { isCompactUnion } from "./unions.ts";
import { isElaborate } from "./parameters.ts";

export enum Layout {
  /** The right side moves to the next line only if its first piece does not fit. */
  Hanging,
  /** The right side moves to the next line unless all of it fits. */
  Below,
  /** The right side starts on the operator's line. */
  Beside,
  /** The same, and the left side is the first to break. */
  BreakLeft,
}

enum Target {
  /** A key so short that the next line would give the value hardly more room: `id:`. */
  Stub,
  /** It has no place to break: `const name`. */
  Solid,
  /** It can break, though better not: `const [first, second]`. */
  Breakable,
  /** It has more to show than the value: `const { a = 1, b: c, d }`. */
  Dominant,
}

enum Value {
  /** It breaks well by itself, as an object or a call does. */
  Flexible,
  /** It has no good place to break: `"text"`, `a.b.c`. */
  Stiff,
  /** It starts with a token that belongs to the operator's line: `true`, `class`, a backtick. */
  Clinging,
  /** It never leaves that line: `require("a")`. */
  Pinned,
  /** Its lines must start in one column: `a + b`. */
  Column,
  /** It moves down as a whole, whatever is on the left: `A | B`, or a value under a comment. */
  Apart,
}

/** How far a key may reach past one level of indentation and still be a stub. */
const STUB_OVERHANG = 2;

const { Hanging, Below, Beside, BreakLeft } = Layout;

// prettier-ignore
const LAYOUTS: readonly (readonly Layout[])[] = [
  //                 Stub    Solid    Breakable  Dominant
  /* Flexible   */ [ Beside, Hanging, Hanging,   BreakLeft ],
  /* Stiff      */ [ Beside, Below,   Below,     BreakLeft ],
  /* Clinging   */ [ Beside, Beside,  Hanging,   BreakLeft ],
  /* Pinned     */ [ Beside, Beside,  Beside,    Beside    ],
  /* Column     */ [ Below,  Below,   Below,     BreakLeft ],
  /* Apart      */ [ Below,  Below,   Below,     Below     ],
];

/** `right` must have been formatted, which tells whether it is laid out as a chain of calls. */
export function chooseLayout(node: Node, left: Doc, right: Node, context: Context): Layout {
  return LAYOUTS[classifyValue(right, context)][classifyTarget(node, left, right, context)];
}

function classifyTarget(node: Node, left: Doc, right: Node, context: Context): Target {
  if (node.type === Type.ImportAttribute) return Target.Stub;
  const widestStub = context.options.tabWidth + STUB_OVERHANG;
  if (node.type === Type.Property && plainWidth(left) <= widestStub) return Target.Stub;
  if (!canBreak(left)) return Target.Solid;
  return isDominant(node, right) ? Target.Dominant : Target.Breakable;
}

function isDominant(node: Node, right: Node): boolean {
  switch (node.type) {
    case Type.VariableDeclarator:
      return (
        right.type === Type.ArrowFunctionExpression ||
        reshapes(node.id) ||
        hasTangledArguments(annotationOf(node.id)?.typeAnnotation)
      );
    case Type.AssignmentExpression:
      return reshapes(node.left);
    case Type.TSTypeAliasDeclaration: {
      const parameters = node.typeParameters?.params ?? [];
      return parameters.length > 1 && parameters.some(isElaborate);
    }
    default:
      return false;
  }
}

/** It takes three or more things from an object, and not all just as they are. */
function reshapes(pattern: Node): boolean {
  if (pattern.type !== Type.ObjectPattern || pattern.properties.length < 3) return false;
  return pattern.properties.some(
    (entry) =>
      entry.type === Type.Property && !(entry.shorthand && entry.value.type === Type.Identifier),
  );
}

/** `Map<string, Set<Row>>` */
function hasTangledArguments(type: Node | undefined): boolean {
  const values = typeArgumentsOf(type);
  return (
    values.length > 1 &&
    values.some((value) => isConditional(value) || typeArgumentsOf(value).length > 0)
  );
}

function typeArgumentsOf(type: Node | undefined): readonly Node[] {
  return (type?.type === Type.TSTypeReference && type.typeArguments?.params) || [];
}

function classifyValue(node: Node, context: Context): Value {
  if (node.type === Type.CallExpression && isNamed(node.callee, "require")) return Value.Pinned;
  if (hasCommentAbove(node) || hasComment(node, Role.Leading, isStarred)) return Value.Apart;
  if (isColumn(node, context)) {
    return node.parent!.type === Type.TSTypeAliasDeclaration ? Value.Apart : Value.Column;
  }
  switch (node.type) {
    case Type.NumericLiteral:
    case Type.BooleanLiteral:
    case Type.TemplateLiteral:
    case Type.TaggedTemplateExpression:
    case Type.ClassExpression:
      return Value.Clinging;
    default:
      return isStiff(node, context) ? Value.Stiff : Value.Flexible;
  }
}

function isColumn(node: Node, context: Context): boolean {
  if (isConditional(node)) return isConditionalColumn(node, context);
  switch (node.type) {
    case Type.SequenceExpression:
      return true;
    case Type.AssignmentExpression:
      return node.right.type === Type.AssignmentExpression;
    case Type.ClassExpression:
      return (node.decorators?.length ?? 0) > 0;
    case Type.TSUnionType:
      return !isCompactUnion(node);
    default:
      return isOperatorColumn(node);
  }
}

function isOperatorColumn(node: Node): boolean {
  return isBinaryish(node) && !hugsRightOperand(node);
}

function isConditionalColumn(node: Conditional, { options }: Context): boolean {
  if (node.type === Type.TSConditionalType) {
    return options.experimentalTernaries || [node.checkType, node.extendsType].some(isGeneric);
  }
  return options.experimentalTernaries
    ? branchesOf(node).some(isConditional)
    : isOperatorColumn(node.test);
}

function isGeneric(type: Node): boolean {
  if (type.type === Type.TSFunctionType) return type.typeParameters !== null;
  return typeArgumentsOf(type).length > 0;
}

function isStiff(value: Node, context: Context): boolean {
  let node = value;
  for (let inner = operandOf(node); inner !== null; inner = operandOf(node)) node = inner;
  return node.type === Type.StringLiteral || isStiffPath(node, context);
}

function operandOf(node: Node): Node | null {
  switch (node.type) {
    case Type.UnaryExpression:
    case Type.AwaitExpression:
    case Type.YieldExpression:
      return node.argument;
    case Type.TSNonNullExpression:
      return node.expression;
    default:
      return null;
  }
}

/** From a name, steps that are each too small to break: `this.rows[0].get(id)`. */
function isStiffPath(end: Node, context: Context): boolean {
  let node = end;
  for (; isStep(node); node = leftChildOf(node)!) {
    if (node.type === Type.CallExpression && offersBreak(node, context)) return false;
  }
  return node !== end && (node.type === Type.Identifier || node.type === Type.ThisExpression);
}

function isStep({ type }: Node): boolean {
  return (
    type === Type.MemberExpression ||
    type === Type.CallExpression ||
    type === Type.TSNonNullExpression ||
    type === Type.ChainExpression
  );
}

function offersBreak(call: CallExpression, context: Context): boolean {
  const { arguments: values, typeArguments } = call;
  if (values.length > 1 || context.callChains.has(call)) return true;
  if (values.length === 1 && !isSlight(values[0], context)) return true;
  if (typeArguments === null) return false;
  const { params } = typeArguments;
  return (
    params.length > 1 ||
    params.some(isListOfTypes) ||
    willBreak(formatShared(typeArguments, context))
  );
}

function isListOfTypes({ type }: Node): boolean {
  return (
    type === Type.TSUnionType || type === Type.TSIntersectionType || type === Type.TSTypeLiteral
  );
}
