/**
 * The one way that fixes reach the disk and the index: journal, then files, then index. A kill
 * between any two steps leaves every file whole, in a state that the next run simply carries on from.
 */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { readEntries, type IndexEntry } from "../../git/entries.ts";
import { waitForIndex } from "../../git/stage.ts";
import type { Failure } from "../../report/report.ts";
import { renamePatiently } from "../../support/rename.ts";
import { describeCause, isSystemError } from "../../support/system-error.ts";
import { UserError } from "../../support/user-error.ts";
import { findEmptyCommit } from "./empty-commit.ts";
import { isSameContent, replaceFile } from "./files.ts";
import { type Fix, type WriteOptions, type WriteOutcome } from "./fix.ts";
import {
  fingerprintOf,
  PENDING_JOURNAL,
  UNDO_JOURNAL,
  writeJournal,
  type JournalEntry,
} from "./journal.ts";
import { EDITED_MEANWHILE, FIXED_IN_INDEX_ONLY, planFixes, type Plan } from "./plan.ts";
import { inSession, type Session } from "./session.ts";
import { finishStaging, stagePlans } from "./stage-plans.ts";

export async function applyFixes(
  fixes: readonly Fix[],
  options: WriteOptions,
): Promise<WriteOutcome> {
  if (fixes.length === 0) return { fixed: new Set(), findings: [], notices: [], failures: [] };

  return inSession(options, async (session) => {
    const stagedPaths = fixes.filter(({ staged }) => staged).map(({ path }) => path);
    const repository = stagedPaths.length > 0 ? options.repository : undefined;
    const entries = repository
      ? await readEntries(repository, stagedPaths)
      : new Map<string, IndexEntry>();
    const plans = await planFixes(fixes, entries, options);
    const failures = await carryOut(plans, session);

    const made = plans.filter(({ isRefused }) => !isRefused);
    const notices = plans.flatMap(({ fix, notice }) =>
      notice ? { path: fix.path, message: notice } : [],
    );
    const unmade = plans.flatMap(({ fix, isRefused }) => (isRefused && fix.ifRefused) || []);
    const emptied =
      repository && !options.allowEmpty ? await findEmptyCommit(repository, made) : [];
    return {
      fixed: new Set(made.flatMap(({ fix }) => (fix.isByproduct ? [] : fix.path))),
      findings: [...unmade, ...emptied],
      notices: [...session.notices, ...notices],
      failures,
    };
  });
}

/** Afterwards `plans` says what was really done. */
async function carryOut(plans: Plan[], session: Session): Promise<Failure[]> {
  const { root, repository, stateFolder } = session;
  const pending = join(stateFolder, PENDING_JOURNAL);
  const intended = toJournal(plans);
  if (intended.length > 0) writeJournal(pending, intended);

  const failures: Failure[] = [];
  const written: Plan[] = [];
  try {
    if (repository && plans.some(({ staging }) => staging)) await waitForIndex(repository);
    for (const plan of plans) if (write(root, plan, failures)) written.push(plan);
    if (repository) await stagePlans(repository, plans);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    for (const plan of written) takeBack(root, plan, failures);
    for (const plan of plans) abandon(plan);
    const state = plans.some(({ fix }) => fix.onDisk)
      ? 'The index is as you left it, and "jscheck undo" takes back what the commands changed.'
      : "Your files and the index are as you left them.";
    const hint = `${state} ${error.hint ?? "Try again."}`;
    failures.push({ message: error.message, hint });
  }
  if (repository) await finishStaging(repository, plans, session.notices);

  // A run that changed nothing leaves the one before it to be undone.
  const isAsIntended = plans.every(({ isRefused, notice }) => !isRefused && !notice);
  const done = isAsIntended ? intended : toJournal(plans);
  if (done.length === 0) {
    rmSync(pending, { force: true });
  } else {
    if (!isAsIntended) writeJournal(pending, done);
    renamePatiently(pending, join(stateFolder, UNDO_JOURNAL));
  }
  return failures;
}

function write(root: string, plan: Plan, failures: Failure[]): boolean {
  const { fix, writing } = plan;
  if (!writing) return false;
  try {
    if (replaceFile(root, fix.path, writing.found, writing.content)) return true;
    if (fix.staged)
      Object.assign(plan, { writing: undefined, isWhole: false, notice: FIXED_IN_INDEX_ONLY });
    else abandon(plan, EDITED_MEANWHILE);
  } catch (error) {
    failures.push(cannotWrite(fix.path, error, "It is as it was. Mend this, then try again."));
    abandon(plan);
  }
  return false;
}

function takeBack(root: string, { fix, writing }: Plan, failures: Failure[]): void {
  try {
    replaceFile(root, fix.path, writing!.content, writing!.found);
  } catch (error) {
    failures.push(cannotWrite(fix.path, error, "It keeps the fix, which is not staged."));
  }
}

function abandon(plan: Plan, notice?: string): void {
  Object.assign(plan, {
    staging: undefined,
    writing: undefined,
    isWhole: false,
    isRefused: true,
    notice,
  });
}

function cannotWrite(path: string, error: unknown, hint: string): Failure {
  if (!isSystemError(error)) throw error;
  return { path, message: `Cannot write the file: ${describeCause(error)}.`, hint };
}

function toJournal(plans: Plan[]): JournalEntry[] {
  return plans.flatMap(({ fix, entry, staging, writing }) => {
    // Undo must not go back past a save that came after an early write.
    const early =
      !writing || isSameContent(writing.found, fix.onDisk?.fixed) ? fix.onDisk : undefined;
    const before = early?.displaced ?? writing?.found;
    const after = writing?.content ?? early?.fixed;
    const isChanged = after !== undefined && !before?.equals(after);
    const disk = isChanged ? { before, after: fingerprintOf(after) } : undefined;
    const index = staging && {
      before: fix.before,
      after: fingerprintOf(fix.after),
      skipsWorkTree: entry?.skipsWorkTree ?? false,
      isAssumedUnchanged: entry?.isAssumedUnchanged ?? false,
    };
    return disk || index ? { path: fix.path, disk, index, mayHoldSave: early?.mayHoldSave } : [];
  });
}
