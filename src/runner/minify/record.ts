/** Puts what the minify step found into the report's terms. */
import type { OutputReport, Sizes } from "../../report/report.ts";
import { countBytes } from "../../support/words.ts";
import type { RunContext } from "../context.ts";
import { findingAt, type Fix, type PathFinding } from "../write/fix.ts";
import type { InputFile, Output } from "./expand.ts";
import type { FileKind } from "./patterns.ts";

export interface CheckedOutput {
  /** Its status is the one from before any writing. */
  report: OutputReport;
  /** About its inputs and options. */
  findings: PathFinding[];
  /** Any of the output, its map and its compressed copies. */
  outdated: { path: string; kind: FileKind; isMissing: boolean }[];
  fixes: Fix[];
}

const SUBJECTS: Record<FileKind, string> = {
  code: "minified output",
  map: "source map",
  gzip: "gzip copy of the output",
  brotli: "brotli copy of the output",
};

const MEASURES = { raw: "", gzip: " after gzip", brotli: " after brotli" };

export function recordOutput(
  { results }: RunContext,
  { report, findings, outdated }: CheckedOutput,
  baseSizes: Sizes | undefined,
): void {
  const remaining = outdated.filter(({ path }) => !results.file(path).fixed);
  const status = outdated.length > 0 && remaining.length === 0 ? "rebuilt" : report.status;
  results.outputs.push({ ...report, status, ...(baseSizes && { baseSizes }) });
  results.checked.add(report.path);

  // Another step, or another output with the same input, may have said the same.
  const isNew = ({ path, finding: { line, message } }: PathFinding) =>
    !results.file(path).findings.some((other) => other.line === line && other.message === message);
  results.add({
    findings: [
      ...findings.filter(isNew),
      ...remaining.slice(0, 1).map((file) => describeOutdated(file, report)),
      ...findOverruns(report),
    ],
  });
}

/** A stale map or copy goes without saying when its output is stale too. */
function describeOutdated(
  { path, kind, isMissing }: CheckedOutput["outdated"][number],
  report: OutputReport,
) {
  const [first, ...rest] = report.inputs;
  const inputs = rest.length === 0 ? first : `${first} and ${rest.length} more`;
  const message = `The ${SUBJECTS[kind]} of ${inputs} is ${isMissing ? "missing" : "out of date"}.`;
  return findingAt(path, { step: "minify", rule: "stale-output", message, fixable: true });
}

function findOverruns({ path, sizes, budget }: OutputReport): PathFinding[] {
  return (Object.keys(MEASURES) as (keyof Sizes)[]).flatMap((measure) => {
    const [size, limit] = [sizes?.[measure] ?? 0, budget?.[measure] ?? Infinity];
    if (size <= limit) return [];
    return findingAt(path, {
      step: "minify",
      rule: "budget",
      message: `The output has ${countBytes(size)}${MEASURES[measure]}, ${countBytes(size - limit)} over its ${measure} budget of ${countBytes(limit)}.`,
      hint: "Make the code smaller, or raise the budget in the jscheck config.",
    });
  });
}

export function describeMissingInput({ staged }: RunContext, output: Output, input: InputFile) {
  return findingAt(output.path, {
    step: "minify",
    rule: "missing-input",
    message: `The output cannot be built: there is no ${input.path}${staged ? " in the index" : ""}.`,
    hint: `${staged ? "Stage" : "Restore"} it, or take it out of minify in the jscheck config.`,
  });
}
