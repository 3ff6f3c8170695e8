import { rmSync } from "node:fs";
import { join, posix } from "node:path";
import type { CommandReport, Notice } from "../../report/report.ts";
import { isSameContent, readFound, type Found } from "../write/files.ts";
import { findingAt, type Fix, type PathFinding } from "../write/fix.ts";
import {
  fingerprintOf,
  LOAN_JOURNAL_PREFIX,
  UNDO_JOURNAL,
  writeJournal,
} from "../write/journal.ts";
import { keepForAWhile } from "../write/keep.ts";
import { carryOver } from "../write/plan-disk.ts";
import type { Session } from "../write/session.ts";
import { hasUnstagedEdits, reconcile } from "../write/stand-in.ts";
import { execute, splitByLength } from "./execute.ts";
import { lend, planLoans, settle, toStoredForm, type Loan, type Subject } from "./loan.ts";
import { relativePath, type Task } from "./tasks.ts";

export interface TaskContext {
  session: Session;
  staged: boolean;
  write: boolean;
  subjects: ReadonlyMap<string, Subject>;
  environment: NodeJS.ProcessEnv;
  /** Tells this task's journal from those of the others. */
  position: number;
}

export interface TaskOutcome {
  reports: CommandReport[];
  /** What the command changed and we put back. */
  changes: Fix[];
  findings: PathFinding[];
  notices: Notice[];
}

/** What a change to a lent file is taken for. */
type Verdict = "fix" | "finding" | "debris";

export async function runTask(task: Task, context: TaskContext): Promise<TaskOutcome> {
  const { rule, paths } = task;
  const { root, stateFolder, stop } = context.session;
  const outcome: TaskOutcome = { reports: [], changes: [], findings: [], notices: [] };
  const subjects = paths.flatMap((path) => context.subjects.get(path) ?? []);
  if (stop.aborted || subjects.length === 0) return outcome;

  const writer = context.write ? rule.write : undefined;
  const command = writer ?? rule.check;
  const journal = join(stateFolder, `${LOAN_JOURNAL_PREFIX}${context.position}.journal`);
  const planned = planLoans(root, subjects, rule.passFiles);
  const { loans, refusals } = lend(root, journal, planned, rule.readOnly);
  for (const { path, reason } of refusals) {
    const message = `"${command}" could not be given this file: ${reason}.`;
    outcome.findings.push(findingAt(path, { step: "commands", rule: "command", message }));
  }
  const argumentOf = ({ path }: Loan) => join(root, path);
  const execution = { command, folder: task.folder, environment: context.environment, stop };

  for (const batch of rule.passFiles ? splitByLength(command, loans, argumentOf) : [loans]) {
    const { exitCode, output } = stop.aborted
      ? { exitCode: null, output: "" }
      : await execute(execution, rule.passFiles ? batch.map(argumentOf) : []);
    outcome.reports.push({
      command,
      folder: relativePath(root, task.folder) || ".",
      files: batch.map(({ subject }) => subject.path),
      exitCode,
      output: withRealNames(output, batch),
    });
    // A command that failed may have stopped halfway through a file.
    const hasSucceeded = exitCode === 0 && !stop.aborted;
    const verdict = !writer ? "finding" : hasSucceeded ? "fix" : "debris";
    for (const loan of batch) takeBack(loan, verdict, { ...context, task, command, outcome });
  }
  if (subjects.some(({ onDisk }) => onDisk)) recordFixesOnDisk(context);
  rmSync(journal, { force: true });
  return outcome;
}

/** The run may be stopped before the writer gets its turn, and what is on disk by then can be undone. */
function recordFixesOnDisk({ session, subjects }: TaskContext): void {
  const entries = [...subjects.values()].flatMap(({ path, onDisk }) =>
    onDisk ? { path, disk: { before: onDisk.displaced, after: fingerprintOf(onDisk.fixed) } } : [],
  );
  writeJournal(join(session.stateFolder, UNDO_JOURNAL), entries);
}

function withRealNames(output: string, loans: Loan[]): string {
  return loans
    .filter(({ kind }) => kind === "copy")
    .reduce(
      (text, { path, subject }) =>
        text.replaceAll(posix.basename(path), () => posix.basename(subject.path)),
      output,
    );
}

interface Ending extends TaskContext {
  task: Task;
  command: string;
  outcome: TaskOutcome;
}

function takeBack(loan: Loan, verdict: Verdict, ending: Ending): void {
  const { subject, kind, original, lent } = loan;
  const { root, stateFolder } = ending.session;
  const found = readFound(root, loan.path);

  if (isSavedByUser(loan, found, ending.task.rule.readOnly)) {
    if (kind === "swap" && !isSameContent(found, original)) {
      const { path } = subject;
      const result = reconcile(
        root,
        stateFolder,
        { path, original: original!, standIn: lent },
        found,
      );
      const message = `Saved while "${ending.command}" was running. ${result}`;
      ending.outcome.notices.push({ path, message });
    }
    subject.onDisk = undefined;
    return;
  }

  let kept = lent;
  const result = found instanceof Buffer ? toStoredForm(loan, found) : undefined;
  const isChanged = !isSameContent(found, lent) && !result?.equals(subject.content);
  if (isChanged && result && verdict === "fix") {
    kept = carryOver(lent, subject.content, result)!;
    subject.content = result;
  } else if (isChanged) {
    reportChange(loan, found, result, verdict, ending);
  }

  const remaining = kind === "in-place" ? kept : original;
  if (!isSameContent(remaining, original)) {
    subject.onDisk = { displaced: subject.onDisk?.displaced ?? original!, fixed: kept };
  }
  settle(root, loan, found, remaining);
}

/** In general there is no telling who changed a file. */
function isSavedByUser(loan: Loan, found: Found, isReadOnly: boolean): boolean {
  const { kind, path, original, lent } = loan;
  if (kind === "copy" || isSameContent(found, lent)) return false;
  if (isReadOnly) return true;
  if (kind !== "swap" || !(found instanceof Buffer)) return false;
  return hasUnstagedEdits({ path, original: original!, standIn: lent }, found);
}

/** The change may have been the user's after all, so what is put back is kept. */
function reportChange(
  { subject, kind }: Loan,
  found: Found,
  result: Buffer | undefined,
  verdict: Verdict,
  { session, staged, task, command, outcome }: Ending,
): void {
  const { path } = subject;
  const copy =
    kind !== "copy" && found instanceof Buffer && keepForAWhile(session.stateFolder, path, found);
  const hint = copy ? `The changed version is kept in ${copy}` : undefined;
  if (verdict === "debris") {
    const message = `"${command}" failed, so its change to this file was put back.`;
    outcome.notices.push({ path, message: hint ? `${message} ${hint}` : message });
    return;
  }
  const message = `"${command}" ${result ? "changes" : "removes"} this file. It was put back.`;
  const fixable = result !== undefined && task.rule.write !== undefined;
  outcome.findings.push(
    findingAt(path, { step: "commands", rule: "command", message, hint, fixable }),
  );
  if (result) outcome.changes.push({ path, staged, before: subject.content, after: result });
}
