/** Braces, and the indentation and comments that go with them. */
import type { Node } from "../../syntax/nodes.ts";
import { printClosingComments } from "./comments.ts";
import type { Writer } from "./writer.ts";

export function openBlock(out: Writer): void {
  out.open("{");
  out.indentation += out.settings.indent;
}

export function closeBlock(out: Writer, node: Node, hasContent: boolean): void {
  const hasComments = node.comments !== null && printClosingComments(out, node);
  out.indentation -= out.settings.indent;
  if (hasContent || hasComments) out.newLine();
  out.close("}");
  out.allowBreak();
}
