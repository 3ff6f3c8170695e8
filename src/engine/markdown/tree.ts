/** The tree of a Markdown text. Blocks are parsed up front, and a block's prose when it is needed. */
import type { FrontMatter } from "../text/front-matter.ts";

/** How deep blocks, or spans, may nest. It bounds both the stack and the work per line. */
export const MAX_DEPTH = 400;

export interface Document {
  source: string;
  frontMatter: FrontMatter | undefined;
  children: Block[];
  /** The normalized labels that have a definition. Those of footnotes start with a space. */
  labels: Set<string>;
}

export interface Place {
  /** Offsets in the source. */
  start: number;
  end: number;
  firstLine: number;
  lastLine: number;
}

export interface Quote extends Place {
  kind: "quote";
  children: Block[];
}

export interface List extends Place {
  kind: "list";
  /** The bullet, or what follows the number. */
  marker: number;
  isOrdered: boolean;
  children: Item[];
}

export interface Item extends Place {
  kind: "item";
  number: number;
  markerEnd: number;
  /** The columns that a line needs to belong to the item. */
  indent: number;
  /** Undefined without a task's box. */
  isChecked: boolean | undefined;
  children: Block[];
}

export interface Footnote extends Place {
  kind: "footnote";
  label: string;
  children: Block[];
}

/** A block of lines. In `text` they lack the marks and indentation of the blocks around them. */
export interface Leaf extends Place {
  kind: "paragraph" | "heading" | "rule" | "indented" | "fence" | "math" | "html" | "liquid";
  text: string;
  /** What follows the opening fence, or a heading's `##` or underline. */
  info: string;
}

export interface Definition extends Place, Target {
  kind: "definition";
  label: string;
}

export interface Target {
  /** Both are free of escapes and character references. */
  url: string;
  title: string;
}

export type Alignment = "none" | "left" | "center" | "right";

export interface Table extends Place {
  kind: "table";
  alignments: Alignment[];
  rows: string[][];
}

export type Container = Quote | Item | Footnote;
export type Block = Quote | List | Footnote | Leaf | Definition | Table;

export type SpanKind =
  | "whole"
  | "emphasis"
  | "strong"
  | "strikethrough"
  | "link"
  | "image"
  | "code"
  | "math"
  | "html"
  | "liquid"
  | "wiki"
  | "autolink"
  | "bareLink"
  | "footnote"
  | "break";

const NO_SPANS: readonly Span[] = [];

/** Markup within prose, by offsets in that prose. Plain text is what lies between spans. */
export class Span {
  readonly kind: SpanKind;
  readonly start: number;
  readonly end: number;
  /** The part between the marks. */
  readonly innerStart: number;
  readonly innerEnd: number;
  children: readonly Span[] = NO_SPANS;
  /** Of `[text](url)`. A link or an image without one refers to a definition. */
  target: Target | undefined = undefined;

  constructor(kind: SpanKind, start: number, end: number, innerStart = start, innerEnd = end) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.innerStart = innerStart;
    this.innerEnd = innerEnd;
  }
}

/** The `label` of `[text][label]`. Empty for `[text][]` and `[text]`, whose text is the label. */
export function ownLabelOf(reference: Span, prose: string): string {
  return prose.slice(reference.innerEnd + 2, reference.end - 1);
}

/** Whether what lies between its children is text that Markdown reads, as opposed to code. */
export function holdsProse({ kind }: Span): boolean {
  return kind === "link" || kind === "emphasis" || kind === "strong" || kind === "strikethrough";
}
