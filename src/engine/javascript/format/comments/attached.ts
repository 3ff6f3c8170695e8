/** Comments as they hang on nodes, and the questions that printers ask about them. */
import type { Comment, Node } from "../../syntax/nodes.ts";
import { isJsxElement } from "../node-kinds.ts";
import { endsLine, followsEmptyLine, hasNewlineBetween, startsLine } from "../source-text.ts";

/** How a comment relates to its node. A query may combine several. */
export enum Role {
  Leading = 1,
  Trailing = 2,
  /** Inside the node and next to none of its children, as between empty braces. */
  Dangling = 4,
  Any = 7,
  /** No comment of the source, and never printed. */
  Marker = 8,
}

export class AttachedComment implements Comment {
  readonly kind: Comment["kind"];
  start: number;
  end: number;
  /** The source text, with its delimiters. */
  readonly text: string;
  readonly isBlock: boolean;
  readonly startsLine: boolean;
  readonly endsLine: boolean;
  readonly followsEmptyLine: boolean;
  role = Role.Dangling;
  /** It is `prettier-ignore`, and speaks of the node that it is attached to. */
  ignoresNode: boolean;
  isPrinted = false;
  /** It comes out with the source text around it. */
  isInIgnoredCode = false;

  constructor(kind: Comment["kind"], start: number, end: number, source: string) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.text = source.slice(start, end);
    this.isBlock = kind === "block";
    this.startsLine = startsLine(source, start);
    this.endsLine = endsLine(source, end);
    this.followsEmptyLine = this.startsLine && followsEmptyLine(source, start);
    this.ignoresNode =
      this.text.includes("prettier-ignore") &&
      this.text.slice(2, this.isBlock ? -2 : undefined).trim() === "prettier-ignore";
  }
}

export type CommentTest = (comment: AttachedComment) => boolean;

export const isLineComment: CommentTest = (comment) => !comment.isBlock;
export const isBlockComment: CommentTest = (comment) => comment.isBlock;
export const spansLines: CommentTest = ({ text }) => hasNewlineBetween(text, 0, text.length);
export const isTypeCast: CommentTest = ({ text }) =>
  text.startsWith("/**") && /@(?:type|satisfies)\b/.test(text);

/** A block comment whose lines all start with `*`, so that they can be aligned afresh. */
export const isStarred: CommentTest = (comment) =>
  comment.isBlock && spansLines(comment) && !/\n[^\S\n]*(?:[^\s*]|\n)/.test(comment.text);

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
  const comments = (node.comments ??= []);
  let index = comments.length;
  while (index > 0 && comments[index - 1].start > comment.start) index--;
  if (index === comments.length) comments.push(comment);
  else comments.splice(index, 0, comment);
  return true;
}
