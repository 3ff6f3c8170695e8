import { hardline, type Doc } from "../../../doc/doc.ts";
import { type CommentTest, Role } from "../../../text/comments/comment.ts";
import {
  formatInBrackets,
  formatLeading,
  formatOnOwnLines,
  formatTrailing,
} from "../../../text/comments/print.ts";
import type { Node } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import { commentsOf, findComments, hasComment } from "./attached.ts";

export function formatLeadingComments(node: Node, context: Context): Doc {
  return node.comments === null ? "" : formatLeading(commentsOf(node), context.text);
}

export function formatTrailingComments(node: Node): Doc {
  return node.comments === null ? "" : formatTrailing(commentsOf(node));
}

/** Puts the leading and trailing comments of `node` around its document. */
export function withComments(node: Node, doc: Doc, context: Context): Doc {
  if (node.comments === null) return doc;
  return [formatLeadingComments(node, context), doc, formatTrailingComments(node)];
}

/** The dangling comments, a line each. The caller ends the last line. */
export function formatDanglingComments(node: Node, test?: CommentTest): Doc {
  return formatOnOwnLines(findComments(node, Role.Dangling, test));
}

/** Two brackets with nothing between them but dangling comments. */
export function formatEmptyBrackets(
  open: string,
  node: Node,
  close: string,
  test?: CommentTest,
): Doc {
  return formatInBrackets(open, findComments(node, Role.Dangling, test), close);
}

/** The dangling comments below the last item of a list. */
export function formatFooterComments(node: Node): Doc {
  return hasComment(node, Role.Dangling) ? [hardline, formatDanglingComments(node)] : "";
}
