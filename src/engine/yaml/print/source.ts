/** What the printers take from the original text: comments, empty lines and ignored stretches. */
import {
  breakParent,
  type Doc,
  hardline,
  join,
  lineSuffix,
  softline,
  text,
  verbatim,
} from "../../doc/doc.ts";
import type { FormatOptions } from "../../text/options.ts";
import { type Comment, lastLeaf, type Node, type Span, type Stream } from "../tree.ts";

const EMPTY_LINE_FOLLOWS = /[^\n]*\n(?=[ \t]*\n)/y;

export class Source {
  readonly text: string;
  readonly options: FormatOptions;
  /** The node that the whole text ends with, comments aside. */
  readonly lastLeaf: Node | undefined;
  /** Where the last document's root ends. */
  readonly lastEnd: number | undefined;
  /** A block scalar that ends in a blank, which its document keeps or drops. */
  leafWithLooseEnd: Node | undefined = undefined;
  /** How many block collections are around what is being printed. */
  depth = 0;
  /** The offsets after which an empty line has been claimed. */
  private readonly claimedEnds = new Set<number>();

  constructor({ text, documents }: Stream, options: FormatOptions) {
    const { root } = documents[documents.length - 1];
    this.lastLeaf = lastLeaf(root);
    this.lastEnd = root?.end;
    this.text = text;
    this.options = options;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /**
   * Whether an empty line follows the line of `offset`. Several things may end there, and
   * only the first to ask is told so.
   */
  claimEmptyLineAfter(offset: number): boolean {
    EMPTY_LINE_FOLLOWS.lastIndex = offset;
    if (!EMPTY_LINE_FOLLOWS.test(this.text) || this.claimedEnds.has(offset)) return false;
    this.claimedEnds.add(offset);
    return true;
  }

  spansLines(start: number, end: number): boolean {
    return this.text.slice(start, end).includes("\n");
  }

  isEmptyLineBefore({ lineStart }: Comment): boolean {
    let offset = lineStart - 2;
    while (this.text[offset] === " " || this.text[offset] === "\t") offset--;
    return this.text[offset] === "\n";
  }

  printBareComment(comment: Comment): Doc {
    return text(this.slice(comment));
  }

  /** With the empty line after it, which shows only in a broken group. */
  printComment(comment: Comment): Doc {
    const printed = this.printBareComment(comment);
    return this.claimEmptyLineAfter(comment.end) ? [printed, softline] : printed;
  }

  printComments(comments: readonly Comment[]): Doc {
    return join(
      hardline,
      comments.map((comment) => this.printComment(comment)),
    );
  }

  /** Each on a line of its own, after the empty line that was above it. */
  printCommentsBelow(comments: readonly Comment[]): Doc {
    return comments.map((comment) => [
      hardline,
      this.isEmptyLineBefore(comment) ? hardline : "",
      this.printBareComment(comment),
    ]);
  }

  printTrailingComment(comment: Comment | undefined, gap = " ", forcesBreak = true): Doc {
    if (!comment) return "";
    return [lineSuffix([gap, this.printComment(comment)]), forcesBreak ? breakParent : ""];
  }

  endsWithIgnore(comments: readonly Span[]): boolean {
    const last = comments.at(-1);
    return last !== undefined && this.slice(last).slice(1).trim() === "prettier-ignore";
  }

  printAsWritten(start: number, end: number): Doc {
    return verbatim(this.text.slice(start, end));
  }
}
