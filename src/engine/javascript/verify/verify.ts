import { findChangedComment } from "../../text/comments/compare.ts";
import type { Difference } from "../../text/language.ts";
import { Type } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { findChangedNode } from "./trees.ts";

/** Where `after` is not the program of `before`, with the same comments. */
export function findDifference(before: SourceFile, after: SourceFile): Difference | undefined {
  const node = findChangedNode(before.program, after.program);
  if (node) return { what: `the ${Type[node.type]}`, offset: node.start };
  return findChangedComment(before, after);
}
