import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { LineIndex } from "../engine/text/lines.ts";
import type { EditableFinding } from "../runner/check/outcome.ts";

export interface Problem {
  finding: EditableFinding;
  diagnostic: Diagnostic;
}

/** Editors fade these out. */
const UNNECESSARY = /no-unused-|no-unreachable$/;

/** What is only unformatted gets no squiggle: while one types, that is most lines. */
export function toProblems(findings: EditableFinding[], document: TextDocument): Problem[] {
  const shown = findings.filter(({ rule }) => rule !== "format");
  if (shown.length === 0) return [];
  // To JavaScript U+2028 ends a line, and to an editor it does not.
  const text = document.getText();
  const { starts } = new LineIndex(text);
  const markWidth = text.startsWith("\ufeff") ? 1 : 0;
  const positionOf = (line: number, column: number) =>
    document.positionAt((line === 1 ? markWidth : (starts[line - 1] ?? text.length)) + column - 1);

  return shown.map((finding) => {
    const { rule, severity, message, hint, line, column, endLine, endColumn } = finding;
    const diagnostic: Diagnostic = {
      range: { start: positionOf(line, column), end: positionOf(endLine, endColumn) },
      severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      code: rule,
      source: "jscheck",
      message: hint ? `${message}\n${hint}` : message,
      ...(UNNECESSARY.test(rule) && { tags: [DiagnosticTag.Unnecessary] }),
    };
    return { finding, diagnostic };
  });
}
