import type { LineRange } from "../../git/changed-lines.ts";
import { splitKeepingEnds } from "../../support/line-diff.ts";
import { findHunks } from "./hunks.ts";
import { touchesLines } from "./ranges.ts";

/** Hunks by position, both ends included. */
type Span = [first: number, last: number];

/**
 * Takes from `formatted` only what concerns `ranges` of `text`. A piece that changes the program
 * when taken alone, such as a dropped semicolon before a line that starts with "(", is widened.
 * At worst that gives `formatted`, which the caller must have found safe.
 */
export function formatLines(
  text: string,
  formatted: string,
  ranges: readonly LineRange[],
  isSafe: (candidate: string) => boolean,
): string {
  if (ranges.length === 0 || text === formatted) return text;
  // Changing the endings of some lines only would leave the file with a mixture.
  const ending = /\r\n?|\n/.exec(text)?.[0];
  const target = ending ? formatted.replace(/\r\n?|\n/g, ending) : formatted;
  const hunks = findHunks(splitKeepingEnds(text), splitKeepingEnds(target));
  const pieces = hunks.map(({ before, after }) => [before.join(""), after.join("")]);

  const touched: Span[] = [];
  let line = 1;
  hunks.forEach(({ before }, position) => {
    // A hunk that only adds lines belongs to the line above it.
    const last = line + before.length - 1;
    const differs = pieces[position][0] !== pieces[position][1];
    if (differs && touchesLines(ranges, Math.min(line, last), last))
      touched.push([position, position]);
    line = last + 1;
  });

  let taken = hunks.map(() => false);
  let result = text;

  function tryToTake(spans: Span[]): boolean {
    const choice = [...taken];
    for (const [first, last] of spans) choice.fill(true, Math.max(0, first), last + 1);
    const candidate = pieces
      .map(([before, after], position) => (choice[position] ? after : before))
      .join("");
    if (candidate !== result && candidate !== target && !isSafe(candidate)) return false;
    [taken, result] = [choice, candidate];
    return true;
  }

  // Halving finds the few spans that need widening without a parse for each of the others.
  function take(spans: Span[]): void {
    if (tryToTake(spans)) return;
    if (spans.length > 1) {
      const middle = spans.length >> 1;
      take(spans.slice(0, middle));
      take(spans.slice(middle));
      return;
    }
    const [[first, last]] = spans;
    for (let reach = 1; ; reach *= 2) {
      const wider: Span[] = [
        [first, last + reach],
        [first - reach, last],
        [first - reach, last + reach],
      ];
      if (wider.some((span) => tryToTake([span]))) return;
    }
  }

  take(touched);
  return result;
}
