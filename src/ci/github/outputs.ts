import type { Report } from "../../report/report.ts";

/** GitHub allows 1 MB for all the outputs of a job, and counts two bytes for a character. */
const MAX_LIST_LENGTH = 200_000;

/** The text to add to the file that GITHUB_OUTPUT names. Every value is a single line. */
export function renderOutputs(report: Report, patchFile: string | undefined): string {
  const { checked, errors, warnings, fixed } = report.summary;
  const outputs = {
    "exit-code": report.exitCode,
    checked,
    errors,
    warnings,
    fixed,
    "fixed-files": listWithinLimit(
      report.files.filter((file) => file.fixed).map(({ path }) => path),
    ),
    patch: patchFile ?? "",
    base: report.selection.base ?? "",
  };
  return Object.entries(outputs)
    .map(([name, value]) => `${name}=${value}\n`)
    .join("");
}

/** JSON, because a name can hold a space or a line break. */
function listWithinLimit(paths: string[]): string {
  let length = 0;
  const fitting = paths.filter((path) => {
    length += JSON.stringify(path).length + 1;
    return length < MAX_LIST_LENGTH;
  });
  return JSON.stringify(fitting);
}
