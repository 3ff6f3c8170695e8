/** What a job on GitHub does with its report, besides printing it. */
import { appendFileSync, mkdtempSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Notice, Report } from "../../report/report.ts";
import { describeCause, isSystemError } from "../../support/system-error.ts";
import type { Outcome } from "../check.ts";
import { moveFindings, type LineMap } from "../line-map.ts";
import { createPatch } from "../patch.ts";
import type { Trigger } from "../trigger.ts";
import { renderOutputs } from "./outputs.ts";
import { MAX_SUMMARY_BYTES, renderSummary } from "./summary.ts";

interface Job {
  trigger: Trigger;
  environment: NodeJS.ProcessEnv;
  suggest: boolean;
}

/**
 * Posts the suggestions, and writes the step's outputs and summary. What goes wrong on the way is
 * added to the report's notices. Resolves to the report as it is to be annotated.
 */
export async function publishOnGithub({ report, lineMap }: Outcome, job: Job): Promise<Report> {
  const { GITHUB_OUTPUT, GITHUB_STEP_SUMMARY, RUNNER_TEMP } = job.environment;

  if (job.suggest) report.notices.push(...(await suggest(report, lineMap, job)));
  const annotated = moveFindings(report, lineMap);

  appendToStepFile(GITHUB_OUTPUT, report, () =>
    renderOutputs(report, savePatch(report, RUNNER_TEMP || tmpdir())),
  );
  appendToStepFile(GITHUB_STEP_SUMMARY, report, (bytesUsed) =>
    renderSummary(annotated, MAX_SUMMARY_BYTES - bytesUsed),
  );
  return annotated;
}

async function suggest(report: Report, lineMap: LineMap, job: Job): Promise<Notice[]> {
  const { trigger, environment } = job;
  if (trigger.kind !== "request" || !trigger.number || !trigger.head) {
    return [{ message: "No suggestions were posted: this run is not for a pull request." }];
  }
  const {
    GITHUB_API_URL: apiUrl,
    GITHUB_REPOSITORY: repository,
    GITHUB_TOKEN: token,
  } = environment;
  if (!apiUrl || !repository || !token) {
    const missing = !token ? "GITHUB_TOKEN" : !apiUrl ? "GITHUB_API_URL" : "GITHUB_REPOSITORY";
    return [{ message: `No suggestions were posted: ${missing} is not set.` }];
  }
  const { suggestFixes } = await import("./review.ts");
  const { number, head } = trigger;
  return suggestFixes(report, lineMap, { apiUrl, repository, token, number, head });
}

/** Outside the checkout, where a later `git add` cannot pick it up. */
function savePatch(report: Report, folder: string): string | undefined {
  const { text, omitted } = createPatch(report);
  if (text === "") return undefined;

  for (const path of omitted)
    report.notices.push({ path, message: "Its fix is not in the patch." });
  const file = join(mkdtempSync(join(folder, "jscheck-")), "fixes.patch");
  writeFileSync(file, text);
  return file;
}

function appendToStepFile(
  file: string | undefined,
  { notices }: Report,
  render: (bytesUsed: number) => string,
): void {
  if (!file) return;
  try {
    appendFileSync(file, render(statSync(file, { throwIfNoEntry: false })?.size ?? 0));
  } catch (error) {
    if (!isSystemError(error)) throw error;
    notices.push({ message: `Cannot write ${error.path ?? file}: ${describeCause(error)}.` });
  }
}
