/**
 * Gives a command the content that is being checked, and takes it back afterwards.
 *
 * A file that holds that content is lent where it is. One with unstaged edits is left alone, and
 * the command gets a copy beside it. Only for a command that finds its files by itself is the
 * content swapped in, and the journal brings the edits back should we be killed meanwhile.
 */
import { chmodSync, existsSync, rmSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { toLf, withEndingsOf } from "../../git/line-endings.ts";
import { diskPath, isUtf8Path } from "../../git/paths.ts";
import { describeCause } from "../../support/system-error.ts";
import { isSameContent, readFound, removeFile, replaceFile, type Found } from "../write/files.ts";
import { fingerprintOf, writeJournal } from "../write/journal.ts";
import { carryOver } from "../write/plan-disk.ts";
import { shortHashOf } from "../write/state.ts";

/** A file on its way through the commands. Contents have the line endings that git stores. */
export interface Subject {
  path: string;
  /** What was selected. */
  before: Buffer;
  /** With the fixes so far. */
  content: Buffer;
  forbidsCrlf: boolean;
  /** Once a fix has been left in the work-tree file: that file as the run found it, and as it is. */
  onDisk?: { displaced: Buffer; fixed: Buffer };
}

export interface Loan {
  subject: Subject;
  kind: "in-place" | "copy" | "swap";
  /** The file that the command gets. */
  path: string;
  /** What was there, and its mode. A copy has neither. */
  original?: Buffer;
  mode?: number;
  lent: Buffer;
}

export function planLoans(root: string, subjects: Subject[], passFiles: boolean): Loan[] {
  return subjects.flatMap((subject): Loan | [] => {
    const { path, before, content } = subject;
    const original = readFound(root, path);
    // A tool that checks line endings expects those of the checkout.
    const isConverted = subject.forbidsCrlf && original instanceof Buffer;
    const standIn = isConverted ? withEndingsOf(original, content) : content;
    if (original instanceof Buffer && (isUtf8Path(path) || !passFiles)) {
      const { mode } = statSync(diskPath(root, path));
      const lent = carryOver(original, content, content) ?? carryOver(original, before, content);
      if (lent) return { subject, kind: "in-place", path, original, mode, lent };
      if (!passFiles) return { subject, kind: "swap", path, original, mode, lent: standIn };
    }
    return passFiles ? { subject, kind: "copy", path: copyPathFor(root, path), lent: standIn } : [];
  });
}

/** The same folder and ending, so that the tool finds the same config, imports and parser. */
function copyPathFor(root: string, path: string): string {
  let folder = posix.dirname(path);
  while (!isUtf8Path(folder) || !existsSync(join(root, folder))) folder = posix.dirname(folder);
  const name = Buffer.from(posix.basename(path)).toString().slice(-60);
  return posix.join(folder, `jscheck-${shortHashOf(path).slice(0, 8)}.${name}`);
}

export function lend(root: string, journal: string, planned: Loan[], isReadOnly: boolean) {
  const entries = planned
    .filter(({ original, lent }) => !isReadOnly || !isSameContent(original, lent))
    .map(({ kind, path, original, lent }) => ({
      path,
      disk: { before: original, after: fingerprintOf(lent) },
      standIn: kind === "swap" ? lent : undefined,
    }));
  if (entries.length > 0) writeJournal(journal, entries);

  const loans: Loan[] = [];
  const refusals: { path: string; reason: string }[] = [];
  for (const loan of planned) {
    const { subject, path, original, lent } = loan;
    try {
      if (isSameContent(original, lent) || replaceFile(root, path, original, lent))
        loans.push(loan);
      else refusals.push({ path: subject.path, reason: "it changed while jscheck was running" });
    } catch (error) {
      refusals.push({ path: subject.path, reason: describeCause(error) });
    }
  }
  return { loans, refusals };
}

/** The command's result with the line endings that git stores. */
export function toStoredForm({ subject, lent }: Loan, result: Buffer): Buffer {
  return subject.forbidsCrlf || !lent.equals(subject.content) ? toLf(result) : result;
}

/** Ends a loan by putting `content` where `found` is. For a copy, that is nothing. */
export function settle(
  root: string,
  { path, mode }: Loan,
  found: Found,
  content: Buffer | undefined,
): void {
  if (!content) return removeFile(root, path);
  if (isSameContent(found, content)) return;
  // A link that the command made. Were it a folder, this would throw and leave the journal.
  if (found === "other") rmSync(diskPath(root, path));
  const isReplaced = replaceFile(root, path, found === "other" ? undefined : found, content);
  if (isReplaced && mode !== undefined) chmodSync(diskPath(root, path), mode);
}
