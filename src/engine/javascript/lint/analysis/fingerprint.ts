import { type Node, Type } from "../../syntax/nodes.ts";
import { CHILD_SLOTS, DATA_SLOTS, readSlot, SPELLING_FLAGS } from "../../syntax/nodes/storage.ts";
import { walk } from "../../syntax/walk.ts";

/** Equal for two expressions that differ only in spacing, comments and outer parentheses. */
export function fingerprint(root: Node): string {
  if (root.type === Type.StringLiteral || root.type === Type.NumericLiteral) return root.raw!;
  let result = "";
  walk(root, (node) => {
    const opening = node !== root && node.parenthesized ? "(" : "";
    result += `\0${opening}${node.type}:${node.flags & ~SPELLING_FLAGS}`;
    for (let rest = DATA_SLOTS[node.type]; rest !== 0; rest >>= 3) {
      result += ` ${readSlot(node, (rest & 7) - 1)}`;
    }
    // The shape tells `f(g(), a)` from `f(g(a))`, and `[, a]` from `[a, ,]`.
    for (let rest = CHILD_SLOTS[node.type]; rest !== 0; rest >>= 3) {
      const child = readSlot(node, (rest & 7) - 1);
      result += Array.isArray(child) ? `[${child.map(isPresent)}]` : isPresent(child);
    }
  });
  return result;
}

function isPresent(child: unknown): number {
  return child === null ? 0 : 1;
}
