/** Comments as they hang on nodes, and the questions that printers ask about them. */
import type { Node } from "../../syntax/nodes.ts";
import { isJsxElement } from "../node-kinds.ts";
import {
  AttachedComment,
  type CommentTest,
  insertComment,
  Role,
} from "../../../text/comments/comment.ts";

export const endsItsLine: CommentTest = (comment) => comment.endsLine;
const ignoresNode: CommentTest = (comment) => comment.ignoresNode;

const NONE: readonly AttachedComment[] = [];

export function commentsOf(node: Node): readonly AttachedComment[] {
  return (node.comments as AttachedComment[] | null) ?? NONE;
}

export function findComments(
  node: Node,
  roles: Role,
  test?: CommentTest,
): readonly AttachedComment[] {
  if (node.comments === null) return NONE;
  return commentsOf(node).filter((comment) => comment.role & roles && (test?.(comment) ?? true));
}

export function hasComment(node: Node | null, roles = Role.Any, test?: CommentTest): boolean {
  return node !== null && node.comments !== null && findComments(node, roles, test).length > 0;
}

export function isIgnored(node: Node): boolean {
  return hasComment(node, Role.Any | Role.Marker, ignoresNode);
}

/** Makes `prettier-ignore` speak of a node other than the one that it is attached to. */
export function ignoreInstead(comment: AttachedComment, node: Node): void {
  comment.ignoresNode = false;
  const marker = new AttachedComment("block", node.start, node.start, "");
  marker.ignoresNode = true;
  attach(marker, node, Role.Marker);
}

/** A comment puts the start of `node` on a new line. JSX takes its comments into parentheses. */
export function hasCommentAbove(node: Node): boolean {
  if (node.comments === null) return false;
  return isJsxElement(node) ? isIgnored(node) : hasComment(node, Role.Leading, endsItsLine);
}

export function attach(comment: AttachedComment, node: Node, role: Role): true {
  comment.role = role;
  // Moved into empty braces, it is no part of their source text.
  if (role === Role.Dangling && comment.start < node.start) comment.ignoresNode = false;
  insertComment((node.comments ??= []), comment);
  return true;
}
