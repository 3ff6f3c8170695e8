import type { Node } from "../../syntax/nodes.ts";
import type { Context } from "../context.ts";
import {
  breakParent,
  group,
  hardline,
  indent,
  line,
  lineSuffix,
  softline,
  text,
  twoFirmSpaces,
  verbatim,
  type Doc,
} from "../../../doc/doc.ts";
import { endsLine, skipBlanks } from "../source-text.ts";
import {
  commentsOf,
  findComments,
  hasComment,
  isLineComment,
  isStarred,
  Role,
  type AttachedComment,
  type CommentTest,
} from "./attached.ts";

export function formatComment(comment: AttachedComment): Doc {
  comment.isPrinted = true;
  if (!comment.isBlock) return text(comment.text.trimEnd());
  return isStarred(comment) ? alignStars(comment.text) : verbatim(comment.text);
}

function alignStars(comment: string): Doc {
  const lines = comment.split("\n");
  const isJsdoc = comment.startsWith("/**") && !comment.startsWith("/***");
  const parts: Doc[] = [text(lines[0].trimEnd())];
  for (let index = 1; index < lines.length; index++) {
    const content = lines[index].trim();
    // In JSDoc's Markdown, two spaces at the end of a line are a line break.
    const keepsSpaces = isJsdoc && content !== "*" && lines[index].endsWith("  ");
    parts.push(hardline, " ", text(content));
    if (keepsSpaces) parts.push(twoFirmSpaces);
  }
  return parts;
}

/** The comment, and the gap that separates it from what it leads. */
export function formatLeadingComment(comment: AttachedComment, context: Context): Doc {
  const doc = formatComment(comment);
  if (comment.isBlock && !comment.endsLine) return [doc, " "];
  const gap = comment.isBlock && !comment.startsLine ? line : hardline;
  const hasEmptyLine = endsLine(context.text, skipBlanks(context.text, comment.end) + 1);
  return hasEmptyLine ? [doc, gap, hardline] : [doc, gap];
}

export function formatLeadingComments(node: Node, context: Context): Doc {
  if (node.comments === null) return "";
  const parts: Doc[] = [];
  for (const comment of commentsOf(node)) {
    if (comment.role === Role.Leading && !comment.isInIgnoredCode)
      parts.push(formatLeadingComment(comment, context));
  }
  return parts;
}

export function formatTrailingComments(node: Node): Doc {
  if (node.comments === null) return "";
  const parts: Doc[] = [];
  let isDeferred = false;
  let followsLineComment = false;
  for (const comment of commentsOf(node)) {
    if (comment.role !== Role.Trailing || comment.isInIgnoredCode) continue;
    const doc = formatComment(comment);
    if (followsLineComment || comment.startsLine) {
      const emptyLine = comment.followsEmptyLine ? hardline : "";
      parts.push(lineSuffix([hardline, emptyLine, doc]));
      isDeferred = true;
    } else if (!comment.isBlock) {
      parts.push(lineSuffix([" ", doc]), breakParent);
      isDeferred = true;
    } else {
      parts.push(isDeferred ? lineSuffix([" ", doc]) : [" ", doc]);
    }
    followsLineComment = !comment.isBlock;
  }
  return parts;
}

/** Puts the leading and trailing comments of `node` around its document. */
export function withComments(node: Node, doc: Doc, context: Context): Doc {
  if (node.comments === null) return doc;
  return [formatLeadingComments(node, context), doc, formatTrailingComments(node)];
}

/** The dangling comments, a line each. The caller ends the last line. */
export function formatDanglingComments(node: Node, test?: CommentTest): Doc {
  const comments = findComments(node, Role.Dangling, test);
  if (comments.length === 0) return "";
  return comments.map((comment, index) => [
    index === 0 ? "" : comment.followsEmptyLine ? [hardline, hardline] : hardline,
    formatComment(comment),
  ]);
}

/** Two brackets with nothing between them but dangling comments. */
export function formatEmptyBrackets(
  open: string,
  node: Node,
  close: string,
  test?: CommentTest,
): Doc {
  const comments = findComments(node, Role.Dangling, test);
  if (comments.length === 0) return open + close;
  const end = comments.some(isLineComment) ? hardline : softline;
  return group([open, indent([softline, formatDanglingComments(node, test)]), end, close]);
}

/** The dangling comments below the last item of a list. */
export function formatFooterComments(node: Node): Doc {
  return hasComment(node, Role.Dangling) ? [hardline, formatDanglingComments(node)] : "";
}
