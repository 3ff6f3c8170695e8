import type { LineRange } from "../../git/changed-lines.ts";
import { findEdits } from "./edits.ts";

/** Splits as git does, and keeps the endings. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function touchesLines(ranges: readonly LineRange[], line: number, endLine: number): boolean {
  return ranges.some(({ first, last }) => first <= endLine && line <= last);
}

/** Where `ranges` of `before` are in `after`. Lines that the edits wrote count as changed too. */
export function followEdits(
  ranges: readonly LineRange[],
  before: string,
  after: string,
): LineRange[] {
  const edits = findEdits(splitLines(before), splitLines(after));
  const move = (line: number, isRangeEnd: boolean) => {
    const edit = edits.findLast(({ oldStart }) => oldStart < line);
    if (!edit) return line;
    if (line > edit.oldEnd) return line + edit.newEnd - edit.oldEnd;
    return isRangeEnd ? edit.newEnd : edit.newStart + 1;
  };
  return [
    ...ranges.map(({ first, last }) => ({ first: move(first, false), last: move(last, true) })),
    ...edits.map(({ newStart, newEnd }) => ({ first: newStart + 1, last: newEnd })),
  ].filter(({ first, last }) => first <= last);
}
