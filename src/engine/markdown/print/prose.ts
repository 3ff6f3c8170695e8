/** Prints the prose of a paragraph, a heading or a cell as one string, with the writer's breaks. */
import type { FormatOptions } from "../../text/options.ts";
import { decode, sliceTrimmed } from "../characters.ts";
import { parseSpans } from "../parse/spans.ts";
import { type Document, holdsProse, type Leaf, ownLabelOf, Span } from "../tree.ts";
import { printCodeSpan } from "./code.ts";
import { isIgnoreComment, printHtml } from "./html.ts";
import { printInlineTarget, printLabel } from "./targets.ts";
import {
  escapeMarks,
  isWordCharacter,
  printLabelText,
  printText,
  printTextAsWritten,
  type TextStyle,
} from "./words.ts";
import { bare, END_OF_MEASURE, LITERAL_BREAK } from "./writer.ts";

export class ProsePrinter {
  private readonly document: Document;
  private readonly options: FormatOptions;
  private readonly style: TextStyle;
  private text = "";
  /** Undefined for a cell. */
  private leaf: Leaf | undefined;
  private lineMarks: Map<number, string> | undefined;
  private keepsGaps = false;
  /** An underlined heading wraps each stretch of plain text without a look at what follows it. */
  private measuresTextsApart = false;
  private emphasisDepth = 0;

  constructor(document: Document, options: FormatOptions) {
    this.document = document;
    this.options = options;
    this.style = { proseWrap: options.proseWrap, canWrap: true, isEmphasized: false };
  }

  printLeaf(leaf: Leaf): string {
    return this.print(sliceTrimmed(leaf.text, 0, leaf.text.length), leaf);
  }

  printCell(text: string): string {
    return this.print(text, undefined);
  }

  private print(text: string, leaf: Leaf | undefined): string {
    this.text = text;
    this.leaf = leaf;
    this.lineMarks = undefined;
    this.style.canWrap = leaf !== undefined && !leaf.info.startsWith("#");
    this.measuresTextsApart =
      this.style.canWrap && leaf?.kind === "heading" && this.options.proseWrap === "always";
    const whole = new Span("whole", 0, text.length);
    whole.children = parseSpans(text, this.document.labels);
    this.keepsGaps = leaf?.kind === "paragraph" && couldBecomeWikiLink(whole, text);
    return this.printChildren(whole, false);
  }

  /** `isInsideWord` says that the parent is strong emphasis with a word right beside it. */
  private printChildren(parent: Span, isInsideWord: boolean): string {
    const { text } = this;
    const { children, innerEnd } = parent;
    let result = "";
    let offset = parent.innerStart;
    let isIgnored = false;
    for (let index = 0; index <= children.length; index++) {
      const child = index < children.length ? children[index] : undefined;
      const textEnd = child ? child.start : innerEnd;
      if (offset < textEnd) {
        result += isIgnored
          ? bare(this.sourceOf(offset, textEnd))
          : this.printPlain(parent, offset, textEnd);
        if (this.measuresTextsApart) result += END_OF_MEASURE;
        isIgnored = false;
      }
      if (!child) break;
      if (isIgnored) {
        result += bare(this.sourceOf(child.start, child.end));
      } else if (child.kind === "emphasis" || child.kind === "strong") {
        const nextStart = index + 1 < children.length ? children[index + 1].start : innerEnd;
        const touchesWord =
          (offset < child.start && isWordCharacter(text.charCodeAt(child.start - 1))) ||
          (child.end < nextStart && isWordCharacter(text.charCodeAt(child.end)));
        result += this.printEmphasis(child, touchesWord && !this.keepsGaps, isInsideWord);
      } else {
        result += this.printSpan(child);
      }
      isIgnored = child.kind === "html" && isIgnoreComment(text.slice(child.start, child.end));
      offset = child.end;
    }
    return result;
  }

  private printPlain(parent: Span, start: number, end: number): string {
    const text = this.text.slice(start, end);
    if (this.keepsGaps) {
      const source = this.sourceOf(start, end);
      return /\n[ \t]*>/.test(source) ? printTextAsWritten(text) : source;
    }
    if (!this.style.isEmphasized) return printText(text, this.style);
    const followsMark =
      start === parent.innerStart && (parent.kind === "emphasis" || parent.kind === "strong");
    return printText(escapeMarks(text, followsMark), this.style);
  }

  private printEmphasis(span: Span, touchesWord: boolean, isInsideWord: boolean): string {
    const { style } = this;
    const isStrong = span.kind === "strong";
    const mark = isStrong ? "**" : this.chooseEmphasisMark(span, touchesWord || isInsideWord);

    const { isEmphasized } = style;
    style.isEmphasized = true;
    if (!isStrong) this.emphasisDepth++;
    const inner = this.printChildren(span, isStrong && touchesWord);
    if (!isStrong) this.emphasisDepth--;
    style.isEmphasized = isEmphasized;
    return mark + inner + mark;
  }

  private chooseEmphasisMark(span: Span, touchesWord: boolean): string {
    const first = span.children.at(0);
    // Another mark could become part of the address.
    if (first?.kind === "bareLink" && first.start === span.innerStart) return this.text[span.start];
    return touchesWord || this.emphasisDepth > 0 ? "*" : "_";
  }

  private printSpan(span: Span): string {
    const { text, options } = this;
    switch (span.kind) {
      case "code":
        return printCodeSpan(text.slice(span.innerStart, span.innerEnd), options);
      case "link":
        return this.printLink(span);
      case "image":
        return this.printImage(span);
      case "strikethrough":
        return `~~${this.printChildren(span, false)}~~`;
      case "break":
        return text[span.start] === "\\" ? "\\\n" : `  ${LITERAL_BREAK}`;
      case "html":
        return printHtml(text.slice(span.start, span.end));
      case "math":
        return bare(this.sourceOf(span.start, span.end));
      case "footnote":
        return bare(decode(text.slice(span.start, span.end)));
      default:
        return text.slice(span.start, span.end);
    }
  }

  private printLink(link: Span): string {
    const { style } = this;
    if (link.target) {
      const { canWrap } = style;
      style.canWrap = false;
      const inner = this.printChildren(link, false);
      style.canWrap = canWrap;
      return `[${inner}]${printInlineTarget(link.target, this.options)}`;
    }
    const label = ownLabelOf(link, this.text);
    if (label !== "") return `[${this.printChildren(link, false)}]${printLabel(label)}`;
    const inner = printLabelText(this.sourceOf(link.innerStart, link.innerEnd), style);
    return `[${inner}${this.text.slice(link.innerEnd, link.end)}`;
  }

  private printImage(image: Span): string {
    const { text } = this;
    const { innerStart, innerEnd, target } = image;
    const label = ownLabelOf(image, text);
    if (!target && label === "") {
      return `!${printLabel(text.slice(innerStart, innerEnd))}${text.slice(innerEnd + 1, image.end)}`;
    }
    const description = bare(this.sourceOf(innerStart, innerEnd));
    return `![${description}]${target ? printInlineTarget(target, this.options) : printLabel(label)}`;
  }

  /** A stretch of the prose as the source has it: with the containers' marks on later lines. */
  private sourceOf(start: number, end: number): string {
    const stretch = this.text.slice(start, end);
    if (!this.leaf || !stretch.includes("\n")) return stretch;
    const marks = (this.lineMarks ??= findLineMarks(this.text, this.leaf, this.document.source));
    return stretch.replace(/\n/g, (_, offset: number) => `\n${marks.get(start + offset)}`);
  }
}

/** By the offset of each line feed in a leaf's prose: what the source has between it and the text. */
function findLineMarks(prose: string, leaf: Leaf, source: string): Map<number, string> {
  const lines = leaf.text.split("\n");
  const sourceLines = source.slice(leaf.start, leaf.end).split("\n");
  if (leaf.kind === "heading") sourceLines.pop();
  const marks = new Map<number, string>();
  for (let at = prose.lastIndexOf("\n"); at > 0; at = prose.lastIndexOf("\n", at - 1)) {
    const [line, sourceLine] = [lines.pop()!, sourceLines.pop()!];
    marks.set(at, sourceLine.slice(0, Math.max(0, sourceLine.length - line.length)));
  }
  return marks;
}

/** Joining or splitting the lines of `[[a` and `b]]` would make a wiki link, or destroy one. */
function couldBecomeWikiLink(whole: Span, text: string): boolean {
  if (!text.includes("[[")) return false;
  let isOpen = false;
  const closes = (start: number, end: number) => {
    const plain = text.slice(start, end);
    isOpen ||= plain.includes("[[");
    return isOpen && plain.includes("]]");
  };
  const closesWithin = (parent: Span): boolean => {
    let offset = parent.innerStart;
    for (const child of parent.children) {
      if (closes(offset, child.start) || (isOpen && child.kind === "wiki")) return true;
      if ((holdsProse(child) || child.kind === "bareLink") && closesWithin(child)) return true;
      offset = child.end;
    }
    return closes(offset, parent.innerEnd);
  };
  return closesWithin(whole);
}
