/**
 * A document describes output with the places where it may break. Each node sums up its contents
 * as it is built, so nothing walks a finished document before it is rendered.
 */
import { textWidth } from "../text/width.ts";

/** A list is a concatenation. A string has one column per character: make others with `text`. */
export type Doc = string | DocNode | readonly Doc[];

export enum Kind {
  Text,
  Line,
  SoftLine,
  HardLine,
  /** A line break that is followed by no indentation, as in a template literal. */
  LiteralLine,
  /** Spaces that stay at the end of a line. */
  FirmSpaces,
  KeepBlanks,
  BreakParent,
  Group,
  /** A group that takes the first of its layouts to fit. */
  Choice,
  Fill,
  Indent,
  Align,
  IfBreak,
  IndentIfBreak,
  LineSuffix,
  LineSuffixBoundary,
  Deferred,
}

/** The low bits of a summary. The bits above them hold the width on one line. */
export enum Trait {
  /** Breaks the groups around it. A choice keeps this to itself. */
  BreaksGroup = 1,
  /** Holds a forced break, if need be in the first layout of a choice. */
  WillBreak = 2,
  HasLine = 4,
  HasBoundary = 8,
  /** The width alone does not tell whether it fits. */
  Irregular = 16,
  All = 31,
  Forced = BreaksGroup | WillBreak | Irregular,
}

export const WIDTH_SHIFT = 5;
const MAX_WIDTH = 1 << 22;

type Detail = Doc | number | (() => Doc);

export class DocNode {
  readonly kind: Kind;
  readonly summary: number;
  /** For IfBreak, what a broken group shows. For Choice, the first layout. */
  readonly contents: Doc;
  /** For IfBreak, what a flat group shows. For Choice, all layouts. For Align, the columns. */
  readonly detail: Detail;
  /** The group that an IfBreak or IndentIfBreak follows, when not the one around it. */
  watched: DocNode | null;
  /** Set on a group when it is rendered. */
  isBroken: boolean;

  constructor(kind: Kind, summary: number, contents: Doc, detail: Detail) {
    this.kind = kind;
    this.summary = summary;
    this.contents = contents;
    this.detail = detail;
    this.watched = null;
    this.isBroken = false;
  }
}

export function isList(doc: Doc): doc is readonly Doc[] {
  return Array.isArray(doc);
}

/**
 * V8 has many kinds of string, and looks `length` up the slow way where it has met more than four.
 * Of a concatenation it knows that it is a string. This saves 1% of a long run.
 */
export function lengthOf(value: string): number {
  return ("" + value).length;
}

function summaryOf(width: number, traits: number): number {
  return width < MAX_WIDTH
    ? (width << WIDTH_SHIFT) | traits
    : (MAX_WIDTH << WIDTH_SHIFT) | traits | Trait.Irregular;
}

export function summarize(doc: Doc): number {
  if (typeof doc === "string") return summaryOf(lengthOf(doc), 0);
  if (!isList(doc)) return doc.summary;
  let width = 0;
  let traits = 0;
  for (let index = 0; index < doc.length; index++) {
    const part = doc[index];
    if (typeof part === "string") {
      width += lengthOf(part);
    } else {
      const summary = isList(part) ? summarize(part) : part.summary;
      width += summary >> WIDTH_SHIFT;
      traits |= summary;
    }
  }
  return summaryOf(width, traits & Trait.All);
}

export function willBreak(doc: Doc): boolean {
  return (summarize(doc) & Trait.WillBreak) !== 0;
}

export function canBreak(doc: Doc): boolean {
  return (summarize(doc) & Trait.HasLine) !== 0;
}

/** The width of a document that is nothing but text, and Infinity for any other. */
export function plainWidth(doc: Doc): number {
  const summary = summarize(doc);
  return summary & Trait.All ? Infinity : summary >> WIDTH_SHIFT;
}

/** A space, or a line break when its group breaks. */
export const line = new DocNode(Kind.Line, summaryOf(1, Trait.HasLine), "", "");
/** Nothing, or a line break when its group breaks. */
export const softline = new DocNode(Kind.SoftLine, Trait.HasLine, "", "");
export const hardline = new DocNode(Kind.HardLine, Trait.HasLine | Trait.Forced, "", "");
export const literalline = new DocNode(Kind.LiteralLine, Trait.HasLine | Trait.Forced, "", "");
export const breakParent = new DocNode(Kind.BreakParent, Trait.Forced, "", "");
export const twoFirmSpaces = new DocNode(Kind.FirmSpaces, Trait.Irregular, "  ", "");
/** The blanks before it stay even at the end of a line, indentation included. */
export const keepBlanks = new DocNode(Kind.KeepBlanks, Trait.Irregular, "", "");
/** Ends the line here if a `lineSuffix` is waiting for its end. */
export const lineSuffixBoundary = new DocNode(Kind.LineSuffixBoundary, Trait.HasBoundary, "", "");

/** Text on one line that may hold wide, combining or control characters. */
export function text(value: string): Doc {
  const width = textWidth(value);
  return width === value.length ? value : new DocNode(Kind.Text, summaryOf(width, 0), value, "");
}

/** Text whose line breaks and indentation stay exactly as they are. */
export function verbatim(value: string): Doc {
  return value.includes("\n") ? join(literalline, value.split("\n").map(text)) : text(value);
}

/** Stays on one line if it fits; otherwise all its own lines break. */
export function group(contents: Doc, shouldBreak = false): DocNode {
  const summary = summarize(contents);
  return new DocNode(Kind.Group, shouldBreak ? summary | Trait.Forced : summary, contents, "");
}

/** The first layout whose first line fits, or else the last with its lines broken. */
export function choice(layouts: readonly Doc[]): DocNode {
  return new DocNode(Kind.Choice, summarize(layouts[0]) & ~Trait.BreaksGroup, layouts[0], layouts);
}

/** Items alternate with separators, each of which breaks only if the next item does not fit. */
export function fill(parts: readonly Doc[]): DocNode {
  return new DocNode(Kind.Fill, summarize(parts), parts, "");
}

/** A fill that wraps even inside a group that stays flat, as it may after a forced break. */
export function eagerFill(parts: readonly Doc[]): DocNode {
  return new DocNode(Kind.Fill, summarize(parts) | Trait.Irregular, parts, "");
}

export function indent(contents: Doc): DocNode {
  return new DocNode(Kind.Indent, summarize(contents), contents, "");
}

/** Indents by `columns` spaces. A negative number takes back one level, and -Infinity all. */
export function align(columns: number, contents: Doc): DocNode {
  return new DocNode(Kind.Align, summarize(contents), contents, columns);
}

export function ifBreak(broken: Doc, flat: Doc = ""): DocNode {
  return new DocNode(Kind.IfBreak, summarize(flat) | (summarize(broken) & Trait.All), broken, flat);
}

/** Like `ifBreak`, for another group. One that is built later is assigned to `watched` then. */
export function ifGroupBreaks(watched: DocNode | null, broken: Doc, flat: Doc = ""): DocNode {
  const summary = summarize(flat) | (summarize(broken) & Trait.All) | Trait.Irregular;
  const doc = new DocNode(Kind.IfBreak, summary, broken, flat);
  doc.watched = watched;
  return doc;
}

export function indentIfGroupBreaks(watched: DocNode, contents: Doc): DocNode {
  const doc = new DocNode(Kind.IndentIfBreak, summarize(contents), contents, "");
  doc.watched = watched;
  return doc;
}

/** Waits until the end of the line, as a trailing `//` comment must. */
export function lineSuffix(contents: Doc): DocNode {
  const traits = (summarize(contents) & Trait.All) | Trait.Irregular;
  return new DocNode(Kind.LineSuffix, traits, contents, "");
}

/** Built only when its turn comes. It breaks its group, and has to start where a line may end. */
export function deferred(build: () => Doc): DocNode {
  return new DocNode(Kind.Deferred, Trait.HasLine | Trait.Forced, "", build);
}

export function join(separator: Doc, parts: readonly Doc[]): Doc[] {
  const joined: Doc[] = [];
  for (let index = 0; index < parts.length; index++) {
    if (index > 0) joined.push(separator);
    joined.push(parts[index]);
  }
  return joined;
}
