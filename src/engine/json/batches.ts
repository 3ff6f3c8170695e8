import { deferred, type Doc } from "../doc/doc.ts";
import type { Node, Tree } from "./tree.ts";

const NODES_PER_BATCH = 2000;

/**
 * The documents of a list's children, each of which starts with its line break. A list with more
 * nodes than the line has columns is sure to break. Its documents are then built a batch at a time
 * while it is rendered, so that memory does not grow with the file.
 */
export function mapChildren(
  tree: Tree,
  list: Node,
  width: number,
  add: (child: Node, parts: Doc[]) => void,
  wrap: (parts: Doc[]) => Doc = (parts) => parts,
): Doc {
  const end = tree.after(list);
  const isLong = end - list > Math.max(width, NODES_PER_BATCH);

  function formatFrom(first: Node): Doc {
    const stop = isLong ? Math.min(end, first + NODES_PER_BATCH) : end;
    const parts: Doc[] = [];
    let child = first;
    for (; child < stop; child = tree.after(child)) add(child, parts);
    return child < end ? [wrap(parts), deferred(() => formatFrom(child))] : wrap(parts);
  }
  return isLong ? deferred(() => formatFrom(list + 1)) : formatFrom(list + 1);
}
