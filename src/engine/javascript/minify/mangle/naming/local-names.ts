/**
 * Gives each local the letter with which its uses repeat the most earlier text. After
 * `for(var n=0;n<e.length;n++)`, the next such loop is nearly free if it also has `n` and `e`.
 */
import { SHORT_NAME_COUNT } from "../alphabet.ts";
import type { Lists } from "./lists.ts";
import { isBlocked, UNNAMED } from "./name-table.ts";
import { REACH, type Sketch } from "./sketch.ts";

/** By length of agreeing text. Each further character is worth less than the one before. */
const WORTH = Float64Array.from({ length: REACH + 1 }, (_, length) => roughLog2(length + 4) - 2);

/** What a use of each letter costs when it is not copied, beyond a use of the commonest. */
const LETTER_COSTS = Float64Array.from({ length: SHORT_NAME_COUNT }, (_, rank) =>
  roughLog2(rank + 2),
);

/** A little less than 32 KiB, because some names will be longer than their placeholders. */
const GZIP_WINDOW = 32_000;

/** How much of what later text would save is counted. It may yet find another source. */
const FOLLOWER_WEIGHT = 0.5;

export class LocalNamer {
  private readonly sketch: Sketch;
  private readonly lookalikes: Lists;
  /** The reverse of `lookalikes`. Of use only once the later mentions have names. */
  private readonly followers: Lists | undefined;
  private readonly scores = new Float64Array(SHORT_NAME_COUNT);
  private readonly bestAtMention = new Float64Array(SHORT_NAME_COUNT);
  private readonly namesAtMention: number[] = [];

  constructor(sketch: Sketch, lookalikes: Lists, followers?: Lists) {
    this.sketch = sketch;
    this.lookalikes = lookalikes;
    this.followers = followers;
  }

  nameAll(): void {
    for (const variable of this.sketch.locals) this.name(variable);
  }

  private name(variable: number): void {
    const { sketch, scores } = this;
    sketch.reconsider(variable);
    const blocked = sketch.table.blockedShortNames(variable);
    const uses = sketch.mentionsOf.lengthOf(variable) * sketch.weights.rareLetter;
    for (let name = 0; name < SHORT_NAME_COUNT; name++) {
      scores[name] = isBlocked(blocked, name) ? -Infinity : -LETTER_COSTS[name] * uses;
    }

    const { starts, items } = sketch.mentionsOf;
    for (let at = starts[variable]; at < starts[variable + 1]; at++) {
      this.scoreSources(items[at]);
      if (this.followers !== undefined) this.scoreFollowers(items[at], this.followers);
    }

    let best = 0;
    for (let name = 1; name < SHORT_NAME_COUNT; name++)
      if (scores[name] > scores[best]) best = name;
    if (scores[best] === -Infinity) sketch.leaveBlank(variable);
    else sketch.nameLocal(variable, best);
  }

  /** A mention is copied from one source, so each name counts with its best. */
  private scoreSources(mention: number): void {
    const { scores, bestAtMention, namesAtMention } = this;
    const { owners, table } = this.sketch;
    const { starts, items } = this.lookalikes;
    // What copying an earlier use of the same variable saves, which it does with any name.
    let floor = 0;
    for (let at = starts[mention]; at < starts[mention + 1]; at++) {
      const source = items[at];
      const name = table.names[owners[source]];
      if (owners[source] === owners[mention]) {
        floor = Math.max(floor, this.savingOf(mention, source, source));
      } else if (name !== UNNAMED && scores[name] !== -Infinity) {
        const saving = this.savingOf(mention, source, source);
        if (saving <= bestAtMention[name]) continue;
        if (bestAtMention[name] === 0) namesAtMention.push(name);
        bestAtMention[name] = saving;
      }
    }
    for (let name = namesAtMention.pop(); name !== undefined; name = namesAtMention.pop()) {
      scores[name] += Math.max(0, bestAtMention[name] - floor);
      bestAtMention[name] = 0;
    }
  }

  /** Later mentions gain if this one becomes a better source than those they have. */
  private scoreFollowers(mention: number, followers: Lists): void {
    const { owners, table } = this.sketch;
    const { starts, items } = this.lookalikes;
    for (let at = followers.starts[mention]; at < followers.starts[mention + 1]; at++) {
      const follower = followers.items[at];
      const name = table.names[owners[follower]];
      if (name === UNNAMED || this.scores[name] === -Infinity) continue;
      const saving = this.savingOf(follower, mention, follower);
      let otherwise = 0;
      for (
        let other = starts[follower];
        other < starts[follower + 1] && otherwise < saving;
        other++
      ) {
        if (table.names[owners[items[other]]] !== name) continue;
        otherwise = Math.max(otherwise, this.savingOf(follower, items[other], follower));
      }
      if (saving > otherwise) this.scores[name] += FOLLOWER_WEIGHT * (saving - otherwise);
    }
  }

  /** Of copying `mention` from `source`, if the variable in question gets the name at `model`. */
  private savingOf(mention: number, source: number, model: number): number {
    const { sketch } = this;
    const place = sketch.places[mention];
    const earlier = sketch.places[source];
    const tried = sketch.symbols[sketch.places[model]];
    const before = sketch.agreement(place, earlier, -1, tried);
    const after = sketch.agreement(place, earlier, 1, tried);
    if (before + after < sketch.weights.shortestCopy) return 0;
    const { copy, oneSide, bothSides, distance, beyondGzip } = sketch.weights;
    return (
      copy +
      oneSide * (WORTH[before] + WORTH[after]) +
      bothSides * WORTH[before] * WORTH[after] -
      distance * roughLog2(place - earlier) -
      (place - earlier > GZIP_WINDOW ? beyondGzip : 0)
    );
  }
}

/** Exact at powers of two and straight between them. `Math.log2` may differ between machines. */
export function roughLog2(value: number): number {
  const whole = 31 - Math.clz32(value);
  return whole - 1 + value / (1 << whole);
}
