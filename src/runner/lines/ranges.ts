import type { LineRange } from "../../git/changed-lines.ts";
import { findChangedBlocks, splitKeepingEnds } from "../../support/line-diff.ts";

export function touchesLines(ranges: readonly LineRange[], line: number, endLine: number): boolean {
  return ranges.some(({ first, last }) => first <= endLine && line <= last);
}

/** Where `ranges` of `before` are in `after`. Lines that the edits wrote count as changed too. */
export function followEdits(
  ranges: readonly LineRange[],
  before: string,
  after: string,
): LineRange[] {
  const edits = findChangedBlocks(splitKeepingEnds(before), splitKeepingEnds(after));
  const move = (line: number, isRangeEnd: boolean) => {
    const edit = edits.findLast(({ start }) => start < line);
    if (!edit) return line;
    if (line > edit.end) return line + edit.newEnd - edit.end;
    return isRangeEnd ? edit.newEnd : edit.newStart + 1;
  };
  return [
    ...ranges.map(({ first, last }) => ({ first: move(first, false), last: move(last, true) })),
    ...edits.map(({ newStart, newEnd }) => ({ first: newStart + 1, last: newEnd })),
  ].filter(({ first, last }) => first <= last);
}
