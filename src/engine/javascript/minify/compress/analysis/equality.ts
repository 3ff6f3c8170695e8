import { type Node, Type } from "../../../syntax/nodes.ts";
import {
  CHILD_SLOTS,
  DATA_SLOTS,
  readSlot,
  SPELLING_FLAGS,
} from "../../../syntax/nodes/storage.ts";
import { MAX_DEPTH } from "./shapes.ts";

/** Whether two trees are the same code on the same variables, so that either can stand for both. */
export function isSame(first: Node | null, second: Node | null, depth = 0): boolean {
  if (first === null || second === null) return first === second;
  if (first.type !== second.type || depth > MAX_DEPTH) return false;
  switch (first.type) {
    case Type.Identifier: {
      // A mark that holds for only one of two uses must not come to stand for both.
      const other = second as typeof first;
      if (first.binding !== other.binding || first.pure !== other.pure) return false;
      return first.binding !== null || first.name === other.name;
    }
    case Type.StringLiteral:
    case Type.NumericLiteral:
    case Type.BigIntLiteral:
      return first.value === (second as typeof first).value;
    case Type.CallExpression:
    case Type.NewExpression:
      if (first.pure !== second.pure) return false;
      break;
    // Each has an identity, or variables, of its own.
    case Type.TaggedTemplateExpression:
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.ClassExpression:
    case Type.FunctionDeclaration:
    case Type.ClassDeclaration:
    case Type.VariableDeclaration:
      return false;
  }
  if (((first.flags ^ second.flags) & ~SPELLING_FLAGS) !== 0) return false;
  for (let rest = DATA_SLOTS[first.type]; rest !== 0; rest >>= 3) {
    if (readSlot(first, (rest & 7) - 1) !== readSlot(second, (rest & 7) - 1)) return false;
  }
  for (let rest = CHILD_SLOTS[first.type]; rest !== 0; rest >>= 3) {
    const one = readSlot(first, (rest & 7) - 1) as Node | Node[] | null;
    const other = readSlot(second, (rest & 7) - 1) as Node | Node[] | null;
    const areSame = Array.isArray(one)
      ? Array.isArray(other) && isSameList(one, other, depth + 1)
      : isSame(one, other as Node | null, depth + 1);
    if (!areSame) return false;
  }
  return true;
}

export function isSameList(first: readonly Node[], second: readonly Node[], depth = 0): boolean {
  return (
    first.length === second.length &&
    first.every((node, index) => isSame(node, second[index], depth))
  );
}
