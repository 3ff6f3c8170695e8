import { findChangedComment } from "../../text/comments/compare.ts";
import { CODE_IN_TEMPLATE, type Difference, type LanguageContext } from "../../text/language.ts";
import { Type } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { createTemplateTest } from "./templates.ts";
import { findChangedNode } from "./trees.ts";

/** Where `after` is not the program of `before`, with the same comments. */
export function findDifference(
  before: SourceFile,
  after: SourceFile,
  context: LanguageContext,
): Difference | undefined {
  const node = findChangedNode(before.program, after.program, createTemplateTest(before, context));
  if (node?.type === Type.TemplateElement && context.formatsTemplatesIn)
    return { what: CODE_IN_TEMPLATE, offset: node.start };
  if (node) return { what: `the ${Type[node.type]}`, offset: node.start };
  return findChangedComment(before, after);
}
