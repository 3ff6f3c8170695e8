/** Where a blank line goes between two blocks. */
import type { Block, Item } from "../tree.ts";
import { ignoresNext } from "./html.ts";

export type Surroundings = "tight item" | "loose item" | "other";

/** After any other block, a list within an item follows on the next line. */
const STAND_OFF_FROM_SUBLIST: readonly Block["kind"][] = ["paragraph", "fence", "indented", "html"];

/** Within a quote, Prettier takes the `>` lines after a list for a part of that list. */
function takesBlankLines(block: Block | undefined, isQuoted: boolean): boolean {
  return isQuoted && (block?.kind === "list" || block?.kind === "footnote");
}

function isBlankLineBetween(previous: Block, next: Block, isQuoted: boolean): boolean {
  return previous.lastLine + 1 < next.firstLine && !takesBlankLines(previous, isQuoted);
}

/** Each item is loose or tight by itself: by a blank line between its blocks, or after it. */
export function isLoose(item: Item, next: Item | undefined, isQuoted: boolean): boolean {
  const { children } = item;
  for (let index = 1; index < children.length; index++) {
    if (isBlankLineBetween(children[index - 1], children[index], isQuoted)) return true;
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
    return !areAdjacent && STAND_OFF_FROM_SUBLIST.includes(previous.kind);
  }
  if (!areAdjacent) return true;
  if (previous.kind === "liquid" || next.kind === "liquid") return false;
  return next.kind !== "html" || (previous.kind !== "html" && previous.kind !== "paragraph");
}
