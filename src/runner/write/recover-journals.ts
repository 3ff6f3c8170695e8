import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hidesWorkTree, readEntries } from "../../git/entries.ts";
import { restoreFlags } from "../../git/stage.ts";
import type { Notice } from "../../report/report.ts";
import {
  isSameContent,
  readFound,
  removeFile,
  renamePatiently,
  replaceFile,
  temporaryPathFor,
} from "./files.ts";
import type { Workplace } from "./fix.ts";
import {
  hasFingerprint,
  LOAN_JOURNAL_PREFIX,
  PENDING_JOURNAL,
  readJournal,
  UNDO_JOURNAL,
  type JournalEntry,
} from "./journal.ts";
import { isOpenJournal } from "./recover.ts";
import { leaveAsFound, reconcile } from "./stand-in.ts";

/** For the lock's holder. Each step may be repeated, so a kill during recovery does no harm. */
export async function recoverJournals(
  workplace: Workplace,
  stateFolder: string,
): Promise<Notice[]> {
  const { root } = workplace;
  const notices: Notice[] = [];
  for (const name of readdirSync(stateFolder).filter(isOpenJournal)) {
    const file = join(stateFolder, name);
    const isLoan = name.startsWith(LOAN_JOURNAL_PREFIX);
    const entries = (isLoan || name === PENDING_JOURNAL ? readJournal(file) : undefined) ?? [];
    for (const { path } of entries) removeFile(root, temporaryPathFor(root, path));

    if (isLoan) {
      notices.push(...entries.flatMap((entry) => recallLoan(root, stateFolder, entry) ?? []));
    } else if (entries.some((entry) => mayBeWritten(root, entry))) {
      await restoreLostFlags(workplace, entries);
      renamePatiently(file, join(stateFolder, UNDO_JOURNAL));
      notices.push({
        message: "The last write or undo was cut short. Each file is whole: fixed, or as it was.",
      });
    }
    rmSync(file, { force: true });
  }
  return notices;
}

function mayBeWritten(root: string, { path, disk }: JournalEntry): boolean {
  return !disk || !isSameContent(readFound(root, path), disk.before);
}

async function restoreLostFlags({ repository }: Workplace, entries: JournalEntry[]): Promise<void> {
  const flagged = entries.flatMap(({ path, index }) =>
    index && hidesWorkTree(index) ? { path, ...index } : [],
  );
  if (!repository || flagged.length === 0) return;
  const current = await readEntries(
    repository,
    flagged.map(({ path }) => path),
  );
  await restoreFlags(
    repository,
    flagged.filter(({ path }) => current.has(path)),
  );
}

/** A file that changed while on loan may hold the user's later edits, which are never dropped. */
function recallLoan(
  root: string,
  stateFolder: string,
  { path, disk, standIn }: JournalEntry,
): Notice | undefined {
  // A copy that was made for the command.
  if (!disk?.before) return void removeFile(root, path);

  const original = disk.before;
  const found = readFound(root, path);
  if (isSameContent(found, original)) return;
  // A tool that is killed while it writes leaves an empty file.
  const holdsNothingNew = hasFingerprint(found, disk.after) || isSameContent(found, Buffer.of());
  if (holdsNothingNew && replaceFile(root, path, found as Buffer, original)) {
    return { path, message: "A run was killed during a command. This file is back as it was." };
  }
  const result = standIn
    ? reconcile(root, stateFolder, { path, original, standIn }, found)
    : leaveAsFound(stateFolder, path, original);
  return {
    path,
    message: `A run was killed during a command, and this file has changed since. ${result}`,
  };
}
