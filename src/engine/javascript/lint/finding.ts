import { LineIndex } from "../../text/lines.ts";
import type { Range } from "../syntax/nodes.ts";
import type { Severity } from "./catalog.ts";

export interface LintMessage {
  rule: string;
  severity: Severity;
  message: string;
  /** Why it matters. */
  why: string;
  /** What to do about it. */
  hint: string;
  /** Lines and columns count from 1, columns in UTF-16 units. `endColumn` is exclusive. */
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** Replaces a range of the source. It never changes what the program does. */
export interface Edit extends Range {
  text: string;
}

export interface LintFinding extends LintMessage {
  fix: Edit | undefined;
}

/** A finding whose place is still a pair of offsets. */
export type Problem = Range & Omit<LintFinding, "line" | "column" | "endLine" | "endColumn">;

export function locate(
  problems: Problem[],
  text: string,
  lines = new LineIndex(text),
): LintFinding[] {
  // Editors do not count a byte-order mark as a column.
  const markWidth = text.startsWith("\ufeff") ? 1 : 0;
  return problems.map(({ rule, severity, message, why, hint, start, end, fix }) => {
    const from = lines.positionAt(start);
    const to = lines.positionAt(end);
    return {
      rule,
      severity,
      message,
      why,
      hint,
      line: from.line,
      column: from.column - (from.line === 1 ? markWidth : 0),
      endLine: to.line,
      endColumn: to.column - (to.line === 1 ? markWidth : 0),
      fix,
    };
  });
}
