import type { Leaf } from "../tree.ts";
import type { Line } from "./line.ts";

/** Collects the lines of a leaf. Whole lines in a row, the usual case, become one slice. */
export class OpenLeaf {
  readonly leaf: Leaf;
  /** Of the last line that was added: where its text starts, and the columns before that. */
  lastStart = 0;
  lastIndent = 0;
  private readonly source: string;
  /** Up to where the leaf's text has caught up with the source. Negative before the first line. */
  private copiedEnd = -1;
  private addedEnd = -1;
  private pendingBlankLines = 0;

  constructor(leaf: Leaf, source: string) {
    this.leaf = leaf;
    this.source = source;
  }

  add(line: Line): void {
    if (!line.isUntouched || line.start !== this.addedEnd + 1 || this.addedEnd < 0) {
      const gap = this.addedEnd < 0 ? "" : "\n".repeat(this.pendingBlankLines + 1);
      this.finish().text += gap + line.rest();
      this.copiedEnd = line.end;
      this.pendingBlankLines = 0;
    }
    this.addedEnd = line.end;
    this.lastStart = line.nextOffset;
    this.lastIndent = line.indent;
    this.extend(line);
  }

  /** Notes a blank line, which is no part of the leaf if it ends there. */
  addIfMoreFollows(): void {
    this.pendingBlankLines++;
  }

  /** Makes the leaf end with this line, which adds nothing to its text. */
  extend(line: Line): void {
    this.leaf.end = line.end;
    this.leaf.lastLine = line.number;
  }

  dropLastLine(): void {
    const leaf = this.finish();
    leaf.text = leaf.text.slice(0, Math.max(0, leaf.text.lastIndexOf("\n")));
    leaf.end = this.source.lastIndexOf("\n", this.lastStart);
    leaf.lastLine--;
  }

  finish(): Leaf {
    if (this.copiedEnd < this.addedEnd) {
      this.leaf.text += this.source.slice(this.copiedEnd, this.addedEnd);
      this.copiedEnd = this.addedEnd;
    }
    return this.leaf;
  }
}
