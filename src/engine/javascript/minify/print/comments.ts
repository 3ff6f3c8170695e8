/** Prints the comments that `placeComments` put on nodes. */
import type { Comment, Node } from "../../syntax/nodes.ts";
import { escapeLoosely } from "./spelling.ts";
import type { Writer } from "./writer.ts";

export interface PlacedComment extends Comment {
  /** It goes before the node's closing brace, rather than before the node. */
  isClosing: boolean;
}

export function printLeadingComments(out: Writer, node: Node): void {
  for (const comment of node.comments as PlacedComment[]) {
    if (comment.isClosing) continue;
    printComment(out, comment);
    if (comment.kind !== "block" || out.settings.beautify) out.breakLine();
  }
}

/** Returns whether there were any. */
export function printClosingComments(out: Writer, node: Node): boolean {
  const comments = (node.comments as PlacedComment[]).filter((comment) => comment.isClosing);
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
