import { printableLines } from "../support/terminal.ts";
import { count } from "../support/words.ts";
import { renderAnnotations } from "./annotations.ts";
import { renderPretty, showsWholeDiff } from "./pretty.ts";
import type { Report } from "./report.ts";
import type { ReporterContext } from "./reporter.ts";
import { folded, withCommandsOff } from "./workflow-commands.ts";

/** A browser gives up on a log that is much longer. */
const MAX_DIFFS_LENGTH = 4_000_000;

/** For a job's log. `annotated` is the report with its findings where the reader will see them. */
export function renderGithub(report: Report, context: ReporterContext, annotated = report): string {
  const forPeople = withCommandsOff(renderPretty(report, context));
  return renderWholeDiffs(report) + forPeople + renderAnnotations(annotated);
}

/** Those that the report for people cuts short or leaves out. */
function renderWholeDiffs({ files }: Report): string {
  const diffs = files.flatMap((file) => (file.diff && !showsWholeDiff(file) ? file.diff : []));
  let text = "";
  let omitted = 0;
  for (const diff of diffs) {
    if (text.length + diff.length <= MAX_DIFFS_LENGTH) text += printableLines(diff);
    else omitted++;
  }
  if (omitted > 0) text += `No room here for ${count(omitted, "more diff")}.\n`;
  return text && folded("Whole diffs", text);
}
