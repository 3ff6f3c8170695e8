import type { Marks } from "./writer.ts";

/** Breaks each line that is too long at its last break point that fits, and moves `marks` along. */
export function limitLineLength(
  code: string,
  breakPoints: readonly number[],
  limit: number,
  marks: Marks | undefined,
): string {
  const cuts = chooseCuts(code, breakPoints, limit);
  if (marks !== undefined) {
    let passed = 0;
    marks.offsets = marks.offsets.map((offset) => {
      while (passed < cuts.length && cuts[passed] <= offset) passed++;
      return offset + passed;
    });
  }
  return [0, ...cuts].map((start, index) => code.slice(start, cuts[index])).join("\n");
}

function chooseCuts(code: string, breakPoints: readonly number[], limit: number): number[] {
  const cuts: number[] = [];
  let next = 0;
  for (let lineStart = 0; lineStart < code.length;) {
    const found = code.indexOf("\n", lineStart);
    const lineEnd = found === -1 ? code.length : found;
    for (let start = lineStart; next < breakPoints.length && breakPoints[next] < lineEnd; next++) {
      const point = breakPoints[next];
      const pieceEnd = Math.min(breakPoints[next + 1] ?? lineEnd, lineEnd);
      if (point > start && pieceEnd - start > limit) cuts.push((start = point));
    }
    lineStart = lineEnd + 1;
  }
  return cuts;
}
