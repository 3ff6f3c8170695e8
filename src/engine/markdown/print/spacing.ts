/** Where a blank line goes between two blocks. */
import type { Block, Item } from "../tree.ts";
import { ignoresNext } from "./html.ts";

export type Surroundings = "tight item" | "loose item" | "other";

/** Within a quote, Prettier takes the `>` lines after a list for a part of that list. */
function takesBlankLines(block: Block | undefined, isQuoted: boolean): boolean {
  return isQuoted && (block?.kind === "list" || block?.kind === "footnote");
}

/** Each item is loose or tight by itself: by a blank line between its blocks, or after it. */
export function isLoose(item: Item, next: Item | undefined, isQuoted: boolean): boolean {
  const { children } = item;
  for (let index = 1; index < children.length; index++) {
    if (children[index - 1].lastLine + 1 < children[index].firstLine) return true;
  }
  if (!next || takesBlankLines(children.at(-1), isQuoted)) return false;
  return item.lastLine + 1 < next.firstLine;
}

export function needsBlankLine(
  previous: Block,
  next: Block,
  surroundings: Surroundings,
  isQuoted: boolean,
): boolean {
  if (surroundings === "tight item" || ignoresNext(previous)) return false;
  if (previous.kind === "definition") {
    const sharesParagraph = next.kind === "heading" && next.firstLine < previous.lastLine;
    if (next.kind === "definition" || sharesParagraph) return false;
  }
  const areAdjacent =
    previous.lastLine + 1 === next.firstLine || takesBlankLines(previous, isQuoted);
  if (next.kind === "list" && surroundings === "loose item") {
    return !areAdjacent && mayBeSetOffFromSublist(previous);
  }
  if (!areAdjacent) return true;
  if (previous.kind === "liquid" || next.kind === "liquid") return false;
  return next.kind !== "html" || (previous.kind !== "html" && previous.kind !== "paragraph");
}

function mayBeSetOffFromSublist({ kind }: Block): boolean {
  return kind === "paragraph" || kind === "fence" || kind === "indented";
}
