/** Chooses names for what gzip will make of them: text that repeats, in letters that are common. */
import { Alphabet } from "../alphabet.ts";
import type { Variables } from "../variables.ts";
import { nameTheRest } from "./crowded-names.ts";
import type { Draft } from "./draft.ts";
import { LocalNamer, roughLog2, type Saving } from "./local-names.ts";
import { findLookalikes, type Context } from "./lookalikes.ts";
import { REACH, Sketch } from "./sketch.ts";

export interface NamingTask {
  variables: Variables;
  draft: Draft;
  /** Names that may not be given out. */
  reserved: ReadonlySet<string>;
}

/** Returns the new name of each variable. */
export type Namer = (task: NamingTask) => string[];

export const CONTEXTS: Context[] = [
  [1, 1, 8],
  [3, 3, 4],
  [8, 8, 2],
  [5, 0, 2],
  [0, 5, 2],
];

export function chooseNames({ variables, draft, reserved }: NamingTask): string[] {
  const alphabet = Alphabet.fittedTo(draft.text);
  const sketch = new Sketch(draft, variables, alphabet, reserved);
  new LocalNamer(sketch, findLookalikes(sketch, CONTEXTS, false), guessSaving).nameAll();
  nameTheRest(sketch);
  return Array.from(sketch.table.names, (name) => alphabet.nameAt(name));
}

/** Each further character of context is worth less than the one before. */
const WORTH = Float64Array.from(
  { length: REACH + 1 },
  (_, length) => 4 * (roughLog2(length + 4) - 2),
);

/** Fitted to real libraries. Agreement on both sides counts extra: it joins two copies into one. */
export const guessSaving: Saving = (_place, before, after, distance) =>
  10 + WORTH[before] + WORTH[after] + 0.1 * WORTH[before] * WORTH[after] - roughLog2(distance);
