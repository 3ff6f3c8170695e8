import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hidesWorkTree, readEntries } from "../../git/entries.ts";
import { restoreFlags } from "../../git/stage.ts";
import type { Notice } from "../../report/report.ts";
import { renamePatiently } from "../../support/rename.ts";
import { isSameContent, readFound, removeFile, temporaryPathFor } from "./files.ts";
import type { Workplace } from "./fix.ts";
import {
  COMMAND_JOURNAL_PREFIX,
  LOAN_JOURNAL_PREFIX,
  PENDING_JOURNAL,
  readJournal,
  UNDO_JOURNAL,
  type JournalEntry,
} from "./journal.ts";
import { keepForAWhile } from "./keep.ts";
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
    const isCommand = name.startsWith(COMMAND_JOURNAL_PREFIX);
    const isKnown = isLoan || isCommand || name === PENDING_JOURNAL;
    const entries = (isKnown ? readJournal(file) : undefined) ?? [];
    for (const { path } of entries) removeFile(root, temporaryPathFor(root, path));

    if (isCommand) {
      notices.push(...entries.flatMap((entry) => nameIfChanged(root, stateFolder, entry)));
    } else if (isLoan) {
      const { recallLoan } = await import("./recover-loans.ts");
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

/** The change may be half of a tool's work, or the user's own. Only they can tell. */
function nameIfChanged(root: string, stateFolder: string, entry: JournalEntry): Notice | [] {
  const { path, disk } = entry;
  if (!disk?.before || isSameContent(readFound(root, path), disk.before)) return [];
  const copy = keepForAWhile(stateFolder, path, disk.before);
  const message = `A run was killed during a command, and this file has changed since that began. It stays as it is; the version from before is ${copy}`;
  return { path, message };
}
