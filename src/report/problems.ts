import { createHash } from "node:crypto";
import type { Failure, Finding, Report } from "./report.ts";

/** A finding with its file: what the formats that are one flat list are made of. */
export interface Problem extends Finding {
  path: string;
}

/** The rule name that a failure of the run itself is listed under. */
export const FAILURE_RULE = "run-failed";

export function listProblems(report: Report): Problem[] {
  return report.files.flatMap(({ path, findings }) =>
    findings.map((finding) => ({ ...finding, path })),
  );
}

/** The message and what to do about it, for formats that have a single text field. */
export function describe({ message, hint }: Finding | Failure): string {
  return hint ? `${message} ${hint}` : message;
}

/** A line of the file that the finding is in, if its excerpt has that line. */
export function sourceLine({ excerpt }: Finding, line: number): string | undefined {
  return excerpt?.lines[line - excerpt.firstLine];
}

/** The last line that the finding covers. A range that ends in column 1 stops short of that line. */
export function lastLine({ line, endLine, endColumn }: Finding): number {
  return endColumn === 1 && endLine > line ? endLine - 1 : endLine;
}

/**
 * Makes a function that names a problem in a way that survives edits elsewhere in its file: by the
 * text of its line, not the number. Equal problems are told apart by their order.
 */
export function createFingerprinter(): (problem: Problem) => string {
  const occurrences = new Map<string, number>();

  return (problem) => {
    const code = sourceLine(problem, problem.line)?.trim();
    const identity = JSON.stringify([problem.path, problem.rule, code ?? problem.message]);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return fingerprint(`${identity}${occurrence}`);
  };
}

export function fingerprint(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}
