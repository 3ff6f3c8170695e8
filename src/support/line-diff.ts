import { diffArrays } from "diff";

/** Lines `start` to `end` of the old text became `newStart` to `newEnd`. From 0, ends exclusive. */
export interface ChangedBlock {
  start: number;
  end: number;
  newStart: number;
  newEnd: number;
}

/** The search takes the square of this many steps. A stretch that needs more is one block. */
const MOST_EDITS = 200;

/** Each line keeps its "\n", so that a change of line ending is a change. */
export function splitKeepingEnds(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * The changed blocks, in order, in near-linear time: lines that occur once on each side are paired
 * first, and the exact search runs only on the stretches between them.
 */
export function findChangedBlocks(before: string[], after: string[]): ChangedBlock[] {
  const blocks: ChangedBlock[] = [];
  const all = { start: 0, end: before.length, newStart: 0, newEnd: after.length };
  const middle = dropEqualEnds(before, after, all);
  const anchors = findAnchors(
    before.slice(middle.start, middle.end),
    after.slice(middle.newStart, middle.newEnd),
  ).map(([position, newPosition]) => [middle.start + position, middle.newStart + newPosition]);
  let { start, newStart } = middle;
  for (const [end, newEnd] of [...anchors, [middle.end, middle.newEnd]]) {
    compareStretch(before, after, { start, end, newStart, newEnd }, blocks);
    [start, newStart] = [end + 1, newEnd + 1];
  }
  return blocks;
}

function dropEqualEnds(before: string[], after: string[], stretch: ChangedBlock): ChangedBlock {
  let { start, end, newStart, newEnd } = stretch;
  const hasBothSides = () => start < end && newStart < newEnd;
  for (; hasBothSides() && before[start] === after[newStart]; start++) newStart++;
  for (; hasBothSides() && before[end - 1] === after[newEnd - 1]; end--) newEnd--;
  return { start, end, newStart, newEnd };
}

function compareStretch(
  before: string[],
  after: string[],
  stretch: ChangedBlock,
  blocks: ChangedBlock[],
): void {
  const { end, newEnd, ...first } = dropEqualEnds(before, after, stretch);
  let { start, newStart } = first;
  if (start === end && newStart === newEnd) return;

  const [removed, added] = [before.slice(start, end), after.slice(newStart, newEnd)];
  const known = new Set(removed);
  const parts =
    added.some((line) => known.has(line)) &&
    diffArrays(removed, added, { maxEditLength: MOST_EDITS });
  if (!parts) {
    blocks.push({ start, end, newStart, newEnd });
    return;
  }

  let open: ChangedBlock | undefined;
  for (const part of parts) {
    if (!part.added && !part.removed) open = undefined;
    else if (!open) blocks.push((open = { start, end: start, newStart, newEnd: newStart }));
    if (!part.added) start += part.count;
    if (!part.removed) newStart += part.count;
    if (open) [open.end, open.newEnd] = [start, newStart];
  }
}

type Pair = [before: number, after: number];

/** The longest run of lines that are unique on both sides and in the same order on both. */
function findAnchors(before: string[], after: string[]): Pair[] {
  const positionsAfter = findUniqueLines(after);
  const pairs: Pair[] = [];
  for (const [line, position] of findUniqueLines(before)) {
    const positionAfter = positionsAfter.get(line) ?? -1;
    if (position >= 0 && positionAfter >= 0) pairs.push([position, positionAfter]);
  }

  // Patience sorting: `tails[n]` is the pair that ends the best run of n + 1 pairs so far.
  const tails: number[] = [];
  const previous = pairs.map(([, position], index) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[tails[middle]][1] < position) low = middle + 1;
      else high = middle;
    }
    tails[low] = index;
    return low > 0 ? tails[low - 1] : -1;
  });
  const run: Pair[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]) run.push(pairs[index]);
  return run.reverse();
}

/** Each line's position, or -1 if it occurs more than once. */
function findUniqueLines(lines: string[]): Map<string, number> {
  const positions = new Map<string, number>();
  lines.forEach((line, position) => positions.set(line, positions.has(line) ? -1 : position));
  return positions;
}
