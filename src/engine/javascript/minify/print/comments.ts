/** Prints the comments that were put on nodes. */
import { isFunction } from "../../syntax/kinds.ts";
import type { Comment, Node } from "../../syntax/nodes.ts";
import { escapeLoosely } from "./spelling.ts";
import type { Writer } from "./writer.ts";

/**
 * Before the node, before its closing brace, or at the start of its arguments. "noInline" is that
 * annotation, which the compressor reads too.
 */
export type CommentRole = "leading" | "closing" | "arguments" | "noInline";

interface PlacedComment extends Comment {
  role: CommentRole;
}

/** Copies of a node share its list, so this makes a new one. */
export function addComments(node: Node, comments: readonly Comment[], role: CommentRole): void {
  const placed = comments.map((comment): PlacedComment => ({ ...comment, role }));
  node.comments = [...(node.comments ?? []), ...placed];
}

function commentsOf(node: Node, role: CommentRole): Comment[] {
  return (node.comments as PlacedComment[]).filter((comment) => comment.role === role);
}

export function isNoInline(node: Node): boolean {
  return node.comments !== null && commentsOf(node, "noInline").length > 0;
}

/** For a call or a function. */
export function printAnnotations(out: Writer, node: Node): void {
  if (!out.settings.annotations) return;
  if (isNoInline(node)) out.verbatim("/*#__NOINLINE__*/");
  if (node.pure) out.verbatim(isFunction(node) ? "/*#__NO_SIDE_EFFECTS__*/" : "/*#__PURE__*/");
}

/** The hints for a bundler. A draft, which has no texts of comments, does without them. */
export function printArgumentComments(out: Writer, node: Node): void {
  if (out.settings.commentText === undefined) return;
  for (const comment of commentsOf(node, "arguments")) {
    printComment(out, comment);
    if (comment.kind !== "block") out.breakLine();
  }
}

export function printLeadingComments(out: Writer, node: Node): void {
  for (const comment of commentsOf(node, "leading")) {
    printComment(out, comment);
    if (comment.kind !== "block" || out.settings.beautify) out.breakLine();
  }
}

/** Returns whether there were any. */
export function printClosingComments(out: Writer, node: Node): boolean {
  const comments = commentsOf(node, "closing");
  for (const comment of comments) {
    out.newLine();
    printComment(out, comment);
    if (comment.kind !== "block" && !out.settings.beautify) out.breakLine();
  }
  return comments.length > 0;
}

export function printComment(out: Writer, comment: Comment): void {
  const { settings } = out;
  const text = escapeLoosely(settings.commentText!(comment), settings);
  out.verbatim(settings.inlineScript ? text.replaceAll("<!--", "<\\!--") : text);
}
