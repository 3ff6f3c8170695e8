/** Reads the inputs of outputs, in a fixed number of git calls. */
import { type Content, openContents } from "../../git/contents.ts";
import type { GitFile } from "../../git/list.ts";
import { decodeText, UnreadableText } from "../../support/encoding.ts";
import { describeCause } from "../../support/system-error.ts";
import { refuseIfTooBig } from "../check/step.ts";
import type { RunContext } from "../context.ts";
import { LimitError } from "../pool/pool.ts";
import { withoutRepeats } from "../select/list.ts";
import { findingAt, type PathFinding } from "../write/fix.ts";

export type ReadInput = { bytes: Buffer; text: string } | PathFinding;

/** `fixed` has the content that this run is about to write, which is what an output is made from. */
export async function openInputs(
  context: RunContext,
  files: GitFile[],
  fixed: ReadonlyMap<string, Buffer>,
): Promise<(path: string) => Promise<ReadInput>> {
  const readers = new Map<string, () => Promise<Content>>();
  for (const [path, bytes] of fixed) {
    readers.set(path, async () => ({ kind: "bytes", bytes, forbidsCrlf: async () => false }));
  }
  const unfixed = withoutRepeats(files).filter(({ path }) => !fixed.has(path));
  for (const staged of [true, false]) {
    const group = unfixed.filter(({ blob }) => (context.staged && blob !== undefined) === staged);
    if (group.length === 0) continue;
    // Git can say nothing about a file outside its work tree.
    const isOutside = group.some(({ path }) => path.startsWith("../"));
    const repository = isOutside ? undefined : context.repository;
    const read = await openContents({ root: context.root, repository, staged }, group);
    group.forEach(({ path }, position) => readers.set(path, () => read(position)));
  }
  return async (path) => decode(path, await readers.get(path)!());
}

function decode(path: string, content: Content): ReadInput {
  const refuse = (rule: string, message: string, hint?: string) =>
    findingAt(path, { step: "minify", rule, message, ...(hint && { hint }) });
  if (content.kind === "filtered") {
    return refuse("unreadable", `Git stores the file through the filter "${content.filter}".`);
  }
  if (content.kind === "unreadable") {
    return refuse("unreadable", `The file cannot be read: ${describeCause(content.error)}.`);
  }
  try {
    refuseIfTooBig(content.bytes.length);
    return { bytes: content.bytes, text: decodeText(content.bytes).text };
  } catch (error) {
    if (error instanceof LimitError) return refuse("limit", error.message);
    if (error instanceof UnreadableText) return refuse("unreadable", error.message, error.hint);
    throw error;
  }
}
