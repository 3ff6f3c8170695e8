import { renderAnnotations } from "./annotations.ts";
import { renderPretty } from "./pretty.ts";
import type { Report } from "./report.ts";
import type { ReporterContext } from "./reporter.ts";
import { withCommandsOff } from "./workflow-commands.ts";

/** For a job's log. `annotated` is the report with its findings where the reader will see them. */
export function renderGithub(report: Report, context: ReporterContext, annotated = report): string {
  return withCommandsOff(renderPretty(report, context)) + renderAnnotations(annotated);
}
