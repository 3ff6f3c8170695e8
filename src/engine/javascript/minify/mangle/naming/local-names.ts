/**
 * Gives each local the letter with which its uses repeat the most earlier text. After
 * `for(var n=0;n<e.length;n++)`, the next such loop is nearly free if it also has `n` and `e`.
 */
import { SHORT_NAME_COUNT } from "../alphabet.ts";
import type { Lists } from "./lists.ts";
import { isBlocked, UNNAMED } from "./name-table.ts";
import type { Sketch } from "./sketch.ts";

/** Bits saved if the hole at `place` is copied from `distance` back, with the characters around it. */
export type Saving = (place: number, before: number, after: number, distance: number) => number;

/** What a use of each letter costs when it is not copied, beyond a use of the commonest. */
const LETTER_COSTS = Float64Array.from({ length: SHORT_NAME_COUNT }, (_, rank) =>
  roughLog2(rank + 2),
);

/** How much of what later text would save is counted. It may yet find another source. */
const FOLLOWER_WEIGHT = 0.5;

export class LocalNamer {
  private readonly sketch: Sketch;
  private readonly lookalikes: Lists;
  private readonly saving: Saving;
  /** The reverse of `lookalikes`. Of use only once the later holes have names. */
  private readonly followers: Lists | undefined;
  private readonly scores = new Float64Array(SHORT_NAME_COUNT);
  private readonly bestAtHole = new Float64Array(SHORT_NAME_COUNT);
  private readonly namesAtHole: number[] = [];

  constructor(sketch: Sketch, lookalikes: Lists, saving: Saving, followers?: Lists) {
    this.sketch = sketch;
    this.lookalikes = lookalikes;
    this.saving = saving;
    this.followers = followers;
  }

  nameAll(): void {
    for (const variable of this.sketch.locals) this.name(variable);
  }

  private name(variable: number): void {
    const { sketch, scores } = this;
    sketch.reconsider(variable);
    const blocked = sketch.table.blockedShortNames(variable);
    const uses = sketch.holesOf.lengthOf(variable);
    for (let name = 0; name < SHORT_NAME_COUNT; name++) {
      scores[name] = isBlocked(blocked, name) ? -Infinity : -LETTER_COSTS[name] * uses;
    }

    const { starts, items } = sketch.holesOf;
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

  /** A hole is copied from one source, so each name counts with its best. */
  private scoreSources(hole: number): void {
    const { scores, bestAtHole, namesAtHole } = this;
    const { owners, table } = this.sketch;
    const { starts, items } = this.lookalikes;
    // What copying an earlier use of the same variable saves, which it does with any name.
    let floor = 0;
    for (let at = starts[hole]; at < starts[hole + 1]; at++) {
      const source = items[at];
      const name = table.names[owners[source]];
      if (owners[source] === owners[hole]) {
        floor = Math.max(floor, this.savingOf(hole, source, source));
      } else if (name !== UNNAMED && scores[name] !== -Infinity) {
        const saving = this.savingOf(hole, source, source);
        if (saving <= bestAtHole[name]) continue;
        if (bestAtHole[name] === 0) namesAtHole.push(name);
        bestAtHole[name] = saving;
      }
    }
    for (let name = namesAtHole.pop(); name !== undefined; name = namesAtHole.pop()) {
      scores[name] += Math.max(0, bestAtHole[name] - floor);
      bestAtHole[name] = 0;
    }
  }

  /** Later holes gain if this one becomes a better source than those they have. */
  private scoreFollowers(hole: number, followers: Lists): void {
    const { owners, table } = this.sketch;
    const { starts, items } = this.lookalikes;
    for (let at = followers.starts[hole]; at < followers.starts[hole + 1]; at++) {
      const follower = followers.items[at];
      const name = table.names[owners[follower]];
      if (name === UNNAMED || this.scores[name] === -Infinity) continue;
      const saving = this.savingOf(follower, hole, follower);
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

  /** Of copying `hole` from `source`, if the variable in question gets the name at `model`. */
  private savingOf(hole: number, source: number, model: number): number {
    const { sketch } = this;
    const place = sketch.places[hole];
    const earlier = sketch.places[source];
    const tried = sketch.symbols[sketch.places[model]];
    const before = sketch.agreement(place, earlier, -1, tried);
    const after = sketch.agreement(place, earlier, 1, tried);
    // The shortest copy worth making is four characters.
    return before + after < 3 ? 0 : this.saving(place, before, after, place - earlier);
  }
}

/** Exact at powers of two and straight between them. `Math.log2` may differ between machines. */
export function roughLog2(value: number): number {
  const whole = 31 - Math.clz32(value);
  return whole - 1 + value / (1 << whole);
}
