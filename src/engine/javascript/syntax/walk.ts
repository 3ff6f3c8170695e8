import { copyNode, type Node } from "./nodes.ts";
import { CHILD_SLOTS, readSlot, writeSlot } from "./nodes/storage.ts";

type Child = Node | (Node | null)[] | null;

/** Calls `visit` on each child, in source order. */
export function forEachChild(node: Node, visit: (child: Node, parent: Node) => void): void {
  for (let rest = CHILD_SLOTS[node.type]; rest !== 0; rest >>= 3) {
    const child = readSlot(node, (rest & 7) - 1) as Child;
    if (child === null) continue;
    if (!Array.isArray(child)) {
      visit(child, node);
      continue;
    }
    for (let index = 0; index < child.length; index++) {
      const element = child[index];
      if (element !== null) visit(element, node);
    }
  }
}

/** Replaces each child, in source order and in place, with what `replace` returns for it. */
export function replaceChildren(node: Node, replace: (child: Node, parent: Node) => Node): void {
  for (let rest = CHILD_SLOTS[node.type]; rest !== 0; rest >>= 3) {
    const slot = (rest & 7) - 1;
    const child = readSlot(node, slot) as Child;
    if (child === null) continue;
    if (!Array.isArray(child)) {
      const replacement = replace(child, node);
      if (replacement !== child) writeSlot(node, slot, replacement);
      continue;
    }
    for (let index = 0; index < child.length; index++) {
      const element = child[index];
      if (element !== null) child[index] = replace(element, node);
    }
  }
}

/**
 * Visits `root` and all below it, parents first and in source order, without recursion: a chain of
 * 20,000 `+` is safe. `visit` returns false to skip a node's children.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  const push = (child: Node) => void pending.push(child);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (visit(node) === false) continue;
    let low = pending.length;
    forEachChild(node, push);
    for (let high = pending.length - 1; low < high; low++, high--) {
      const first = pending[low];
      pending[low] = pending[high];
      pending[high] = first;
    }
  }
}

/** Sets `parent` on every node below `root`. */
export function linkParents(root: Node): void {
  const pending = [root];
  const link = (child: Node, parent: Node) => {
    child.parent = parent;
    pending.push(child);
  };
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    forEachChild(node, link);
  }
}

/** A deep copy. Its names keep their `binding`, and its parents are not linked. */
export function cloneTree<N extends Node>(root: N): N {
  const clone = copyNode(root);
  walk(clone, (node) => {
    for (let rest = CHILD_SLOTS[node.type]; rest !== 0; rest >>= 3) {
      const slot = (rest & 7) - 1;
      const child = readSlot(node, slot);
      if (Array.isArray(child)) writeSlot(node, slot, child.slice());
    }
    replaceChildren(node, copyNode);
  });
  return clone;
}
