import { listEdits, type Edit } from "./edits.ts";
import { printJson } from "./print-json.ts";
import { describe, listRunErrors, type RunError, lastLine, sourceLine } from "./problems.ts";
import type { FileReport, Finding, Report } from "./report.ts";

/** Reviewdog's diagnostic format. Its columns count UTF-8 bytes, from 1. */
export function renderRdjson(report: Report): string {
  const diagnostics = [
    ...report.files.flatMap(fileDiagnostics),
    ...listRunErrors(report).map(failureDiagnostic),
  ];
  return printJson({ source: { name: "jscheck" }, diagnostics });
}

function fileDiagnostics({ path, findings, diff }: FileReport) {
  const suggestions = assignEdits(findings, diff);
  return findings.map((finding) => ({
    message: describe(finding),
    severity: finding.severity.toUpperCase(),
    code: { value: finding.rule },
    location: { path, range: findingRange(finding) },
    suggestions: suggestions.get(finding)?.map(suggestion),
  }));
}

function failureDiagnostic(failure: RunError) {
  return {
    message: describe(failure),
    severity: "ERROR",
    code: { value: failure.rule },
    location: { path: failure.path ?? "." },
  };
}

/** Gives each edit to the last formatting finding that starts no later than the edit ends. */
function assignEdits(findings: Finding[], diff: string | undefined): Map<Finding, Edit[]> {
  const owners = findings.filter(({ rule }) => rule === "format");
  const assigned = new Map<Finding, Edit[]>(owners.map((owner) => [owner, []]));
  if (diff === undefined || owners.length === 0) return assigned;

  let position = 0;
  for (const edit of listEdits(diff)) {
    const end = edit.line + edit.removed.length;
    while (position + 1 < owners.length && owners[position + 1].line < end) position++;
    if (edit.standsAlone) assigned.get(owners[position])?.push(edit);
  }
  return assigned;
}

/** A range without columns means whole lines, which is the best there is without their text. */
function findingRange(finding: Finding) {
  const column = byteColumn(finding, finding.line, finding.column);
  const endColumn = byteColumn(finding, finding.endLine, finding.endColumn);
  if (column === undefined || endColumn === undefined) {
    return { start: { line: finding.line }, end: { line: lastLine(finding) } };
  }
  return {
    start: { line: finding.line, column },
    end: { line: finding.endLine, column: endColumn },
  };
}

function byteColumn(finding: Finding, line: number, column: number): number | undefined {
  if (column === 1) return 1;
  const text = sourceLine(finding, line);
  const isCutAtStart = finding.excerpt?.firstColumn !== undefined;
  if (text === undefined || isCutAtStart || text.length < column - 1) return undefined;
  return Buffer.byteLength(text.slice(0, column - 1)) + 1;
}

function suggestion({ line, removed, added }: Edit) {
  const last = removed.at(-1);
  const end =
    last === undefined || last.endsWith("\n")
      ? { line: line + removed.length, column: 1 }
      : { line: line + removed.length - 1, column: Buffer.byteLength(last) + 1 };
  return { range: { start: { line, column: 1 }, end }, text: added.join("") };
}
