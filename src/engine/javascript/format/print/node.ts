/** Formats any node: its own layout, and around that its decorators, parentheses and comments. */
import { Type, type Node } from "../../syntax/nodes.ts";
import { findComments, hasComment, isIgnored } from "../comments/attached.ts";
import { isTypeCast, Role } from "../../../text/comments/comment.ts";
import { formatLeadingComments, formatTrailingComments, withComments } from "../comments/print.ts";
import type { Context } from "../context.ts";
import { type Doc } from "../../../doc/doc.ts";
import { softIndent } from "../../../doc/shapes.ts";
import { isJsxElement } from "../node-kinds.ts";
import { formatIgnored, formatIgnoredCode } from "./ignored.ts";
import { needsParentheses } from "./parentheses.ts";
import { withStatementComments } from "./statements.ts";
import { typeNeedsParentheses } from "./type-parentheses.ts";
import { isCompactUnion } from "./unions.ts";
import { isFunctionOrArrow } from "../../syntax/kinds.ts";
import { formatBare } from "./printers.ts";

export function formatNode(node: Node, context: Context): Doc {
  if (context.isDeep) {
    const prepared = context.sharedDocs.get(node);
    if (prepared !== undefined) return prepared;
  }
  if (node.comments !== null && isIgnored(node)) return formatIgnored(node, context);
  return complete(node, formatBare(node, context), context);
}

/** Puts `separator` before the trailing comments. Ignored code has its own in its text. */
export function formatFollowedBy(node: Node, separator: Doc, context: Context): Doc {
  if (node.comments === null) return [formatNode(node, context), separator];
  if (isIgnored(node)) return formatIgnored(node, context);
  return complete(node, [formatBare(node, context), separator], context);
}

export function formatOptional(node: Node | null, context: Context): Doc {
  return node === null ? "" : formatNode(node, context);
}

export function formatEach(nodes: readonly Node[], context: Context): Doc[] {
  const docs: Doc[] = [];
  for (let index = 0; index < nodes.length; index++) docs.push(formatNode(nodes[index], context));
  return docs;
}

/** For a part of a callback, which is laid out twice. Without this, nesting would double the work. */
export function formatShared(node: Node, context: Context): Doc {
  let doc = context.sharedDocs.get(node);
  if (doc === undefined) context.sharedDocs.set(node, (doc = formatNode(node, context)));
  return doc;
}

/** Adds what surrounds the layout of a node. */
export function complete(node: Node, bare: Doc, context: Context): Doc {
  if (node.comments === null) return needsParentheses(node, context) ? ["(", bare, ")"] : bare;
  const hasParentheses = needsParentheses(node, context);
  if (hasParentheses && isCalledAtOnce(node) && hasComment(node, Role.Leading | Role.Trailing)) {
    return ["(", softIndent(withComments(node, bare, context)), ")"];
  }
  if (hasParentheses && isCastInConditional(node))
    return ["(", withComments(node, bare, context), ")"];
  if (node.type === Type.ExpressionStatement) return withStatementComments(node, bare, context);
  const doc = hasParentheses ? ["(", bare, ")"] : bare;
  return printsOwnComments(node) ? doc : withComments(node, doc, context);
}

/** In `a ? b : (c ?? d)`, a JSDoc cast of `c` must not end up before the added parenthesis. */
function isCastInConditional(node: Node): boolean {
  const parent = node.parent!;
  return (
    node.type === Type.LogicalExpression &&
    parent.type === Type.ConditionalExpression &&
    parent.test !== node &&
    hasComment(node, Role.Leading, isTypeCast)
  );
}

/** `(function () {})()` */
export function isCalledAtOnce(node: Node): boolean {
  const parent = node.parent!;
  return (
    isFunctionOrArrow(node) &&
    ((parent.type === Type.CallExpression && parent.callee === node) ||
      parent.type === Type.TaggedTemplateExpression)
  );
}

/** Some nodes, or their parents, put the comments inside the indentation or braces they add. */
export function printsOwnComments(node: Node): boolean {
  const parent = node.parent!;
  if (isJsxElement(node)) return true;
  if (
    node.type === Type.TSUnionType &&
    !isCompactUnion(node) &&
    !typeNeedsParentheses(node, parent)
  )
    return true;
  switch (parent.type) {
    case Type.JSXSpreadAttribute:
    case Type.JSXSpreadChild:
      return true;
    case Type.TSUnionType:
      return !isCompactUnion(parent);
    case Type.ClassDeclaration:
    case Type.ClassExpression:
      return node === parent.id || node === parent.typeParameters || node === parent.superClass;
    case Type.TSInterfaceDeclaration:
      return node === parent.id || node === parent.typeParameters;
    default:
      return false;
  }
}

/** The leading comments of a node, and the node with its other comments. */
export function splitLeadingComments(node: Node, context: Context): [Doc, Doc] {
  const leading = formatLeadingComments(node, context);
  if (isIgnored(node)) {
    return [leading, [formatIgnoredCode(node, context), formatTrailingComments(node)]];
  }
  const all = node.comments;
  const others = findComments(node, Role.Trailing | Role.Dangling);
  node.comments = others.length > 0 ? [...others] : null;
  const rest = formatNode(node, context);
  node.comments = all;
  return [leading, rest];
}
