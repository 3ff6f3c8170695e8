import { Type, type ArrowFunctionExpression, type Node } from "../../syntax/nodes.ts";
import { hasComment, hasCommentAbove, isIgnored } from "../comments/attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import {
  formatDanglingComments,
  formatLeadingComments,
  formatTrailingComments,
} from "../comments/print.ts";
import type { Context } from "../context.ts";
import {
  group,
  ifGroupBreaks,
  indent,
  indentIfGroupBreaks,
  join,
  line,
  softline,
  willBreak,
  type Doc,
  type DocNode,
} from "../../../doc/doc.ts";
import { closeIfFlat, openIfFlat, removeLines } from "../../../doc/shapes.ts";
import { isBinaryish, isCallee, isCallLike, isCast, leftChildOf } from "../node-kinds.ts";
import { isFollowedBy } from "../../../text/source-text.ts";
import { Hug } from "./arguments.ts";
import { isLinkOfChain } from "./assignments.ts";
import { formatPartOf } from "./functions.ts";
import { complete, formatNode, formatOptional } from "./node.ts";
import { formatParameters, formatUnbrokenParameters } from "./parameters.ts";
import { isAttachedMultilineTemplate, isHuggedEmbeddedCode } from "./templates.ts";
import { formatAnnotation } from "./typescript.ts";

/** Null when the arrow is hugged and its signature cannot stay on one line. */
export function formatArrow(node: ArrowFunctionExpression, hug: Hug, context: Context): Doc | null {
  if (hug !== Hug.Last && isCurried(node)) return formatCurried(node, context);
  const signature = formatSignature(node, hug, context);
  if (signature === null) return null;
  const { body } = node;
  let bodyDoc: Doc | null;
  if (body.type === Type.ArrowFunctionExpression && !isIgnored(body)) {
    bodyDoc = formatArrow(body, hug, context);
    if (bodyDoc === null) return null;
    bodyDoc = complete(body, bodyDoc, context);
  } else {
    bodyDoc = formatPartOf(node, body, context);
  }
  return group([
    signature,
    " =>",
    group(placeBody(node, startsOnArrowLine(body, context), body, bodyDoc, "", hug, context)),
  ]);
}

export function isCurried(node: Node): boolean {
  return (
    node.type === Type.ArrowFunctionExpression && node.body.type === Type.ArrowFunctionExpression
  );
}

function formatSignature(node: ArrowFunctionExpression, hug: Hug, context: Context): Doc | null {
  const prefix = node.async ? "async " : "";
  if (dropsParentheses(node, context)) return [prefix, formatNode(node.params[0], context)];

  const typeParameters = formatOptional(node.typeParameters, context);
  const returnType = formatAnnotation(node.returnType, context);
  let signature: Doc;
  if (hug === Hug.None) {
    const parameters = formatParameters(node, context);
    signature = group([typeParameters, parameters, returnType]);
  } else {
    const parameters = formatUnbrokenParameters(node, typeParameters, context);
    if (parameters === null || willBreak(returnType)) return null;
    signature = group([parameters, removeLines(returnType)]);
  }
  if (node.comments === null) return prefix === "" ? signature : [prefix, signature];
  const comments = formatDanglingComments(node, ({ end }) => isFollowedBy(context.text, end, "=>"));
  return group([prefix, signature, comments === "" ? "" : [" ", comments]]);
}

/** `a => a`, under `arrowParens: "avoid"`. */
export function dropsParentheses(node: ArrowFunctionExpression, context: Context): boolean {
  if (context.options.arrowParens !== "avoid" || node.params.length !== 1) return false;
  const [parameter] = node.params;
  return (
    parameter.type === Type.Identifier &&
    parameter.typeAnnotation === null &&
    parameter.comments === null &&
    !parameter.optional &&
    node.typeParameters === null &&
    node.returnType === null &&
    !hasComment(node, Role.Dangling)
  );
}

function startsOnArrowLine(body: Node, context: Context): boolean {
  if (hasCommentAbove(body)) return false;
  switch (body.type) {
    case Type.BlockStatement:
    case Type.ObjectExpression:
    case Type.ArrayExpression:
    case Type.ArrowFunctionExpression:
    case Type.SequenceExpression:
    case Type.JSXElement:
    case Type.JSXFragment:
      return true;
    case Type.ConditionalExpression:
      return body.comments === null && !startsWithBrace(body);
    default:
      return isAttachedMultilineTemplate(body, context) || isHuggedEmbeddedCode(body, context);
  }
}

function startsWithBrace(expression: Node): boolean {
  let node = expression;
  for (let left = leftChildOf(node); left !== null; left = leftChildOf(node)) node = left;
  return node.type === Type.ObjectExpression;
}

/** `comments` are those that trail the inner arrows of a curried function. */
function placeBody(
  arrow: ArrowFunctionExpression,
  isBeside: boolean,
  body: Node,
  doc: Doc,
  comments: Doc,
  hug: Hug,
  context: Context,
): Doc {
  if (isBeside && body.type !== Type.ConditionalExpression) return [" ", doc, comments];

  // The bracket that closes around the arrow gets its own line when the body does.
  const isBracketed = hug === Hug.Last || arrow.parent!.type === Type.JSXExpressionContainer;
  const closing = [
    hug === Hug.Last ? context.modernComma : "",
    isBracketed && arrow.comments === null ? softline : "",
  ];
  if (!isBeside) return [indent([line, doc, comments]), closing];
  return [" ", group([openIfFlat, indent([softline, doc]), closeIfFlat, closing]), comments];
}

/**
 * (a) => (b) => c   or   (a) =>
 *                        (b) =>
 *                          c
 */
function formatCurried(first: ArrowFunctionExpression, context: Context): Doc {
  const signatures: Doc[] = [];
  const trailingComments: Doc[] = [];
  let isForced = false;
  let arrow = first;
  for (; ; arrow = arrow.body) {
    const signature = formatSignature(arrow, Hug.None, context)!;
    signatures.push(
      arrow === first ? signature : [formatLeadingComments(arrow, context), signature],
    );
    if (arrow !== first) trailingComments.unshift(formatTrailingComments(arrow));
    isForced ||= hasElaborateSignature(arrow);
    if (arrow.body.type !== Type.ArrowFunctionExpression) break;
  }

  const { body } = arrow;
  const parent = first.parent!;
  const isCalled = isCallee(first);
  const isBeside =
    startsOnArrowLine(body, context) && !(isForced && body.type === Type.ConditionalExpression);
  let head: DocNode;
  if (isCalled || isAssignedValue(first)) {
    const startsBelow = isCalled
      ? !isBeside
      : parent.type === Type.AssignmentExpression && isLinkOfChain(parent);
    const list = group(join(arrowLine, signatures), isForced);
    head = group(first.comments === null ? indent([softline, list]) : indent(list), startsBelow);
  } else if (isCallLike(parent) || isCast(parent) || isBinaryish(parent)) {
    const rest = indent([line, join(arrowLine, signatures.slice(1))]);
    head = group([signatures[0], " =>", rest], isForced);
  } else {
    head = group(indent(join(arrowLine, signatures)), isForced);
  }
  const bodyDoc = formatPartOf(arrow, body, context);
  return group([
    head,
    " =>",
    indentIfGroupBreaks(
      head,
      placeBody(first, isBeside, body, bodyDoc, trailingComments, Hug.None, context),
    ),
    isCalled ? ifGroupBreaks(head, softline) : "",
  ]);
}

const arrowLine: Doc = [" =>", line];

function hasElaborateSignature({
  params,
  returnType,
  typeParameters,
}: ArrowFunctionExpression): boolean {
  return (
    typeParameters !== null ||
    (returnType !== null && params.length > 0) ||
    params.some(({ type }) => type !== Type.Identifier)
  );
}

function isAssignedValue(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === Type.Property || parent.type === Type.PropertyDefinition) {
    return parent.value === node;
  }
  return parent.type === Type.VariableDeclarator || parent.type === Type.AssignmentExpression;
}
