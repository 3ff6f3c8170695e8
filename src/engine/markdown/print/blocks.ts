/** Writes a document's blocks, each behind the marks of its containers. */
import { ParseError } from "../../text/errors.ts";
import { printFrontMatter } from "../../text/front-matter.ts";
import type { LanguageContext } from "../../text/language.ts";
import { textWidth } from "../../text/width.ts";
import { decode } from "../characters.ts";
import type { Block, Definition, Document, Footnote, Item, Leaf, List } from "../tree.ts";
import { staysIndented, writeFence, writeMath } from "./code.ts";
import { findIgnoredRanges, ignoresNext, printHtml } from "./html.ts";
import { columnOf, type ListStyle, looksAligned, printMarker, widthToKeepOut } from "./markers.ts";
import { ProsePrinter } from "./prose.ts";
import { isLoose, needsBlankLine, type Surroundings } from "./spacing.ts";
import { writeTable } from "./table.ts";
import { printLabel, printTitle, printUrl } from "./targets.ts";
import { widthOf, Writer } from "./writer.ts";

const FOUR_SPACES = "    ";
const TABLE_TOO_LARGE =
  "This table is too large to align. Shorten its longest cell, or put <!-- prettier-ignore --> before it.";

export function printDocument(document: Document, context: LanguageContext): string {
  return new BlockPrinter(document, context).print();
}

class BlockPrinter {
  private readonly document: Document;
  private readonly context: LanguageContext;
  private readonly prose: ProsePrinter;
  private readonly alternates = new Set<Block>();
  private writer: Writer;
  /** Of the innermost list around the block that is being written. */
  private listStyle: ListStyle | undefined;
  private isMeasuring = false;

  constructor(document: Document, context: LanguageContext) {
    this.document = document;
    this.context = context;
    this.prose = new ProsePrinter(document, context.options);
    this.writer = new Writer(context.options.printWidth);
  }

  print(): string {
    const { writer } = this;
    const { frontMatter, children, source } = this.document;
    if (!frontMatter && children.length === 0) return "";
    if (frontMatter) writer.write(printFrontMatter(frontMatter, this.context));
    if (frontMatter && children.length > 0) writer.write("\n\n");
    const ignored = findIgnoredRanges(children);
    for (let index = 0; index < children.length; index++) {
      this.separate(children, index, "other");
      const last = ignored.get(index);
      if (last === undefined) this.writeChild(children, index);
      else writer.write(source.slice(children[index].start, children[(index = last)].end));
    }
    writer.endLine();
    return writer.finish();
  }

  private separate(blocks: readonly Block[], index: number, surroundings: Surroundings): void {
    if (index === 0) return;
    this.writer.endLine();
    const { isQuoted } = this;
    if (needsBlankLine(blocks[index - 1], blocks[index], surroundings, isQuoted))
      this.writer.endLine();
  }

  private get isQuoted(): boolean {
    return this.writer.prefix.includes(">");
  }

  /** `indent` goes before the lines after the first. */
  private writeChild(blocks: readonly Block[], index: number, indent = ""): void {
    const { writer } = this;
    const { prefix } = writer;
    const block = blocks[index];
    writer.prefix += indent;
    if (index > 0 && ignoresNext(blocks[index - 1])) {
      writer.write(this.document.source.slice(block.start, block.end));
    } else if (block.kind === "list") {
      this.writeList(block, blocks, index);
    } else {
      this.writeBlock(block);
    }
    writer.prefix = prefix;
  }

  private writeChildren(blocks: readonly Block[], indent: string): void {
    const { writer } = this;
    const { prefix } = writer;
    writer.prefix += indent;
    for (let index = 0; index < blocks.length; index++) {
      this.separate(blocks, index, "other");
      this.writeChild(blocks, index);
    }
    writer.prefix = prefix;
  }

  private writeBlock(block: Exclude<Block, List>): void {
    const { writer, context, document } = this;
    switch (block.kind) {
      case "paragraph":
        return writer.writeLines(this.prose.printLeaf(block));
      case "heading":
        return this.writeHeading(block);
      case "fence":
        return writeFence(block, writer, context);
      case "indented":
        if (!staysIndented(block, document.source)) return writeFence(block, writer, context);
        return writer.writeLines(FOUR_SPACES + block.text.replaceAll("\n", `\n${FOUR_SPACES}`));
      case "math":
        return writeMath(block, writer);
      case "html": {
        const isLast = block === document.children.at(-1);
        return writer.writeLines(printHtml(isLast ? block.text.trimEnd() : block.text));
      }
      case "liquid":
        return writer.writeLines(block.text);
      case "rule":
        return writer.write(this.couldMisreadDashes(block) ? "***" : "---");
      case "quote":
        writer.write("> ");
        return this.writeChildren(block.children, "> ");
      case "table":
        if (writeTable(block, writer, this.prose, context.options.proseWrap === "never")) return;
        throw new ParseError(TABLE_TOO_LARGE, document.source, block.start, context.filepath);
      case "definition":
        return this.writeDefinition(block);
      case "footnote":
        return this.writeFootnote(block);
    }
  }

  /** `- ---` is one rule, and `---` on the first line opens front matter. */
  private couldMisreadDashes(rule: Leaf): boolean {
    const { frontMatter, children } = this.document;
    return this.listStyle ? !this.listStyle.isAlternate : !frontMatter && rule === children[0];
  }

  private writeHeading(heading: Leaf): void {
    const { writer } = this;
    const text = this.prose.printLeaf(heading);
    if (heading.info.startsWith("#")) return writer.writeLines(`${heading.info} ${text}`);
    writer.writeLines(text);
    writer.endLine();
    writer.write(heading.info);
  }

  private writeDefinition({ label, url, title }: Definition): void {
    const { writer } = this;
    const { options } = this.context;
    const parts = [`${printLabel(label)}:`, printUrl(url)];
    if (title !== "") parts.push(printTitle(title, options));
    const line = parts.join(" ");
    const wraps = options.proseWrap === "always" && writer.column + widthOf(line) > writer.width;
    const indent = options.useTabs ? "\t" : " ".repeat(options.tabWidth);
    writer.writeLines(wraps ? parts.join(`\n${indent}`) : line);
  }

  private writeList(list: List, siblings: readonly Block[], index: number): void {
    const { writer, listStyle: outer } = this;
    const { source } = this.document;
    const { tabWidth } = this.context.options;
    const style: ListStyle = {
      isAlternate: this.isAlternate(list, siblings[index - 1]),
      isAligned: outer?.isAligned !== false && looksAligned(list, source, tabWidth),
      minWidth: widthToKeepOut(siblings.at(index + 1), source),
    };
    this.listStyle = style;
    list.children.forEach((item, position, items) => {
      const loose = isLoose(item, items.at(position + 1), this.isQuoted);
      this.writeItem(item, printMarker(list, position, style, tabWidth), loose);
      if (position === items.length - 1) return;
      writer.endLine();
      if (loose) writer.endLine();
    });
    this.listStyle = outer;
  }

  private isAlternate(list: List, previous: Block | undefined): boolean {
    const followsItsKind = previous?.kind === "list" && previous.isOrdered === list.isOrdered;
    if (followsItsKind && !this.alternates.has(previous)) this.alternates.add(list);
    return this.alternates.has(list);
  }

  private writeItem({ children, isChecked }: Item, marker: string, loose: boolean): void {
    const { writer } = this;
    const { prefix } = writer;
    const box = isChecked === undefined ? "" : isChecked ? "[x] " : "[ ] ";
    writer.write(marker + box);
    if (!this.endsWithOutdentedHtml(children)) writer.prefix += " ".repeat(marker.length);
    const toTabStop = Math.max(0, Math.min(3, this.context.options.tabWidth - marker.length));
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const { kind } = child;
      this.separate(children, index, loose ? "loose item" : "tight item");
      if (kind === "html" || (index === 0 && kind !== "list")) {
        this.writeChild(children, index, " ".repeat(box.length));
      } else {
        const countsIndent = kind === "indented" && staysIndented(child, this.document.source);
        const indent = countsIndent ? "" : " ".repeat(toTabStop);
        writer.write(indent);
        this.writeChild(children, index, indent);
      }
    }
    writer.prefix = prefix;
  }

  /** Such an item is not indented at all, so that its HTML stays where it is. */
  private endsWithOutdentedHtml(blocks: readonly Block[]): boolean {
    if (blocks.length !== 2 || blocks[1].kind !== "html") return false;
    const { source } = this.document;
    return columnOf(blocks[0], source) !== columnOf(blocks[1], source);
  }

  private writeFootnote({ label, children }: Footnote): void {
    const { writer } = this;
    const mark = `[^${decode(label)}]: `;
    writer.write(mark);
    writer.column += textWidth(mark) - mark.length;
    if (children.length === 0) return;
    if (this.staysOnMarkLine(children)) return this.writeChild(children, 0);
    if (!this.isMeasuring && !this.fitsOnLine(children)) writer.writeLines(`\n${FOUR_SPACES}`);
    this.writeChildren(children, FOUR_SPACES);
  }

  /** A lone paragraph that is not going to be wrapped. */
  private staysOnMarkLine([first, ...rest]: readonly Block[]): boolean {
    const { proseWrap } = this.context.options;
    if (rest.length > 0 || first.kind !== "paragraph") return false;
    return (
      proseWrap === "never" || (proseWrap === "preserve" && first.firstLine === first.lastLine)
    );
  }

  /** Whether the first of the blocks takes no more than the rest of this line. */
  private fitsOnLine(blocks: readonly Block[]): boolean {
    const { writer } = this;
    if (writer.column >= writer.width) return false;
    this.writer = new Writer(Infinity);
    this.writer.prefix = FOUR_SPACES;
    this.isMeasuring = true;
    this.writeChild(blocks, 0);
    const measured = this.writer;
    this.isMeasuring = false;
    this.writer = writer;
    return measured.lines === 0 && writer.column + textWidth(measured.finish()) <= writer.width;
  }
}
