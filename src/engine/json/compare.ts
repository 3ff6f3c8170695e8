import { findChangedComment } from "../text/comments/compare.ts";
import type { Difference } from "../text/language.ts";
import { normalizeNumber } from "../text/literals.ts";
import { Kind, type Node, type Tree } from "./tree.ts";
import { valueOfNumber, valueOfString, valueOfWord } from "./values.ts";

/** The same data in the same order, and the same comments. */
export function findDifference(before: Tree, after: Tree): Difference | undefined {
  /** Pairs of where the open lists and members end. */
  const ends: Node[] = [];
  for (let first = 0, second = 0; first < before.size || second < after.size; first++, second++) {
    for (; ends.at(-2) === first && ends.at(-1) === second;) ends.length -= 2;
    // A package manifest loses a `+`.
    if (isPlus(before, first) && !isPlus(after, second)) first++;
    const isKey = before.kindOf(first - 1) === Kind.Member;
    const endsAlone = first >= (ends.at(-2) ?? Infinity) || second >= (ends.at(-1) ?? Infinity);
    if (endsAlone || !isSame(before, first, after, second, isKey)) {
      return { what: "the data", offset: before.startOf(Math.min(first, before.size - 1)) };
    }
    if (before.after(first) > first + 1 || after.after(second) > second + 1) {
      ends.push(before.after(first), after.after(second));
    }
  }
  return findChangedComment(before, after);
}

function isPlus(tree: Tree, node: Node): boolean {
  return tree.kindOf(node) === Kind.Sign && tree.text[tree.startOf(node)] === "+";
}

function isSame(before: Tree, first: Node, after: Tree, second: Node, isKey: boolean): boolean {
  const kind = before.kindOf(first);
  if (kind <= Kind.Array || after.kindOf(second) <= Kind.Array)
    return kind === after.kindOf(second);
  if (before.sourceOf(first) === after.sourceOf(second)) return true;
  return meaningOf(before, first, isKey) === meaningOf(after, second, isKey);
}

function meaningOf(tree: Tree, node: Node, isKey: boolean): string {
  const source = tree.sourceOf(node);
  switch (tree.kindOf(node)) {
    case Kind.String:
    case Kind.Template:
      return `"${valueOfString(source)}`;
    case Kind.Number:
      // Digits that a double cannot hold matter to other readers of JSON.
      return isKey
        ? `"${valueOfNumber(source)}`
        : `${valueOfNumber(source)} ${normalizeNumber(source)}`;
    case Kind.Word:
      return (isKey ? '"' : "") + valueOfWord(source);
    default:
      return source.slice(0, 1);
  }
}
