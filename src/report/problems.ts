import { createHash } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import type { Failure, Finding, Report } from "./report.ts";

/** A finding with its file: what the formats that are one flat list are made of. */
export interface Problem extends Finding {
  path: string;
}

/** What fails a run without being at a line of a file. */
export interface RunError extends Failure {
  rule: "run-failed" | "command";
}

/** A tool's last words are enough to know it by. The log has them all. */
const MAX_OUTPUT_LENGTH = 2000;

export function listRunErrors({ failures, commands }: Report): RunError[] {
  const failedCommands = commands.filter(({ exitCode }) => exitCode !== 0);
  return [
    ...failures.map((failure): RunError => ({ ...failure, rule: "run-failed" })),
    ...failedCommands.map(({ command, folder, output }): RunError => ({
      rule: "command",
      message: `"${command}" failed${folder && ` in ${folder}`}.`,
      hint: stripVTControlCharacters(output).trim().slice(-MAX_OUTPUT_LENGTH),
    })),
  ];
}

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
