/** Unified diffs that `git apply` takes. */
import { type ChangedBlock, findChangedBlocks, splitKeepingEnds } from "../support/line-diff.ts";

const CONTEXT_LINES = 3;

export interface Comparison {
  before: string[];
  after: string[];
  blocks: ChangedBlock[];
}

export function compareTexts(oldText: string, newText: string): Comparison {
  const [before, after] = [splitKeepingEnds(oldText), splitKeepingEnds(newText)];
  return { before, after, blocks: findChangedBlocks(before, after) };
}

/** A diff without its header. It does not name the file, so it can be cached by content. */
export function renderHunks({ before, after, blocks }: Comparison): string {
  let output = "";
  const add = (sign: string, lines: string[], start: number, end: number) => {
    if (start === end) return;
    // Joined, since a string built line by line takes many times its size.
    output += sign + lines.slice(start, end).join(sign);
    if (!lines[end - 1].endsWith("\n")) output += "\n\\ No newline at end of file\n";
  };

  for (const hunk of groupNearBlocks(blocks)) {
    const [first, last] = [hunk[0], hunk[hunk.length - 1]];
    const lead = Math.min(CONTEXT_LINES, first.start);
    const trail = Math.min(CONTEXT_LINES, before.length - last.end);
    const oldRange = renderRange(first.start - lead, last.end + trail);
    output += `@@ -${oldRange} +${renderRange(first.newStart - lead, last.newEnd + trail)} @@\n`;
    let position = first.start - lead;
    for (const { start, end, newStart, newEnd } of hunk) {
      add(" ", before, position, start);
      add("-", before, start, end);
      add("+", after, newStart, newEnd);
      position = end;
    }
    add(" ", before, position, position + trail);
  }
  return output;
}

function groupNearBlocks(blocks: ChangedBlock[]): ChangedBlock[][] {
  const groups: ChangedBlock[][] = [];
  blocks.forEach((block, index) => {
    const isNear = index > 0 && block.start - blocks[index - 1].end <= 2 * CONTEXT_LINES;
    if (isNear) groups[groups.length - 1].push(block);
    else groups.push([block]);
  });
  return groups;
}

/** An empty range is named by the line before it. */
function renderRange(start: number, end: number): string {
  return `${start === end ? start : start + 1},${end - start}`;
}
