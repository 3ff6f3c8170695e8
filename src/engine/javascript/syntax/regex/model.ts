/** The parts of a regular expression's pattern. Ranges are offsets into the pattern. */
import type { Range } from "../nodes.ts";

/** One character to match, as itself or as an escape. */
export interface Character extends Range {
  readonly value: number;
  /** The innermost class that holds it. */
  readonly inClass: CharacterClass | null;
}

export interface CharacterClass extends Range {
  readonly isNegated: boolean;
  /** The characters that stand side by side. A range or a set such as `\d` ends a run. */
  readonly runs: Character[][];
}

/** Any parentheses, or the whole pattern. */
export interface Group extends Range {
  readonly parent: Alternative | null;
  readonly looks: "ahead" | "behind" | undefined;
  readonly isNegated: boolean;
  readonly name: string | undefined;
}

/** One of the parts that `|` divides a group into. */
export interface Alternative {
  readonly group: Group;
}

export interface Backreference extends Range {
  /** A group's name, or its number. */
  readonly target: string | number;
  readonly parent: Alternative;
}

export interface Pattern {
  readonly characters: Character[];
  readonly classes: CharacterClass[];
  readonly captures: Group[];
  readonly backreferences: Backreference[];
  /** Why the pattern is invalid. The lists then hold what came before the fault. */
  error: string | undefined;
}

/** The alternatives around a place, outermost first. */
export function pathTo(place: { readonly parent: Alternative | null }): Alternative[] {
  const path: Alternative[] = [];
  for (let step = place.parent; step !== null; step = step.group.parent) path.push(step);
  return path.reverse();
}

/** Whether two paths part at a `|`, so that no match goes along both. */
export function areExclusive(first: Alternative[], second: Alternative[]): boolean {
  return first.some((step, depth) => step !== second[depth] && step.group === second[depth]?.group);
}
