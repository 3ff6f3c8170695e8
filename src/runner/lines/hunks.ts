/**
 * Pairs the lines of a text with the lines of its formatted version. A line diff would lump
 * neighbouring statements together, and is slow where every line differs. Formatting keeps nearly
 * all characters in order, so the two texts can be cut wherever both have used the same ones.
 */

/** Lines that the formatter turned into `after`. Either side may be empty. */
export interface Hunk {
  before: string[];
  after: string[];
}

/** What the formatter adds and removes freely, in numbers too: `.50` => `0.5`. */
const LAYOUT = /[\s"'(),;|&\\.0]/;

export function findHunks(before: string[], after: string[]): Hunk[] {
  const weigh = createScale(before, after);
  const hunks = cutWhereEqual(before, before.map(weigh), after, after.map(weigh));
  return joinOpenParentheses(hunks.flatMap(peelClosingLines));
}

/** Large next to the steps between weights, so that two characters seldom weigh as much as one. */
const LIGHTEST_WEIGHT = 1000;

/**
 * Different characters should seldom add up to the same weight, or a cut falls in the wrong place.
 * With even steps `ad` would weigh as much as `bc`, so the steps grow: 1000, 1001, 1004, 1009.
 */
function weightOfRank(rank: number): number {
  return LIGHTEST_WEIGHT + rank ** 2;
}

/**
 * Weighs a line by its characters, ignoring order and case. Only those count that both texts have
 * equally often, so the two texts weigh the same in all.
 */
function createScale(before: string[], after: string[]): (line: string) => number {
  const surplus = new Map<string, number>();
  for (const [lines, step] of [
    [before, 1],
    [after, -1],
  ] as const) {
    for (const line of lines) {
      for (const character of line.toLowerCase()) {
        surplus.set(character, (surplus.get(character) ?? 0) + step);
      }
    }
  }
  const weights = new Map<string, number>();
  for (const [character, amount] of surplus) {
    if (amount === 0 && !LAYOUT.test(character)) weights.set(character, weightOfRank(weights.size));
  }
  return (line) => {
    let weight = 0;
    for (const character of line.toLowerCase()) weight += weights.get(character) ?? 0;
    return weight;
  };
}

/**
 * Cuts wherever the lines so far weigh the same on both sides. Lines that weigh nothing, such as
 * `);`, stay with the hunk above them.
 *
 * The totals are equal, so what is left after a cut weighs the same on both sides too. A side that
 * is behind therefore always has another line to take, and both run out of weight together.
 */
function cutWhereEqual(
  before: string[],
  beforeWeights: number[],
  after: string[],
  afterWeights: number[],
): Hunk[] {
  const hunks: Hunk[] = [];
  let beforeEnd = 0;
  let afterEnd = 0;
  while (beforeEnd < before.length || afterEnd < after.length) {
    const [beforeStart, afterStart] = [beforeEnd, afterEnd];
    // Only at the top of a text, where there is no hunk above: such lines make one of their own.
    const startsWeightless = beforeWeights[beforeEnd] === 0 || afterWeights[afterEnd] === 0;
    // How much more `before` has put in this hunk than `after`.
    let lead = startsWeightless ? 0 : beforeWeights[beforeEnd++];
    while (lead !== 0) {
      if (lead > 0) lead -= afterWeights[afterEnd++];
      else lead += beforeWeights[beforeEnd++];
    }
    while (beforeWeights[beforeEnd] === 0) beforeEnd++;
    while (afterWeights[afterEnd] === 0) afterEnd++;
    hunks.push({
      before: before.slice(beforeStart, beforeEnd),
      after: after.slice(afterStart, afterEnd),
    });
  }
  return hunks;
}

/** Makes hunks of their own from the blank and closing lines at the end. */
function peelClosingLines({ before, after }: Hunk): Hunk[] {
  const peeled: Hunk[] = [];
  const essence = (lines: string[]) =>
    lines.length > 1 ? lines.at(-1)!.replace(/[\s,;]/g, "") : undefined;
  const takeBlanks = (lines: string[]) =>
    lines.splice(Math.max(1, lines.findLastIndex((line) => line.trim() !== "") + 1));
  for (;;) {
    const blanks = { before: takeBlanks(before), after: takeBlanks(after) };
    if (blanks.before.length + blanks.after.length > 0) peeled.push(blanks);
    const closing = essence(before);
    if (closing === undefined || closing !== essence(after)) break;
    peeled.push({ before: before.splice(-1), after: after.splice(-1) });
  }
  return [{ before, after }, ...peeled.reverse()];
}

/** A hunk that gains or loses a parenthesis cannot go without the hunk that has its partner. */
function joinOpenParentheses(hunks: Hunk[]): Hunk[] {
  const groups: Hunk[][] = [];
  let open = 0;
  for (const hunk of hunks) {
    if (open === 0) groups.push([]);
    groups.at(-1)!.push(hunk);
    open += countOpen(hunk.after) - countOpen(hunk.before);
  }
  return groups.map((group) => ({
    before: group.flatMap(({ before }) => before),
    after: group.flatMap(({ after }) => after),
  }));
}

function countOpen(lines: string[]): number {
  const text = lines.join("");
  return text.split("(").length - text.split(")").length;
}
