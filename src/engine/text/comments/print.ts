/** The documents of the comments that one node has. */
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
} from "../../doc/doc.ts";
import { type AttachedComment, isLineComment, isStarred, Role } from "./comment.ts";
import { endsLine, skipBlanks } from "../source-text.ts";

type Comments = readonly AttachedComment[];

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
export function formatLeadingComment(comment: AttachedComment, source: string): Doc {
  const doc = formatComment(comment);
  if (comment.isBlock && !comment.endsLine) return [doc, " "];
  const gap = comment.isBlock && !comment.startsLine ? line : hardline;
  const hasEmptyLine = endsLine(source, skipBlanks(source, comment.end) + 1);
  return hasEmptyLine ? [doc, gap, hardline] : [doc, gap];
}

export function formatLeading(comments: Comments, source: string): Doc {
  return comments
    .filter((comment) => comment.role === Role.Leading && !comment.isInIgnoredCode)
    .map((comment) => formatLeadingComment(comment, source));
}

export function formatTrailing(comments: Comments): Doc {
  const parts: Doc[] = [];
  let isDeferred = false;
  let followsLineComment = false;
  for (const comment of comments) {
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

/** A line each. The caller ends the last line. */
export function formatOnOwnLines(comments: Comments): Doc {
  if (comments.length === 0) return "";
  return comments.map((comment, index) => [
    index === 0 ? "" : comment.followsEmptyLine ? [hardline, hardline] : hardline,
    formatComment(comment),
  ]);
}

/** Two brackets with nothing between them but comments. */
export function formatInBrackets(open: string, comments: Comments, close: string): Doc {
  if (comments.length === 0) return open + close;
  const end = comments.some(isLineComment) ? hardline : softline;
  return group([open, indent([softline, formatOnOwnLines(comments)]), end, close]);
}
