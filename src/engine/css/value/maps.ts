/** Which parentheses SCSS takes for a map: a line for each entry, and a comma after the last. */
import { isComment, type Item, type Term, Type } from "./tree.ts";

/** `parent` is the call or group that has the item. The value of a `$name` has more maps. */
export function isMap(
  item: Item,
  index: number,
  parent: Term | undefined,
  isInVariable: boolean,
): boolean {
  const term = item[index];
  const { items } = term.list!;
  if (items.length === 0) return false;
  const isGroup = term.type === Type.Group;
  if (isPair(items[0])) {
    if (isInVariable) return term.text !== "if";
    if (isGroup && parent?.type === Type.Call && item.length === 1) return true;
  }
  if (!isGroup || !parent || !isPair(parent.list!.items[0])) return false;
  if (items.length === 1 && items[0].length === 1) return false;
  const isOperand =
    item[index - 1]?.type === Type.Operator || item[index + 1]?.type === Type.Operator;
  return isInVariable || !isOperand;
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
