import { Char } from "../../text/char.ts";
import { endOfLine } from "../characters.ts";
import type { Container } from "../tree.ts";

export const CODE_INDENT = 4;
const TAB_STOP = 4;

/** A position on a line that moves by columns, since a container may take only part of a tab. */
export class Line {
  readonly source: string;
  number = 0;
  start = 0;
  end = 0;
  offset = 0;
  /** The first character from `offset` on that is no blank: a line feed if there is none. */
  next: number = Char.LineFeed;
  nextOffset = 0;
  /** The columns up to `next`. */
  indent = 0;
  private column = 0;
  /** The columns that are left of a tab before `offset`. */
  private tabRest = 0;

  constructor(source: string) {
    this.source = source;
  }

  get isBlank(): boolean {
    return this.next === Char.LineFeed;
  }

  moveTo(start: number): void {
    this.number++;
    this.start = this.offset = start;
    this.end = endOfLine(this.source, start);
    this.column = this.tabRest = 0;
    this.measureIndent();
  }

  /** Moves past the indentation and `length` characters. */
  skipMark(length: number): void {
    this.column += this.indent + length;
    this.offset = this.nextOffset + length;
    this.tabRest = 0;
    this.measureIndent();
  }

  /** Takes up to `columns` of the indentation. */
  skipIndent(columns: number): void {
    const taken = Math.min(columns, this.indent);
    const goal = this.column + taken;
    let reached = this.column + this.tabRest;
    while (reached < goal) {
      const isTab = this.source.charCodeAt(this.offset++) === Char.Tab;
      reached += isTab ? TAB_STOP - (reached % TAB_STOP) : 1;
    }
    this.tabRest = reached - goal;
    this.column = goal;
    this.indent -= taken;
  }

  skipQuoteMark(): void {
    this.skipMark(1);
    this.skipIndent(1);
  }

  /** If the line goes on with an open container, moves past that one's mark or indentation. */
  continues(container: Container): boolean {
    if (container.kind === "quote") {
      if (this.next !== Char.GreaterThan || this.indent >= CODE_INDENT) return false;
      this.skipQuoteMark();
      return true;
    }
    const indent = container.kind === "item" ? container.indent : CODE_INDENT;
    if (!this.isBlank) {
      if (this.indent < indent) return false;
      // An item may start with one blank line, but not with two.
      const isEmpty = container.kind === "item" && container.children.length === 0;
      if (isEmpty && this.number > container.firstLine + 1) return false;
    } else if (container.kind === "footnote") {
      return true;
    }
    this.skipIndent(indent);
    return true;
  }

  /** What is left of the line. */
  rest(): string {
    const text = this.source.slice(this.offset, this.end);
    return this.tabRest === 0 ? text : " ".repeat(this.tabRest) + text;
  }

  /** Whether `rest` is the whole line. */
  get isUntouched(): boolean {
    return this.offset === this.start;
  }

  private measureIndent(): void {
    const { source, end } = this;
    let { offset } = this;
    let column = this.column;
    let code: number = Char.LineFeed;
    for (; offset < end; offset++) {
      code = source.charCodeAt(offset);
      if (code === Char.Space) column++;
      else if (code === Char.Tab) column += TAB_STOP - (column % TAB_STOP);
      else break;
    }
    this.next = offset < end ? code : Char.LineFeed;
    this.nextOffset = offset;
    this.indent = column - this.column;
  }
}
