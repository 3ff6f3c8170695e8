/** One task as it runs, wherever that is. */
import type { CommandReport, Failure, Notice } from "../../report/report.ts";
import { relativeTo } from "../context.ts";
import { findingAt, type Fix, type PathFinding } from "../write/fix.ts";
import type { Session } from "../write/session.ts";
import { execute, type Execution, splitByLength } from "./execute.ts";
import type { RunningTools } from "./running.ts";
import type { Subject } from "./subject.ts";
import type { Task } from "./tasks.ts";

export interface Job {
  task: Task;
  command: string;
  /**
   * What a change to a file means. A "fixer" runs under `--write`, and a "trial" is the same command
   * without it. A "checker" is not meant to change anything.
   */
  role: "fixer" | "trial" | "checker";
  subjects: Subject[];
  staged: boolean;
  session: Session;
  tools: RunningTools;
  outcome: Outcome;
}

export interface Outcome {
  reports: CommandReport[];
  /** What a command would change, for the diffs. */
  changes: Fix[];
  findings: PathFinding[];
  notices: Notice[];
  failures: Failure[];
}

/** A file as a command gets it. */
export interface Handout {
  subject: Subject;
  argument: string;
  given: Buffer;
}

export function roleOf({ rule }: Task, write: boolean): Job["role"] {
  if (rule.readOnly) return "checker";
  if (write) return rule.write === undefined ? "checker" : "fixer";
  return rule.isOnlyCheck ? "checker" : "trial";
}

/** Runs the command once for each batch of files, and says whether its changes are fixes. */
export async function* runBatches<Item extends Handout>(
  { task, command, role, session, tools, outcome }: Job,
  handouts: Item[],
  place: Pick<Execution, "folder" | "environment">,
): AsyncGenerator<{ batch: Item[]; report: CommandReport; hasFixed: boolean }> {
  const { root, stop } = session;
  const { passFiles } = task.rule;
  const argumentOf = ({ argument }: Handout) => argument;
  for (const batch of passFiles ? splitByLength(command, handouts, argumentOf) : [handouts]) {
    if (stop.aborted) return;
    const result = await tools.watch(
      command,
      execute({ command, stop, ...place }, passFiles ? batch.map(argumentOf) : []),
    );
    const files = batch.map(({ subject }) => subject.path);
    const report = { command, folder: relativeTo(root, task.folder) || ".", files, ...result };
    outcome.reports.push(report);
    // A command that failed may have stopped halfway through a file.
    yield { batch, report, hasFixed: role === "fixer" && result.exitCode === 0 && !stop.aborted };
  }
}

export function acceptFix(report: CommandReport, subject: Subject, result: Buffer): void {
  subject.content = result;
  (report.fixed ??= []).push(subject.path);
}

/** `result` is undefined for a file that is gone. */
export function reportChange(
  { task, staged, outcome }: Job,
  { path, content }: Subject,
  result: Buffer | undefined,
  text: { message: string; hint?: string },
): void {
  const fixable = result !== undefined && roleOf(task, true) === "fixer";
  outcome.findings.push(findingAt(path, { step: "commands", rule: "command", ...text, fixable }));
  if (result) outcome.changes.push({ path, staged, before: content, after: result });
}

export function describeChange(command: string, result: Buffer | undefined): string {
  return `"${command}" ${result ? "changes" : "removes"} this file.`;
}
