/**
 * Formats and lints again the source files that a command has changed, so that what is written
 * passes the next check, and the findings are about that.
 */
import type { LineRange } from "../../git/changed-lines.ts";
import type { Source } from "../check/sources.ts";
import { type CheckedFile, checkContent, explainRefusal, readLines } from "../check/step.ts";
import type { RunContext } from "../context.ts";
import { followEdits } from "../lines/ranges.ts";
import type { Fix } from "../write/fix.ts";
import type { Subject } from "./subject.ts";

export interface EarlierSteps {
  sources: Source[];
  checked: CheckedFile[];
  fixes: Fix[];
}

/** Updates `fixes`, which are the commands', and `checked`. */
export async function recheck(
  context: RunContext,
  { sources, checked, fixes }: EarlierSteps,
  subjects: ReadonlyMap<string, Subject>,
): Promise<void> {
  const fixOf = new Map(fixes.map((fix) => [fix.path, fix]));
  const fileOf = new Map(checked.map((file) => [file.path, file]));
  const changed = sources.filter(({ path }) => fixOf.has(path) && fileOf.has(path));
  if (changed.length === 0) return;
  const changedLines = context.options.lines ? await readLines(context, changed) : undefined;

  await Promise.all(
    changed.map(async (source) => {
      const { path } = source;
      const subject = subjects.get(path)!;
      const { before, content } = subject;
      const again = await checkSubject(context, source, subject, changedLines?.get(path));
      const after = again?.fix?.after ?? content;
      fixOf.get(path)!.after = after;
      fileOf.get(path)!.fix = { before, after, verdict: (again?.fix ?? again)?.verdict ?? {} };
    }),
  );
}

async function checkSubject(
  context: RunContext,
  source: Source,
  { path, before, content: bytes, forbidsCrlf }: Subject,
  linesBefore: LineRange[] | undefined,
): Promise<CheckedFile | undefined> {
  const lines = linesBefore && followEdits(linesBefore, before.toString(), bytes.toString());
  const content = {
    kind: "bytes",
    bytes,
    forbidsCrlf: () => Promise.resolve(forbidsCrlf),
  } as const;
  try {
    return await checkContent(context, source, content, lines);
  } catch (error) {
    const finding = explainRefusal(error);
    if (finding) return { path, verdict: { findings: [finding] } };
    context.results.fail(error, path);
  }
}
