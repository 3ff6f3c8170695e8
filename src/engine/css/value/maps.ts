/** Which parentheses SCSS takes for a map: a line for each entry, and a comma after the last. */
import { isComment, type Item, type Term, Type } from "./tree.ts";

export interface Place {
  /** The call or group that has the item. */
  parent: Term | undefined;
  /** The value of a `$name` has more maps than others. */
  isInVariable: boolean;
  /** Whether the item has an operator. */
  isInExpression: boolean;
}

export function isMap(term: Term, item: Item, place: Place): boolean {
  const { parent, isInVariable } = place;
  const { items } = term.list!;
  if (items.length === 0) return false;
  const isGroup = term.type === Type.Group;
  if (isPair(items[0])) {
    if (isInVariable) return term.text !== "if";
    if (isGroup && parent?.type === Type.Call && item.length === 1) return true;
  }
  if (!isGroup || !parent || !isPair(parent.list!.items[0])) return false;
  if (item.length === 1 || (items.length === 1 && items[0].length === 1)) return false;
  return isInVariable || !place.isInExpression;
}

/** `key: value`, after any comments. */
export function isPair(item: Item): boolean {
  return item[countLeadingComments(item) + 1]?.type === Type.Colon;
}

export function countLeadingComments(item: Item): number {
  let count = 0;
  while (count < item.length && isComment(item[count])) count++;
  return count;
}
