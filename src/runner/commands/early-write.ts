/** Fixes that reach the disk before the writer's turn, so that a command in place sees them. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { isSystemError } from "../../support/system-error.ts";
import { readFound, replaceFile } from "../write/files.ts";
import { fingerprintOf, PENDING_JOURNAL, UNDO_JOURNAL, writeJournal } from "../write/journal.ts";
import type { Session } from "../write/session.ts";
import { type Subject, withFixes } from "./subject.ts";

/** A file with other edits, or that cannot be written, stays as it is. No tool may be running. */
export function writeEarly(session: Session, some: Iterable<Subject>, all: Subject[]): void {
  const { root, stateFolder } = session;
  const writes = [...some].flatMap((subject) => {
    if (subject.content === subject.before) return [];
    const found = readFound(root, subject.path);
    const fixed = withFixes(subject, found);
    return found instanceof Buffer && fixed && !fixed.equals(found)
      ? { subject, found, fixed }
      : [];
  });
  if (writes.length === 0) return;

  const pending = join(stateFolder, PENDING_JOURNAL);
  const intended = new Map(
    writes.map(({ subject, found, fixed }) => [subject, afterWrite(subject, found, fixed)]),
  );
  writeJournal(pending, toEntries(all.map((subject) => intended.get(subject) ?? subject)));
  for (const { subject, found, fixed } of writes) {
    try {
      if (replaceFile(root, subject.path, found, fixed)) {
        subject.onDisk = intended.get(subject)!.onDisk;
      }
    } catch (error) {
      // The writer will meet the same error, and report it.
      if (!isSystemError(error)) throw error;
    }
  }
  recordForUndo(session, all);
  rmSync(pending);
}

/** A command has taken the work-tree file from `found` to `fixed`, which is the subject's content. */
export function noteFixInPlace(subject: Subject, found: Buffer, fixed: Buffer): void {
  subject.onDisk = { ...afterWrite(subject, found, fixed).onDisk!, mayHoldSave: true };
}

function afterWrite(subject: Subject, found: Buffer, fixed: Buffer): Subject {
  const { content, onDisk } = subject;
  const earlier = onDisk?.fixed.equals(found) ? onDisk : { displaced: found };
  return { ...subject, onDisk: { ...earlier, fixed, content } };
}

/** The run may be stopped before the writer gets its turn. */
export function recordForUndo({ stateFolder }: Session, subjects: Subject[]): void {
  const entries = toEntries(subjects);
  if (entries.length > 0) writeJournal(join(stateFolder, UNDO_JOURNAL), entries);
}

function toEntries(subjects: Subject[]) {
  return subjects.flatMap(({ path, onDisk }) => {
    if (!onDisk) return [];
    const { displaced, fixed, mayHoldSave } = onDisk;
    return { path, disk: { before: displaced, after: fingerprintOf(fixed) }, mayHoldSave };
  });
}
