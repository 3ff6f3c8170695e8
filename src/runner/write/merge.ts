import { findChangedBlocks, splitKeepingEnds } from "../../support/line-diff.ts";

interface Replacement {
  start: number;
  end: number;
  text: string;
}

/**
 * Applies both sides' edits to `base`, by the rule of `git merge-file`, which would take a process
 * for each file. Undefined when they differ on the same or on neighbouring lines.
 */
export function mergeEdits(base: Buffer, ours: Buffer, theirs: Buffer): Buffer | undefined {
  const baseLines = linesOf(base);
  const replacements = [ours, theirs]
    .flatMap((side) => findReplacements(baseLines, linesOf(side)))
    .sort((a, b) => a.start - b.start);

  let merged = "";
  let previous: Replacement | undefined;
  for (const replacement of replacements) {
    if (previous && replacement.start <= previous.end) {
      if (isSame(previous, replacement)) continue;
      return;
    }
    merged += baseLines.slice(previous?.end, replacement.start).join("") + replacement.text;
    previous = replacement;
  }
  return Buffer.from(merged + baseLines.slice(previous?.end).join(""), "latin1");
}

function findReplacements(base: string[], side: string[]): Replacement[] {
  return findChangedBlocks(base, side).map(({ start, end, newStart, newEnd }) => ({
    start,
    end,
    text: side.slice(newStart, newEnd).join(""),
  }));
}

function isSame(a: Replacement, b: Replacement): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

function linesOf(bytes: Buffer): string[] {
  return splitKeepingEnds(bytes.toString("latin1"));
}
