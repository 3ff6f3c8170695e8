/**
 * Runs a command on the user's own files. There is no telling its changes from an editor's, so none
 * is taken back, unless nobody is typing.
 */
import { randomUUID } from "node:crypto";
import { chmodSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { diskPath, isUtf8Path } from "../../git/paths.ts";
import { type Found, isSameContent, readFound, replaceFile } from "../write/files.ts";
import { COMMAND_JOURNAL_PREFIX, fingerprintOf, writeJournal } from "../write/journal.ts";
import { keepForAWhile } from "../write/keep.ts";
import { noteFixInPlace, recordForUndo } from "./early-write.ts";
import {
  acceptFix,
  describeChange,
  type Handout,
  type Job,
  reportChange,
  runBatches,
} from "./job.ts";
import { isUpToDate, type Subject, toStoredForm } from "./subject.ts";

export interface InPlace {
  environment: NodeJS.ProcessEnv;
  /** Nobody is typing, as in CI. */
  isUnattended: boolean;
  /** Those of every command. */
  allSubjects: Subject[];
}

interface RealFile extends Handout {
  mode: number | undefined;
  /** Whether it holds what is being checked. With `isolate: false` it need not. */
  isChecked: boolean;
}

export async function runInPlace(job: Job, setting: InPlace): Promise<void> {
  const { task, role, session } = job;
  const { root, stateFolder } = session;
  const files = job.subjects.flatMap((subject) => handOut(job, subject) ?? []);
  const journal = join(stateFolder, `${COMMAND_JOURNAL_PREFIX}${randomUUID()}.journal`);
  if (!task.rule.readOnly) {
    const entries = files.map(({ subject: { path }, given }) => ({
      path,
      disk: { before: given, after: fingerprintOf(given) },
    }));
    writeJournal(journal, entries);
  }

  const place = { folder: task.folder, environment: setting.environment };
  for await (const { batch, report, hasFixed } of runBatches(job, files, place)) {
    for (const file of batch) {
      const { subject, given, isChecked } = file;
      const found = readFound(root, subject.path);
      if (isSameContent(found, given)) continue;
      const result = found instanceof Buffer ? toStoredForm(subject, given, found) : undefined;
      if (result?.equals(subject.content)) continue;

      if (hasFixed && isChecked && found instanceof Buffer) {
        acceptFix(report, subject, result!);
        noteFixInPlace(subject, given, found);
      } else if (role === "trial" && setting.isUnattended && !session.stop.aborted) {
        await job.tools.whenIdle(() => putBack(job, file, found, result));
      } else {
        leave(job, file, result, report.exitCode === 0);
      }
    }
    if (report.fixed) recordForUndo(session, setting.allSubjects);
  }
  rmSync(journal, { force: true });
}

function handOut(job: Job, subject: Subject): RealFile | undefined {
  const { task, command, session, outcome } = job;
  const { path } = subject;
  const given = readFound(session.root, path);
  if (!(given instanceof Buffer) || (task.rule.passFiles && !isUtf8Path(path))) {
    const reason = given instanceof Buffer ? "its name is not UTF-8" : "it is not a file on disk";
    outcome.notices.push({ path, message: `"${command}" did not get this file: ${reason}.` });
    return undefined;
  }
  const isChecked = isUpToDate(subject, given);
  if (!isChecked) {
    const message = `"${command}" has "isolate": false, so it saw this file as it is on disk, unstaged edits included.`;
    outcome.notices.push({ path, message });
  }
  const mode = statSync(diskPath(session.root, path), { throwIfNoEntry: false })?.mode;
  return { subject, argument: join(session.root, path), given, mode, isChecked };
}

function leave(job: Job, file: RealFile, result: Buffer | undefined, hasPassed: boolean): void {
  const { task, command, role, staged, session, outcome } = job;
  const { subject, given } = file;
  const change = `${result ? "Changed" : "Removed"} while "${command}" was running.`;
  const message = `${change} It stays as it is${staged ? ", and the change is not staged" : ""}.`;
  const hint = task.rule.readOnly
    ? undefined
    : `The version from before is ${keepForAWhile(session.stateFolder, subject.path, given)}`;
  // Without --write a fixer's change is all that tells of a fault, and to remove a file is no fix.
  if (role !== "checker" && hasPassed && !session.stop.aborted && (role === "trial" || !result)) {
    reportChange(job, subject, file.isChecked ? result : undefined, { message, hint });
  } else {
    outcome.notices.push({ path: subject.path, message: hint ? `${message} ${hint}` : message });
  }
}

function putBack(job: Job, file: RealFile, found: Found, result: Buffer | undefined): void {
  const { root, stateFolder } = job.session;
  const { subject, given, mode } = file;
  const { path } = subject;
  // Someone may have CI set on their own machine.
  const copy = found instanceof Buffer && keepForAWhile(stateFolder, path, found);
  if (found === "other" || !replaceFile(root, path, found, given)) {
    return leave(job, file, result, true);
  }
  if (mode !== undefined) chmodSync(diskPath(root, path), mode);
  reportChange(job, subject, file.isChecked ? result : undefined, {
    message: `${describeChange(job.command, result)} It was put back.`,
    hint: copy ? `The changed version is kept in ${copy}` : undefined,
  });
}
