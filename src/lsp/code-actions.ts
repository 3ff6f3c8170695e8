import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Position,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Problem } from "./diagnostics.ts";
import { findEdits } from "./edits.ts";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.jscheck`;

const DIRECTIVE = "jscheck-disable-next-line";
const DIRECTIVE_ABOVE = /^\s*(?:\/\/|\{?\/\*)\s*(?:jscheck|eslint)-disable-next-line\s+(?=[@\w])/;

export interface Subject {
  document: TextDocument;
  problems: Problem[];
  /** The problems of another text in the same file. */
  problemsOf(text: string): Promise<Problem[]>;
  /** The text as `jscheck --write` would leave it. */
  fixAll(): Promise<string>;
}

export async function findCodeActions(
  { range, context }: CodeActionParams,
  subject: Subject,
): Promise<CodeAction[]> {
  const { document, problems } = subject;
  const wants = (kind: string) =>
    context.only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? true;
  const actions: CodeAction[] = [];
  const add = (action: CodeAction, edits: TextEdit[]) => {
    if (edits.length > 0) actions.push({ ...action, edit: { changes: { [document.uri]: edits } } });
  };

  const kind = CodeActionKind.QuickFix;
  const here = wants(kind)
    ? problems.filter(
        ({ finding, diagnostic }) => finding.step === "lint" && overlap(diagnostic.range, range),
      )
    : [];
  for (const { finding, diagnostic } of here) {
    if (!finding.edit) continue;
    const { start, end, text } = finding.edit;
    const markWidth = document.getText().startsWith("\ufeff") ? 1 : 0;
    const place = {
      start: document.positionAt(start + markWidth),
      end: document.positionAt(end + markWidth),
    };
    add(
      {
        title: `Fix this ${finding.rule} problem`,
        kind,
        diagnostics: [diagnostic],
        isPreferred: true,
      },
      [{ range: place, newText: text }],
    );
  }
  for (const problem of chooseToDisable(here)) {
    const title = `Disable ${problem.finding.rule} for this line`;
    add({ title, kind, diagnostics: [problem.diagnostic] }, await disable(problem, subject));
  }
  if (context.only ? wants(FIX_ALL) : problems.some(({ finding }) => finding.edit)) {
    const asked = context.only?.includes(FIX_ALL) ? FIX_ALL : CodeActionKind.SourceFixAll;
    add(
      { title: "Fix all that jscheck can", kind: asked },
      findEdits(document, await subject.fixAll()),
    );
  }
  return actions;
}

function overlap(first: Range, second: Range): boolean {
  const isBefore = (one: Position, other: Position) =>
    (one.line - other.line || one.character - other.character) < 0;
  return !isBefore(first.end, second.start) && !isBefore(second.end, first.start);
}

/** Each takes a check of the whole text, and a selection may hold thousands. */
const MOST_TO_DISABLE = 10;

function chooseToDisable(problems: Problem[]): Problem[] {
  const byRuleAndLine = new Map(
    problems.map((problem) => [`${problem.finding.rule} ${problem.finding.line}`, problem]),
  );
  return [...byRuleAndLine.values()].slice(0, MOST_TO_DISABLE);
}

/** The first way to write the comment that works. In a template, none does, and none is offered. */
async function disable({ finding, diagnostic }: Problem, subject: Subject): Promise<TextEdit[]> {
  const count = (problems: Problem[], rule: string) =>
    problems.filter((problem) => problem.finding.rule === rule).length;
  for (const edit of listWaysToDisable(
    finding.rule,
    diagnostic.range.start.line,
    subject.document,
  )) {
    const problems = await subject.problemsOf(TextDocument.applyEdits(subject.document, [edit]));
    const isGone = count(problems, finding.rule) < count(subject.problems, finding.rule);
    if (isGone && count(problems, "syntax") === 0) return [edit];
  }
  return [];
}

function listWaysToDisable(rule: string, line: number, document: TextDocument): TextEdit[] {
  const textOf = (number: number) =>
    document.getText({
      start: { line: number, character: 0 },
      end: { line: number + 1, character: 0 },
    });
  const insert = (number: number, character: number, newText: string) => {
    const position = { line: number, character };
    return { range: { start: position, end: position }, newText };
  };
  const [above, own] = [line > 0 ? textOf(line - 1) : "", textOf(line)];
  const directive = DIRECTIVE_ABOVE.exec(above);
  if (directive) return [insert(line - 1, directive[0].length, `${rule}, `)];

  const margin = /^[ \t]*/.exec(own)![0];
  const ending = /\r\n?|\n/.exec(above + own)?.[0] ?? "\n";
  // Between two lines of JSX text, braces would take away the space that joins them.
  const mayHaveBraces = /^\s*[<{]/.test(own) || /[>}]\s*$/.test(above);
  const comments = [
    `// ${DIRECTIVE} ${rule}`,
    ...(mayHaveBraces ? [`{/* ${DIRECTIVE} ${rule} */}`] : []),
  ];
  return comments.map((comment) =>
    insert(line, own.startsWith("\ufeff") ? 1 : 0, margin + comment + ending),
  );
}
