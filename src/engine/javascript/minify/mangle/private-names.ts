import { Type, type ClassBody, type Node, type PrivateIdentifier } from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { isAnonymous } from "../compress/analysis/shapes.ts";
import type { MangleOptions } from "../options.ts";
import { freeNames } from "./alphabet.ts";
import { mustKeepName } from "./kept-names.ts";

/**
 * `#count` => `#e`. A class and those inside it are renamed as one, so that an inner name hides an
 * outer one exactly where it did before. `bodies` lists outer classes first.
 */
export function manglePrivateNames(bodies: readonly ClassBody[], options: MangleOptions): void {
  const done = new Set<Node>();
  for (const body of bodies) {
    if (done.has(body)) continue;
    const uses: PrivateIdentifier[] = [];
    walk(body, (node) => {
      if (node.type === Type.PrivateIdentifier) uses.push(node);
      else if (node.type === Type.ClassBody) done.add(node);
    });
    const isSeenByEval = (body.parent as ClassBody).scope!.containsEval;
    if (!isSeenByEval || options.eval) rename(uses, options);
  }
}

function rename(uses: PrivateIdentifier[], options: MangleOptions): void {
  const kept = new Set(options.reserved);
  for (const use of uses) {
    const value = valueNamedBy(use);
    if (value !== null && mustKeepName(value, `#${use.name}`, options)) kept.add(use.name);
  }
  const supply = freeNames(kept);
  const newNames = new Map<string, string>();
  for (const use of uses) {
    if (kept.has(use.name)) continue;
    if (!newNames.has(use.name)) newNames.set(use.name, supply.next().value);
    use.name = newNames.get(use.name)!;
  }
}

/** The function or class whose `name` comes from this one, as in `#task = () => {}`. */
function valueNamedBy(use: PrivateIdentifier): Node | null {
  const member = use.parent!;
  if (member.type === Type.MethodDefinition) return member.value;
  if (member.type !== Type.PropertyDefinition || member.value === null) return null;
  return isAnonymous(member.value) ? member.value : null;
}
