/** What `rangeStart` and `rangeEnd` do in every language that heeds them. */
import { type Doc, hardline } from "../doc/doc.ts";
import { render } from "../doc/render.ts";
import { atColumn } from "../doc/shapes.ts";
import type { FormatOptions } from "./options.ts";
import { lastLineIndent } from "./source-text.ts";

/** Without the white space at its ends. A range of nothing else is a place, and has no end. */
export function trimRange(text: string, from: number, to: number): { start: number; end?: number } {
  const selected = text.slice(from, to);
  if (selected.trim() === "") return { start: from };
  return { start: to - selected.trimStart().length, end: from + selected.trimEnd().length };
}

/** Puts `doc` in the place of a stretch of `text`, as far indented as its first line is. */
export function spliceFormatted(
  text: string,
  start: number,
  end: number,
  doc: Doc,
  options: FormatOptions,
): string {
  const margin = lastLineIndent(text.slice(0, start), options.tabWidth);
  const placed = margin > 0 ? atColumn(margin, options.tabWidth, [hardline, doc]) : doc;
  return (
    text.slice(0, start) + render(placed, options.printWidth, options).trim() + text.slice(end)
  );
}
