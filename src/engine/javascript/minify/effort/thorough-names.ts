/** Names the variables several times over, and keeps the names that really compress best. */
import { Alphabet } from "../mangle/alphabet.ts";
import { CONTEXTS, type NamingTask } from "../mangle/naming/choose-names.ts";
import { nameTheRest } from "../mangle/naming/crowded-names.ts";
import type { Draft } from "../mangle/naming/draft.ts";
import { LocalNamer } from "../mangle/naming/local-names.ts";
import { type Context, findLookalikes } from "../mangle/naming/lookalikes.ts";
import { UNNAMED } from "../mangle/naming/name-table.ts";
import { Sketch } from "../mangle/naming/sketch.ts";
import { WEIGHTS } from "../mangle/naming/weights.ts";
import { deflatedBits } from "./deflate-size.ts";

const WIDER_CONTEXTS = CONTEXTS.map(([before, after, count]): Context => [
  before,
  after,
  2 * count,
]);
const REVISIONS = 2;

export function chooseNamesThoroughly({ variables, draft, reserved }: NamingTask): string[] {
  const alphabet = Alphabet.fittedTo(draft.text);
  const startSketch = () => new Sketch(draft, variables, alphabet, reserved, WEIGHTS);
  const sketch = startSketch();
  const lookalikes = findLookalikes(sketch, WIDER_CONTEXTS, false);
  const followers = lookalikes.reversed();

  let best: string[] = [];
  let fewestBits = Infinity;
  for (let revision = 0; revision <= REVISIONS; revision++) {
    // A revision knows the names that come later too, and what they could copy.
    new LocalNamer(sketch, lookalikes, revision > 0 ? followers : undefined).nameAll();
    const finished = startSketch();
    for (const local of sketch.locals) {
      if (sketch.table.names[local] !== UNNAMED)
        finished.nameLocal(local, sketch.table.names[local]);
    }
    nameTheRest(finished);
    const names = Array.from(finished.table.names, (name) => alphabet.nameAt(name));
    const bits = deflatedBits(fillIn(draft, names));
    if (bits < fewestBits) [best, fewestBits] = [names, bits];
  }
  return best;
}

export function fillIn({ text, offsets, owners }: Draft, names: string[]): string {
  let result = "";
  let from = 0;
  offsets.forEach((offset, mention) => {
    result += text.slice(from, offset) + names[owners[mention]];
    from = offset + 1;
  });
  return result + text.slice(from);
}
