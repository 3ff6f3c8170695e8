/** Chooses names for what gzip will make of them: text that repeats, in letters that are common. */
import { Alphabet } from "../alphabet.ts";
import type { Variables } from "../variables.ts";
import { nameTheRest } from "./crowded-names.ts";
import type { Draft } from "./draft.ts";
import { LocalNamer } from "./local-names.ts";
import { findLookalikes, type Context } from "./lookalikes.ts";
import { Sketch } from "./sketch.ts";
import { WEIGHTS } from "./weights.ts";

export interface NamingTask {
  variables: Variables;
  draft: Draft;
  /** Names that may not be given out. */
  reserved: ReadonlySet<string>;
}

/** Returns the new name of each variable. */
export type Namer = (task: NamingTask) => string[];

/** A short context finds many weak sources, a long one a few strong ones. */
export const CONTEXTS: Context[] = [
  [1, 1, 12],
  [3, 3, 6],
  [8, 8, 3],
  [5, 0, 3],
  [0, 5, 3],
];

export function chooseNames(
  { variables, draft, reserved }: NamingTask,
  weights = WEIGHTS,
): string[] {
  const alphabet = Alphabet.fittedTo(draft.text);
  const sketch = new Sketch(draft, variables, alphabet, reserved, weights);
  new LocalNamer(sketch, findLookalikes(sketch, CONTEXTS, false)).nameAll();
  nameTheRest(sketch);
  return Array.from(sketch.table.names, (name) => alphabet.nameAt(name));
}
