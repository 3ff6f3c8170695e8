/** Raw HTML, and the comments that speak to the formatter. */
import type { Block } from "../tree.ts";
import { literal } from "./writer.ts";

/** Only a comment loses the blanks at the ends of its lines. */
export function printHtml(html: string): string {
  return html.startsWith("<!--") && html.endsWith("-->") ? html : literal(html);
}

export function isIgnoreComment(html: string): boolean {
  return /^<!--\s*prettier-ignore\s*-->$/.test(html);
}

export function ignoresNext(block: Block): boolean {
  return block.kind === "html" && isIgnoreComment(block.text);
}

/** For each block that opens a stretch that is to stay as it is, the index of the closing one. */
export function findIgnoredRanges(blocks: readonly Block[]): Map<number, number> {
  const ranges = new Map<number, number>();
  let start: number | undefined;
  blocks.forEach((block, index) => {
    if (block.kind !== "html") return;
    const edge = /^<!--\s*prettier-ignore-(start|end)\s*-->$/.exec(block.text)?.[1];
    if (edge === "start") {
      start ??= index;
    } else if (edge === "end" && start !== undefined) {
      ranges.set(start, index);
      start = undefined;
    }
  });
  return ranges;
}
