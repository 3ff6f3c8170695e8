/** The bullets and numbers of a list, with the spaces around them. */
import { skipWhitespace } from "../characters.ts";
import type { Block, Item, List } from "../tree.ts";
import { staysIndented } from "./code.ts";

const MAX_NUMBER = 999_999_999;
const MAX_GAP = 4;
const MAX_INDENT = 3;

export interface ListStyle {
  /** A list right after another of its kind takes the other marker, to stay a list of its own. */
  isAlternate: boolean;
  /** Whether the text of numbered items starts at a tab stop. */
  isAligned: boolean;
  /** The least width of a marker with its spaces. */
  minWidth: number;
}

export function printMarker(list: List, index: number, style: ListStyle, tabWidth: number): string {
  let marker = style.isAlternate ? "* " : "- ";
  if (list.isOrdered) {
    marker = `${numberOf(list.children, index)}${style.isAlternate ? ")" : "."} `;
    const toTabStop = (tabWidth - (marker.length % tabWidth)) % tabWidth;
    if (style.isAligned && toTabStop < MAX_GAP) marker += " ".repeat(toTabStop);
  }
  if (marker.length >= style.minWidth) return marker;
  const spaced = marker.padEnd(Math.min(style.minWidth, marker.trimEnd().length + MAX_GAP));
  return spaced.padStart(Math.min(style.minWidth, spaced.length + MAX_INDENT));
}

/** Items count up from the first, unless the author numbered the later ones all 1. */
function numberOf(items: readonly Item[], index: number): number {
  const first = items[0].number;
  if (index === 0) return first;
  const repeatsOne = items[1].number === 1 && (first !== 0 || items.at(2)?.number === 1);
  return repeatsOne ? 1 : Math.min(first + index, MAX_NUMBER);
}

/** Whether the author lined up the text of the items, going by the first two. */
export function looksAligned(list: List, source: string, tabWidth: number): boolean {
  if (!list.isOrdered) return true;
  const hasWideGap = ({ markerEnd, end, firstLine, children: [block] }: Item) =>
    (block?.kind !== "indented" || block.firstLine > firstLine) &&
    Math.min(end, skipWhitespace(source, markerEnd)) - markerEnd > 1;
  const textColumn = ({ children }: Item) =>
    children.length === 0 ? NaN : columnOf(children[0], source);

  const [first, second] = [list.children[0], list.children.at(1)];
  if (hasWideGap(first)) return true;
  const column = textColumn(first);
  if (!second) return column % tabWidth === 0;
  return column === textColumn(second) && (column % tabWidth === 0 || hasWideGap(second));
}

export function columnOf({ start }: Block, source: string): number {
  return start - (source.lastIndexOf("\n", start - 1) + 1);
}

/** Indented code after a list would join its last item, unless that one's text is further in. */
export function widthToKeepOut(next: Block | undefined, source: string): number {
  if (next?.kind !== "indented" || !staysIndented(next, source)) return 0;
  let columns = 4;
  for (const blank of /^[ \t]*/.exec(next.text)![0]) {
    columns += blank === "\t" ? 4 - (columns % 4) : 1;
  }
  return columns + 1;
}
