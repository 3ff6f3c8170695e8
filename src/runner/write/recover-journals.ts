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
import { rescue } from "./keep.ts";
import { isOpenJournal } from "./recover.ts";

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
        message: "The last --write was cut short. Each file is whole: fixed, or as it was.",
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

/** A file that changed while on loan may hold the user's later edits, so it is never overwritten. */
function recallLoan(
  root: string,
  stateFolder: string,
  { path, disk }: JournalEntry,
): Notice | undefined {
  // A copy that was made for the command.
  if (!disk?.before) return void removeFile(root, path);

  const found = readFound(root, path);
  if (isSameContent(found, disk.before)) return;
  if (hasFingerprint(found, disk.after) && replaceFile(root, path, found, disk.before)) {
    return { path, message: "A run was killed during a command. This file is back as it was." };
  }
  const copy = rescue(stateFolder, path, disk.before);
  return {
    path,
    message: `A run was killed during a command, and this file has changed since. It stays as it is; the version from before that run is ${copy}`,
  };
}
