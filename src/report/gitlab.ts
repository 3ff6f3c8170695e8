import { printJson } from "./print-json.ts";
import {
  createFingerprinter,
  describe,
  listRunErrors,
  fingerprint,
  lastLine,
  listProblems,
  type Problem,
} from "./problems.ts";
import type { Report } from "./report.ts";

/** GitLab's Code Quality report. */
export function renderGitlab(report: Report): string {
  const fingerprintOf = createFingerprinter();
  const problems = listProblems(report).map((problem) => ({
    description: describe(problem),
    check_name: problem.rule,
    fingerprint: fingerprintOf(problem),
    severity: severityOf(problem),
    location: { path: problem.path, lines: { begin: problem.line, end: lastLine(problem) } },
  }));
  const failures = listRunErrors(report).map((failure) => ({
    description: describe(failure),
    check_name: failure.rule,
    fingerprint: fingerprint(JSON.stringify([failure.path, failure.message])),
    severity: failure.rule === "command" ? "major" : "blocker",
    location: { path: failure.path ?? ".", lines: { begin: 1, end: 1 } },
  }));
  return printJson([...problems, ...failures]);
}

function severityOf({ rule, severity, fixable }: Problem): string {
  if (rule === "syntax") return "critical";
  return severity === "error" && !fixable ? "major" : "minor";
}
