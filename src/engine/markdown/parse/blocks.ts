/**
 * Splits a text into blocks, a line at a time, as the CommonMark specification describes: a line
 * goes on with some of the open containers, may open more, and gives its rest to a leaf.
 */
import { Char } from "../../text/char.ts";
import { readFrontMatter } from "../../text/front-matter.ts";
import { skipBlanks, skipBlanksBack } from "../characters.ts";
import type { Document, Leaf, Table } from "../tree.ts";
import { Containers } from "./containers.ts";
import { takeDefinitions } from "./definitions.ts";
import { Finder, liquidEnd } from "./finder.ts";
import { ANY_LONE_TAG, htmlBlockTypeOf } from "./html.ts";
import { CODE_INDENT, Line } from "./line.ts";
import {
  closesFence,
  containerMarkLength,
  type Fence,
  isRule,
  readFence,
  readHeading,
  readUnderline,
} from "./marks.ts";
import { OpenLeaf } from "./open-leaf.ts";
import { parseDelimiterRow, splitRow } from "./table.ts";

export function parseBlocks(source: string, filepath: string | undefined): Document {
  const frontMatter = readFrontMatter(source);
  const document: Document = { source, frontMatter, children: [], labels: new Set() };
  new BlockParser(document, filepath).parse(frontMatter?.raw.length ?? 0);
  return document;
}

class BlockParser {
  private readonly document: Document;
  private readonly line: Line;
  private readonly finder: Finder;
  private readonly containers: Containers;
  /** How many containers the line has gone on with or opened. Fewer than all make it lazy. */
  private matched = 0;
  private open: OpenLeaf | undefined;
  private table: Table | undefined;
  /** What ends the open leaf, by its kind. */
  private fence: Fence | undefined;
  private htmlCloser: RegExp | undefined;
  private liquidEnd = 0;
  /** A Liquid block was found to be cut short here, and so is any other that starts before. */
  private liquidBarrier = 0;

  constructor(document: Document, filepath: string | undefined) {
    this.document = document;
    this.line = new Line(document.source);
    this.finder = new Finder(document.source);
    this.containers = new Containers(document, filepath);
  }

  parse(start: number): void {
    const { line } = this;
    for (; start < line.source.length; start = line.end + 1) {
      line.moveTo(start);
      this.parseLine();
    }
    const isQuoted = this.containers.open.some(({ kind }) => kind === "quote");
    if (isQuoted) this.dropBlankLineIfUnclosed();
    else if (line.end < line.source.length) this.takeLineBreakIfUnclosed();
    this.matched = 0;
    this.closeUnmatched();
  }

  private get isLazy(): boolean {
    return this.matched < this.containers.open.length;
  }

  private parseLine(): void {
    const { line, containers } = this;
    this.matched = containers.match(line);
    containers.extendQuotes(this.matched, line);
    const open = this.isLazy ? undefined : this.open;
    if (open && this.continueVerbatim(open)) return;

    // Prettier keeps `2.` from opening a list after indented code too.
    const isInterrupting = open !== undefined;
    for (let length; (length = containerMarkLength(line, isInterrupting)) > 0; this.matched++) {
      this.takeLineBreakIfUnclosed();
      this.closeUnmatched();
      containers.push(line, length);
    }

    if (this.isLazy) this.dropBlankLineIfUnclosed();
    if (line.isBlank) this.closeUnmatched();
    else if (line.indent >= CODE_INDENT || !this.startMarkedLeaf()) this.addText();
  }

  /** Whether the line belongs to a leaf in which marks mean nothing. */
  private continueVerbatim(open: OpenLeaf): boolean {
    const { line } = this;
    switch (open.leaf.kind) {
      case "fence":
      case "math":
        if (closesFence(line, this.fence!)) {
          open.extend(line);
          this.closeLeaf();
        } else {
          line.skipIndent(this.fence!.indent);
          open.add(line);
        }
        return true;
      case "indented":
        if (line.indent >= CODE_INDENT) {
          line.skipIndent(CODE_INDENT);
          open.add(line);
        } else if (line.isBlank) {
          open.addIfMoreFollows();
        } else {
          return false;
        }
        return true;
      case "html":
        if (line.isBlank && !this.htmlCloser) this.closeLeaf();
        else open.add(line);
        if (this.htmlCloser?.test(line.rest())) this.closeLeaf();
        return true;
      case "liquid":
        open.add(line);
        if (line.end >= this.liquidEnd) this.closeLeaf();
        return true;
      default:
        return false;
    }
  }

  /** Whether the line opens a leaf with a mark, or makes one of the paragraph before it. */
  private startMarkedLeaf(): boolean {
    const { line } = this;
    switch (line.next) {
      case Char.Hash: {
        const heading = readHeading(line);
        if (heading) this.addLeaf("heading", heading.text, heading.mark);
        return heading !== undefined;
      }
      case Char.Backtick:
      case Char.Tilde:
      case Char.Dollar:
        return this.startFence();
      case Char.LessThan:
        return this.startHtml();
      case Char.OpenBrace:
        return this.startLiquid();
      case Char.Equals:
        return this.underlineParagraph();
      case Char.Minus:
        return this.underlineParagraph() || this.addRule() || this.startTable();
      case Char.Asterisk:
      case Char.Underscore:
        return this.addRule();
      case Char.Bar:
      case Char.Colon:
        return this.startTable();
      default:
        return false;
    }
  }

  private addText(): void {
    const { line, open, table } = this;
    if (open?.leaf.kind === "paragraph") {
      open.add(line);
    } else if (line.indent >= CODE_INDENT) {
      const { isLazy } = this;
      const code = this.startLeaf("indented", line.offset);
      line.skipIndent(CODE_INDENT);
      code.add(line);
      // To Prettier, code on the line that ends a container is a block by itself.
      if (isLazy) this.closeLeaf();
    } else if (table && !this.isLazy) {
      table.rows.push(splitRow(line.rest()));
      table.end = line.end;
      table.lastLine = line.number;
    } else {
      line.skipIndent(CODE_INDENT);
      this.startLeaf("paragraph").add(line);
    }
  }

  private addRule(): boolean {
    if (!isRule(this.line)) return false;
    this.addLeaf("rule", "", "");
    return true;
  }

  private startFence(): boolean {
    const fence = readFence(this.line);
    if (!fence) return false;
    this.startLeaf(fence.mark === Char.Dollar ? "math" : "fence").leaf.info = fence.info;
    this.fence = fence;
    return true;
  }

  private startHtml(): boolean {
    const { line } = this;
    const text = line.source.slice(line.nextOffset, line.end);
    const type = htmlBlockTypeOf(text);
    if (!type) return false;
    if (type === ANY_LONE_TAG && this.open?.leaf.kind === "paragraph") {
      if (!this.isLazy) return false;
      // On a lazy line Prettier ends the paragraph, and keeps the tag in its container.
      this.matched = this.containers.open.length;
    }
    this.startLeaf("html", line.offset).add(line);
    this.htmlCloser = type.closer;
    if (type.closer?.test(text)) this.closeLeaf();
    return true;
  }

  /** A tag that has its lines to itself is a block, and may hold blank lines. */
  private startLiquid(): boolean {
    const { line } = this;
    const { source } = line;
    const end = liquidEnd(this.finder, line.nextOffset);
    if (end < 0 || (source[skipBlanks(source, end)] ?? "\n") !== "\n") return false;
    if (end > line.end && !this.staysInContainers(end)) return false;
    line.skipIndent(CODE_INDENT);
    this.startLeaf("liquid").add(line);
    this.liquidEnd = end;
    if (end <= line.end) this.closeLeaf();
    return true;
  }

  /** Whether the lines after this one, up to `end`, neither leave a container nor open one. */
  private staysInContainers(end: number): boolean {
    if (this.line.start < this.liquidBarrier && end > this.liquidBarrier) return false;
    const { open } = this.containers;
    const around = this.open?.leaf.kind === "paragraph" ? open : open.slice(0, this.matched);
    const ahead = new Line(this.line.source);
    for (let start = this.line.end + 1; start < end; start = ahead.end + 1) {
      ahead.moveTo(start);
      const continuesAll = around.every((container) => ahead.continues(container));
      if (continuesAll && containerMarkLength(ahead, true) === 0) continue;
      this.liquidBarrier = start;
      return false;
    }
    return true;
  }

  private underlineParagraph(): boolean {
    const { line, open } = this;
    if (open?.leaf.kind !== "paragraph" || this.isLazy) return false;
    const underline = readUnderline(line);
    if (underline === undefined) return false;
    const { leaf } = open;
    const { firstLine } = leaf;
    this.closeLeaf();
    if (leaf.text === "") return false;
    // To Prettier the heading starts with the definitions that share its paragraph.
    leaf.firstLine = firstLine;
    leaf.kind = "heading";
    leaf.info = underline;
    open.extend(line);
    return true;
  }

  /** The last line of the open paragraph becomes the header. */
  private startTable(): boolean {
    const { line, open } = this;
    if (open?.leaf.kind !== "paragraph" || this.isLazy) return false;
    const alignments = parseDelimiterRow(line.rest());
    if (!alignments || open.lastIndent >= CODE_INDENT) return false;
    const start = open.lastStart;
    const headerLine = line.source.slice(start, skipBlanksBack(line.source, open.leaf.end));
    const header = splitRow(headerLine);
    if (header.length !== alignments.length || headerLine === "|") return false;
    open.dropLastLine();
    this.closeLeaf();
    const { end, number: lastLine } = line;
    const firstLine = lastLine - 1;
    this.table = { kind: "table", start, end, firstLine, lastLine, alignments, rows: [header] };
    this.containers.blocks.push(this.table);
    return true;
  }

  private addLeaf(kind: Leaf["kind"], text: string, info: string): void {
    this.closeUnmatched();
    const { nextOffset: start, end, number: firstLine } = this.line;
    this.containers.blocks.push({ kind, start, end, firstLine, lastLine: firstLine, text, info });
  }

  private startLeaf(kind: Leaf["kind"], start = this.line.nextOffset): OpenLeaf {
    this.addLeaf(kind, "", "");
    const leaf = this.containers.blocks.at(-1) as Leaf;
    leaf.start = start;
    return (this.open = new OpenLeaf(leaf, this.line.source));
  }

  /** A leaf that waits for its closer in vain reaches over the line break after its last line. */
  private takeLineBreakIfUnclosed(): void {
    const leaf = this.open?.finish();
    const isHtml = leaf?.kind === "html" && this.htmlCloser !== undefined;
    if (!isHtml && leaf?.kind !== "fence" && leaf?.kind !== "math") return;
    if (isHtml) leaf.text += "\n";
    leaf.end++;
    leaf.lastLine++;
  }

  /** A fence that ends because its container does loses a last line that is empty. */
  private dropBlankLineIfUnclosed(): void {
    const kind = this.open?.leaf.kind;
    if (kind !== "fence" && kind !== "math") return;
    const leaf = this.open!.finish();
    if (leaf.text.endsWith("\n")) leaf.text = leaf.text.slice(0, -1);
  }

  private closeUnmatched(): void {
    this.closeLeaf();
    this.containers.closeTo(this.matched);
  }

  private closeLeaf(): void {
    const leaf = this.open?.finish();
    this.open = this.table = undefined;
    if (leaf?.kind === "indented" && leaf.text.endsWith("\n")) leaf.text = leaf.text.slice(0, -1);
    if (leaf?.kind !== "paragraph" || (leaf.text !== "" && leaf.text[0] !== "[")) return;
    const { blocks } = this.containers;
    blocks.pop();
    takeDefinitions(leaf, blocks, this.document);
    if (leaf.text !== "") blocks.push(leaf);
  }
}
