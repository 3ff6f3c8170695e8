/** Puts what the engine found into the report's terms. */
import type { LintFinding } from "../../engine/javascript/lint/finding.ts";
import { findConflicts, RESOLVE_CONFLICT } from "../../engine/text/conflicts.ts";
import type { ParseError } from "../../engine/text/errors.ts";
import type { Comparison } from "../../report/diff.ts";
import type { Finding } from "../../report/report.ts";
import { splitLines, takeExcerpt } from "../../support/code-frame.ts";
import type { ChangedBlock } from "../../support/line-diff.ts";
import { type EditableFinding, IGNORE_IT } from "./outcome.ts";

export function describeLint(
  findings: LintFinding[],
  text: string,
  withEdits = false,
): EditableFinding[] {
  const lines = findings.length > 0 ? splitLines(text) : [];
  return findings.map(({ fix, ...finding }) => ({
    step: "lint",
    ...finding,
    excerpt: takeExcerpt(lines, finding),
    fixable: fix !== undefined,
    ...(withEdits && { edit: fix }),
  }));
}

export function describeSyntaxError(error: ParseError, text: string): Finding {
  const { line, column, reason, hint } = describeConflict(text) ?? { ...error, hint: undefined };
  return {
    step: "format",
    rule: "syntax",
    severity: "error",
    message: reason,
    ...(reason.includes("marked as Flow") && { hint: IGNORE_IT }),
    ...(hint && { hint }),
    line,
    column,
    endLine: line,
    endColumn: column + 1,
    excerpt: takeExcerpt(splitLines(text), { line, column }),
    fixable: false,
  };
}

/** The parser's own complaint about a marker would not tell what is wrong. */
function describeConflict(text: string) {
  const conflict = findConflicts(text).find(({ isWhole }) => isWhole);
  if (!conflict) return undefined;
  const line = splitLines(text.slice(0, conflict.start + 1)).length;
  return { line, column: 1, reason: conflict.message, hint: RESOLVE_CONFLICT };
}

/** One finding for each block of lines that formatting changes. */
export function describeBlocks(comparison: Comparison): Finding[] {
  const { before, blocks } = comparison;
  return blocks.map((block) => {
    // Lines that are only added are reported on the line above them.
    const line = Math.max(1, Math.min(block.start + 1, block.end));
    const endLine = Math.max(line, block.end);
    return {
      step: "format",
      rule: "format",
      severity: "error",
      message: describeChange(comparison, block),
      line,
      column: 1,
      endLine,
      endColumn: (before[endLine - 1] ?? "").replace(/\r?\n$/, "").length + 1,
      fixable: true,
    };
  });
}

/** Names the changes that cannot be seen in a diff. */
function describeChange({ before, after }: Comparison, block: ChangedBlock): string {
  const was = before.slice(block.start, block.end).join("");
  const becomes = after.slice(block.newStart, block.newEnd).join("");
  const withLf = (text: string) => text.replace(/\r\n?/g, "\n");
  if (withLf(was) === withLf(becomes)) {
    const ending = becomes.includes("\r\n") ? "CRLF" : becomes.includes("\r") ? "CR" : "LF";
    return `Lines should end in ${ending}, as the option endOfLine says.`;
  }
  if (`${was}\n` === withLf(becomes) && was !== "") return "The file should end with a newline.";
  return block.end - block.start > 1
    ? "These lines are not formatted."
    : "This line is not formatted.";
}
