import { type Doc, hardline, indent, verbatim } from "../doc/doc.ts";
import { mapChildren } from "./batches.ts";
import { spellStringified } from "./spelling.ts";
import { Kind, type Node, type Tree } from "./tree.ts";

/** The layout of `JSON.stringify`, for files that package managers rewrite. */
export function formatStringified(tree: Tree, node: Node, isKey = false): Doc {
  const kind = tree.kindOf(node);
  if (kind === Kind.Member) {
    return [formatStringified(tree, node + 1, true), ": ", formatStringified(tree, node + 2)];
  }
  if (kind !== Kind.Object && kind !== Kind.Array)
    return verbatim(spellStringified(tree, node, isKey));
  const [open, close] = kind === Kind.Object ? "{}" : "[]";
  const end = tree.after(node);
  if (end === node + 1) return open + close;
  const entries = mapChildren(tree, node, 0, (child, parts) => {
    parts.push(hardline, formatStringified(tree, child), tree.after(child) < end ? "," : "");
  });
  return [open, indent(entries), hardline, close];
}
