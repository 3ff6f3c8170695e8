/** The comments of scripts and JSON, with what their layout depends on. */
import { endsLine, followsEmptyLine, hasNewlineBetween, startsLine } from "../source-text.ts";

export interface Comment {
  /** "html" is a script's `<!-- …` or `--> …`, which ends with its line. */
  readonly kind: "line" | "block" | "hashbang" | "html";
  start: number;
  end: number;
}

export interface CommentedText {
  readonly text: string;
  readonly comments: readonly Comment[];
}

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

/** JSDoc writes overloads as comments that touch, so those stay together as one. */
export function readComments({ comments, text }: CommentedText): AttachedComment[] {
  const result: AttachedComment[] = [];
  for (const { kind, start, end } of comments) {
    const comment = new AttachedComment(kind, start, end, text);
    const previous = result.at(-1);
    if (previous?.end === start && isStarred(previous) && isStarred(comment)) {
      result[result.length - 1] = new AttachedComment(kind, previous.start, end, text);
    } else {
      result.push(comment);
    }
  }
  return result;
}

/** Keeps the comments of a node in source order. */
export function insertComment(comments: Comment[], comment: Comment): void {
  let index = comments.length;
  while (index > 0 && comments[index - 1].start > comment.start) index--;
  if (index === comments.length) comments.push(comment);
  else comments.splice(index, 0, comment);
}
