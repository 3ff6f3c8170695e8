/** Names the variables of big scopes, and any local for which no letter was left. */
import { longName, SHORT_NAME_COUNT, TWO_LETTER_NAME_COUNT } from "../alphabet.ts";
import type { Lists } from "./lists.ts";
import { findLookalikes, type Context } from "./lookalikes.ts";
import { UNNAMED } from "./name-table.ts";
import type { Sketch } from "./sketch.ts";

const SIDES: readonly Context[] = [
  [4, 0, 2],
  [10, 0, 1],
  [0, 4, 2],
  [0, 10, 1],
];

export function nameTheRest(sketch: Sketch): void {
  const { table, mentionsOf, variables } = sketch;
  const byUse = (first: number, second: number) =>
    mentionsOf.lengthOf(second) - mentionsOf.lengthOf(first);
  for (const variable of sketch.crowded.toSorted(byUse)) {
    const name = table.firstFreeShortName(variable);
    if (name !== UNNAMED) table.give(variable, name);
  }

  const byScope = new Map<number, number[]>();
  variables.list.forEach(({ groups: [scope] }, variable) => {
    if (table.names[variable] !== UNNAMED) return;
    if (!byScope.has(scope)) byScope.set(scope, []);
    byScope.get(scope)!.push(variable);
  });
  if (byScope.size === 0) return;

  const lookalikes = findLookalikes(sketch, SIDES, true);
  // Outer scopes first, which have the most to fit in.
  for (const [, members] of [...byScope].sort(([first], [second]) => first - second)) {
    const mostUsed = new Set(members.toSorted(byUse).slice(0, TWO_LETTER_NAME_COUNT));
    const pool = twoLetterPool(mostUsed.size);
    let next = SHORT_NAME_COUNT;
    for (const variable of members) {
      if (mostUsed.has(variable)) nameFromPool(sketch, variable, pool, lookalikes);
    }
    for (const variable of members) {
      if (table.names[variable] !== UNNAMED) continue;
      while (!table.isLongNameFree(variable, next)) next++;
      table.give(variable, next++);
    }
  }
}

/** A square of the commonest letters, half as large again as needed so that there is a choice. */
function twoLetterPool(count: number): number[] {
  const size = Math.min(Math.ceil(count * 1.5) + 5, TWO_LETTER_NAME_COUNT);
  const rows = Math.min(Math.ceil(Math.sqrt(size)), SHORT_NAME_COUNT);
  const width = Math.ceil(size / rows);
  return Array.from({ length: size }, (_, cell) =>
    longName(Math.floor(cell / width), cell % width),
  );
}

/**
 * A copy that reaches the name takes its first letter along if the source's name starts the same,
 * as in `new Ae` and `new At`, and likewise its last letter.
 */
function nameFromPool(sketch: Sketch, variable: number, pool: number[], lookalikes: Lists): void {
  const { table, mentionsOf, places, owners } = sketch;
  const firstLetters = new Float64Array(SHORT_NAME_COUNT);
  const lastLetters = new Float64Array(TWO_LETTER_NAME_COUNT / SHORT_NAME_COUNT);
  for (const mention of mentionsOf.of(variable)) {
    for (const source of lookalikes.of(mention)) {
      const name = table.names[owners[source]] - SHORT_NAME_COUNT;
      if (name < 0 || name >= TWO_LETTER_NAME_COUNT) continue;
      const before = sketch.agreement(places[mention], places[source], -1, 0);
      const after = sketch.agreement(places[mention], places[source], 1, 0);
      if (before >= 4)
        firstLetters[name % SHORT_NAME_COUNT] += sketch.weights.firstLetter * Math.min(before, 12);
      if (after >= 4) lastLetters[(name / SHORT_NAME_COUNT) | 0] += Math.min(after, 12);
    }
  }

  let best = -1;
  let bestScore = -Infinity;
  for (let cell = 0; cell < pool.length; cell++) {
    const name = pool[cell] - SHORT_NAME_COUNT;
    const score =
      firstLetters[name % SHORT_NAME_COUNT] + lastLetters[(name / SHORT_NAME_COUNT) | 0];
    if (score > bestScore && table.isLongNameFree(variable, pool[cell])) {
      best = cell;
      bestScore = score;
    }
  }
  if (best >= 0) table.give(variable, pool.splice(best, 1)[0]);
}
