import type { Comment, Expression, Node } from "../../syntax/nodes.ts";
import type { OutputOptions } from "../options.ts";
import { TextBuffer } from "./text-buffer.ts";

export interface PrintSettings extends OutputOptions {
  /** The quote for a string that needs as many escapes with either. */
  preferredQuote: '"' | "'";
  /** The text to print for a comment that was placed on a node. */
  commentText?: (comment: Comment) => string;
  /** The line, from 0, of an offset in the source. `preserveLines` needs it. */
  lineOf?: (offset: number) => number;
  /** Records where each token came from. */
  marks?: Marks;
}

/**
 * Parallel lists: the token at `offsets[i]` of the output begins `nodes[i]`, or for a call or a
 * member access is its opening bracket.
 */
export interface Marks {
  offsets: number[];
  nodes: Node[];
  /** Leaves out every token but this one. */
  only?: string;
}

/** What the next token may not be, because it would be read as something else. Bits. */
export enum Forbidden {
  Brace = 1,
  FunctionOrClass = 2,
  Let = 4,
  /** V8 refuses `f([0], [a] = b)`, though it is valid. */
  Destructuring = 8,
}

/** A line that starts with one of these goes on with the statement above it. */
const CONTINUES_STATEMENT = /^(?:[([`+\-*/,.]|from$)/;

/** Joins tokens with the spaces and semicolons that they need, and no others. */
export class Writer {
  readonly settings: PrintSettings;
  readonly text = new TextBuffer();
  /** Offsets at which a line break changes nothing. Collected only for `maxLineLength`. */
  readonly breakPoints: number[] | null;
  /** The links of the chains being printed, which are too long for recursion. */
  readonly chain: Expression[] = [];
  indentation: number;
  /** Holds for the next token only. */
  forbidden = 0;
  /** How many brackets are open. */
  depth = 0;
  /** The depth of the `for (` head being printed, in which a bare `in` would end the first part. */
  forHeadDepth = -1;

  private last = "";
  private isAfterWord = false;
  private owesSemicolon = false;
  private marked: Node | null = null;
  private lineStart = 0;

  constructor(settings: PrintSettings) {
    this.settings = settings;
    this.indentation = settings.indentStart;
    this.breakPoints = settings.maxLineLength === Infinity ? null : [];
  }

  /** Says that the next token begins `node`. Of several nodes, the last one counts. */
  mark(node: Node): void {
    if (this.settings.marks !== undefined) this.marked = node;
  }

  /** A token that cannot run into the one before it. */
  token(text: string): void {
    if (this.owesSemicolon) this.paySemicolon(text);
    if (this.marked !== null) this.recordMark(this.marked, text);
    this.text.append(text);
    this.last = text;
    this.isAfterWord = false;
    this.forbidden = 0;
  }

  /** A name, a keyword or a number. */
  word(text: string): void {
    if (this.owesSemicolon) this.paySemicolon(text);
    if (this.isAfterWord) this.text.append(" ");
    this.token(text);
    this.isAfterWord = true;
  }

  /** A token that a word may touch on its left but not on its right: `.5`, `#a`, `/a/`. */
  wordEnding(text: string): void {
    this.token(text);
    this.isAfterWord = true;
  }

  regularExpression(text: string): void {
    // `a/ /b/` would start a comment, and `a< /script/` would close a script element.
    if (this.last === "/" || (this.last.endsWith("<") && /^\/script/i.test(text))) this.gap();
    this.wordEnding(text);
  }

  operator(text: string): void {
    if (this.owesSemicolon) this.paySemicolon(text);
    if (this.runsIntoLast(text)) this.gap();
    this.token(text);
  }

  private runsIntoLast(operator: string): boolean {
    switch (this.last) {
      case "+":
      case "++":
        return operator === "+" || operator === "++";
      case "-":
        return operator === "-" || operator === "--";
      case "--":
        return operator === "-" || operator === "--" || operator[0] === ">";
      case "!":
        return operator === "--" && this.text.endsWith("<!");
      default:
        return false;
    }
  }

  open(bracket: string): void {
    this.token(bracket);
    this.depth++;
    this.allowBreak();
  }

  close(bracket: string): void {
    this.owesSemicolon = false;
    this.token(bracket);
    this.depth--;
  }

  comma(): void {
    this.token(",");
    this.allowBreak();
    if (!this.settings.beautify) return;
    if (this.text.length - this.lineStart < this.settings.width) this.gap();
    else this.newLine();
  }

  /** Ends a statement. The semicolon is written only if something other than `}` follows. */
  endStatement(): void {
    if (this.settings.beautify) this.token(";");
    else this.owesSemicolon = true;
  }

  /** Writes the semicolon that is owed, if one is. */
  settle(): void {
    if (this.owesSemicolon) this.paySemicolon("");
  }

  private paySemicolon(next: string): void {
    const canBreak = !this.settings.semicolons && !CONTINUES_STATEMENT.test(next);
    this.owesSemicolon = false;
    this.separate(canBreak ? "\n" : ";");
    if (!canBreak) this.allowBreak();
  }

  /** Notes that a line may end here. */
  allowBreak(): void {
    this.breakPoints?.push(this.text.length);
  }

  /** A space that is only for the reader. */
  space(): void {
    if (this.settings.beautify) this.gap();
  }

  /** A new line that is only for the reader. */
  newLine(): void {
    if (this.settings.beautify) this.breakLine();
  }

  breakLine(): void {
    if (this.owesSemicolon) this.paySemicolon("");
    this.text.trimEnd();
    this.separate("\n");
    this.indentLine();
  }

  indentLine(): void {
    if (this.settings.beautify) this.text.append(" ".repeat(this.indentation));
    this.lineStart = this.text.length;
  }

  /** Text that is not a token, such as a comment. */
  verbatim(text: string): void {
    if (this.owesSemicolon) this.paySemicolon(",");
    if (this.last.endsWith("/")) this.gap();
    this.separate(text);
  }

  private gap(): void {
    this.separate(" ");
  }

  private separate(text: string): void {
    this.text.append(text);
    this.last = "";
    this.isAfterWord = false;
  }

  private recordMark(node: Node, text: string): void {
    const { offsets, nodes, only } = this.settings.marks!;
    this.marked = null;
    if (only !== undefined && text !== only) return;
    offsets.push(this.text.length);
    nodes.push(node);
  }
}
