import { Char } from "../../text/char.ts";
import { ParseError } from "../../text/errors.ts";
import { isDigit, normalizeLabel } from "../characters.ts";
import { type Block, type Container, type Document, type Item, MAX_DEPTH } from "../tree.ts";
import { CODE_INDENT, type Line } from "./line.ts";

const TASK_BOX = /^\[([ \t\nxX])\](?:[ \t]*\n|[ \t]+(?=[^ \t]))/;

/** The quotes, items and footnotes that are open, outermost first. */
export class Containers {
  readonly open: Container[] = [];
  private readonly document: Document;
  private readonly filepath: string | undefined;

  constructor(document: Document, filepath: string | undefined) {
    this.document = document;
    this.filepath = filepath;
  }

  /** Where the next block goes. */
  get blocks(): Block[] {
    const { open } = this;
    return open.length === 0 ? this.document.children : open[open.length - 1].children;
  }

  /** How many of them the line goes on with. It moves past their marks. */
  match(line: Line): number {
    const { open } = this;
    let count = 0;
    while (count < open.length && line.continues(open[count])) count++;
    return count;
  }

  /** A quote includes the lines that have nothing but its mark. */
  extendQuotes(count: number, line: Line): void {
    for (let index = 0; index < count; index++) {
      const container = this.open[index];
      if (container.kind !== "quote") continue;
      container.end = line.end;
      container.lastLine = line.number;
    }
  }

  /** Opens the container whose mark of `length` characters the line is at. */
  push(line: Line, length: number): void {
    const { source, next, nextOffset: start, number: firstLine, end } = line;
    if (this.open.length === MAX_DEPTH) {
      throw new ParseError(
        "This text is nested too deeply to format.",
        source,
        start,
        this.filepath,
      );
    }
    if (next !== Char.GreaterThan && next !== Char.OpenBracket) return this.pushItem(line, length);
    const lastLine = firstLine;
    let container: Container;
    if (next === Char.GreaterThan) {
      container = { kind: "quote", start, end, firstLine, lastLine, children: [] };
      line.skipQuoteMark();
    } else {
      const label = source.slice(start + 2, start + length - 2);
      container = { kind: "footnote", start, end, firstLine, lastLine, label, children: [] };
      this.document.labels.add(` ${normalizeLabel(label)}`);
      line.skipMark(length);
      line.skipIndent(Infinity);
    }
    this.blocks.push(container);
    this.open.push(container);
  }

  /** Leaves `count` open. */
  closeTo(count: number): void {
    while (this.open.length > count) {
      const container = this.open.pop()!;
      const last = container.children.at(-1);
      if (last && last.lastLine >= container.lastLine) {
        container.end = last.end;
        container.lastLine = last.lastLine;
      }
      if (container.kind !== "item") continue;
      takeTaskBox(container);
      const list = this.blocks.at(-1)!;
      list.end = container.end;
      list.lastLine = container.lastLine;
    }
  }

  private pushItem(line: Line, length: number): void {
    const { source, nextOffset: start, number: firstLine, end, indent } = line;
    const isOrdered = isDigit(line.next);
    const markerEnd = start + length;
    line.skipMark(length);
    const gap = line.isBlank || line.indent > CODE_INDENT ? 1 : line.indent;
    line.skipIndent(gap);
    const lastLine = firstLine;
    const item: Item = {
      kind: "item",
      start,
      end,
      firstLine,
      lastLine,
      number: isOrdered ? Number(source.slice(start, markerEnd - 1)) : 0,
      markerEnd,
      indent: indent + length + gap,
      isChecked: undefined,
      children: [],
    };
    const { blocks } = this;
    const last = blocks.at(-1);
    const marker = source.charCodeAt(markerEnd - 1);
    if (last?.kind === "list" && last.marker === marker) {
      last.children.push(item);
    } else {
      const children = [item];
      blocks.push({ kind: "list", start, end, firstLine, lastLine, marker, isOrdered, children });
    }
    this.open.push(item);
  }
}

/** `- [x] text` */
function takeTaskBox(item: Item): void {
  const first = item.children.at(0);
  if (first?.kind !== "paragraph" || !first.text.startsWith("[")) return;
  const box = TASK_BOX.exec(first.text);
  if (!box) return;
  item.isChecked = box[1].toLowerCase() === "x";
  first.text = first.text.slice(box[0].length);
  // Prettier moves the start of the paragraph past the box only if plain text follows.
  if (!/^[*_~`<[!]/.test(first.text)) first.start += "[ ] ".length;
}
