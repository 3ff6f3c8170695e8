/** Finds, for each mention, earlier mentions with the same text around them: what it may be copied from. */
import { Lists } from "./lists.ts";
import type { Sketch } from "./sketch.ts";

/** Take the `count` nearest mentions that agree for `before` and `after` characters. */
export type Context = readonly [before: number, after: number, count: number];

/** Looks only at the mentions of crowded variables, or only at those of locals. */
export function findLookalikes(
  sketch: Sketch,
  contexts: readonly Context[],
  ofCrowded: boolean,
): Lists {
  const { places } = sketch;
  const chains = contexts.map((context) => chainAlike(sketch, context, ofCrowded));
  const most = contexts.reduce((sum, [, , count]) => sum + count, 0);
  const starts = new Int32Array(places.length + 1);
  let items = new Int32Array(places.length + most);
  const lastFoundFor = new Int32Array(places.length).fill(-1);
  let length = 0;
  for (let mention = 0; mention < places.length; mention++) {
    if (length + most > items.length) items = doubled(items);
    for (let index = 0; index < chains.length; index++) {
      const previous = chains[index];
      let other = previous[mention];
      for (let left = contexts[index][2]; left > 0 && other >= 0; left--, other = previous[other]) {
        if (lastFoundFor[other] !== mention) items[length++] = other;
        lastFoundFor[other] = mention;
      }
    }
    starts[mention + 1] = length;
  }
  return new Lists(starts, items.subarray(0, length));
}

/** By mention, the last one before it whose context has the same hash, or -1. */
function chainAlike(sketch: Sketch, [before, after]: Context, ofCrowded: boolean): Int32Array {
  const { places, symbols } = sketch;
  const bits = Math.min(16, 34 - Math.clz32(places.length));
  const latest = new Int32Array(1 << bits).fill(-1);
  const previous = new Int32Array(places.length).fill(-1);
  for (let mention = 0; mention < places.length; mention++) {
    const place = places[mention];
    if (sketch.isCrowdedAt(place) !== ofCrowded) continue;
    let hash = 0;
    for (let at = place - before; at <= place + after; at++) {
      if (at !== place) hash = Math.imul(hash + symbols[at], 0x9e3779b1);
    }
    previous[mention] = latest[hash >>> (32 - bits)];
    latest[hash >>> (32 - bits)] = mention;
  }
  return previous;
}

function doubled(items: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(items.length * 2);
  larger.set(items);
  return larger;
}
