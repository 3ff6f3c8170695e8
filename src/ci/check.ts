import { realpathSync } from "node:fs";
import { findRepository } from "../git/repository.ts";
import type { Report } from "../report/report.ts";
import { checkOptions, type RunOptions } from "../runner/options.ts";
import { reportFailure } from "../runner/results.ts";
import { run } from "../runner/run.ts";
import { describeLocalFix } from "./fix-command.ts";
import { findLineMap, type LineMap, sameLines } from "./line-map.ts";
import { planRun } from "./plan.ts";
import type { Trigger } from "./trigger.ts";

export interface Outcome {
  report: Report;
  lineMap: LineMap;
}

/** Checks what the job's trigger changed. As with `run`, a failure is in the report, not thrown. */
export async function checkChanges(trigger: Trigger, given: RunOptions): Promise<Outcome> {
  try {
    checkOptions(given);
    const cwd = realpathSync.native(given.cwd ?? ".");
    const repository = await findRepository(cwd);
    const { options, reason, failureIfClean } = await planRun(repository, trigger, {
      ...given,
      cwd,
    });

    const report = await run(options);
    report.selection.reason = reason;
    report.notices.unshift({ message: reason });
    const lineMap =
      repository && trigger.kind === "request"
        ? await findLineMap(repository, trigger, report)
        : sameLines;
    report.fixCommand &&= describeLocalFix(report, lineMap, { ...options, cwd });
    if (failureIfClean && report.exitCode === 0) {
      report.failures.push(failureIfClean);
      report.exitCode = 2;
    }
    return { report, lineMap };
  } catch (error) {
    return { report: reportFailure(error, given), lineMap: sameLines };
  }
}
