import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hidesWorkTree, isFileMode, readEntries, type IndexEntry } from "../../git/entries.ts";
import { readBlobs } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { refreshEntries, restoreFlags, stageBlobs } from "../../git/stage.ts";
import type { Notice } from "../../report/report.ts";
import { renamePatiently } from "../../support/rename.ts";
import { describeCause, isSystemError } from "../../support/system-error.ts";
import { isSameContent, readFound, replaceFile, type Found } from "./files.ts";
import type { Workplace } from "./fix.ts";
import {
  hasFingerprint,
  PENDING_JOURNAL,
  readJournal,
  UNDO_JOURNAL,
  writeJournal,
  type JournalEntry,
  type Side,
} from "./journal.ts";
import { keepForAWhile } from "./keep.ts";
import { inSession, type Session } from "./session.ts";
import { stateFolderOf } from "./state.ts";

export interface UndoOutcome {
  restored: string[];
  /** These stay in the journal, so that undo can be tried again. */
  refused: { path: string; reason: string }[];
  notices: Notice[];
}

const EDITED_SINCE = "it was edited after the write";

/** Takes back the last write. Whatever is already as it was is passed over, so it can be repeated. */
export async function undoLastWrite(workplace: Workplace): Promise<UndoOutcome> {
  if (!existsSync(stateFolderOf(workplace))) return { restored: [], refused: [], notices: [] };

  return inSession(workplace, async (session) => {
    const [file, pending] = [UNDO_JOURNAL, PENDING_JOURNAL].map((name) =>
      join(session.stateFolder, name),
    );
    const journal = readJournal(file);
    if (!journal) return { restored: [], refused: [], notices: session.notices };

    // Under this name, the next run tidies up after a kill.
    renamePatiently(file, pending);
    let outcome;
    try {
      outcome = await takeBack(session, journal);
    } catch (error) {
      renamePatiently(pending, file);
      throw error;
    }
    const refusedPaths = new Set(outcome.refused.map(({ path }) => path));
    const remaining = journal.filter(({ path }) => refusedPaths.has(path));
    if (remaining.length > 0) writeJournal(file, remaining);
    rmSync(pending);
    return outcome;
  });
}

async function takeBack(
  { root, repository, stateFolder, notices }: Session,
  journal: JournalEntry[],
): Promise<UndoOutcome> {
  const index = await readStagedContents(repository, journal);
  const outcome: UndoOutcome = { restored: [], refused: [], notices };

  const steps = journal.flatMap((entry) => {
    const { path } = entry;
    const found = entry.disk && readFound(root, path);
    const onDisk = stateOf(entry.disk, found);
    const inIndex = stateOf(entry.index, index.get(path)?.content);
    // A commit that failed, or `git reset`, takes the fix out of the index and leaves it on disk.
    if (onDisk === "edited" || (inIndex === "edited" && !entry.disk)) {
      outcome.refused.push({ path, reason: EDITED_SINCE });
      return [];
    }
    const written = onDisk === "written" ? (found as Buffer) : undefined;
    const staged = inIndex === "written" ? index.get(path) : undefined;
    return written || staged ? { entry, written, staged } : [];
  });

  for (const {
    entry: { path, mayHoldSave },
    written,
  } of steps) {
    if (!written || !mayHoldSave) continue;
    const copy = keepForAWhile(stateFolder, path, written);
    notices.push({ path, message: `If you saved it while a command ran, that version is ${copy}` });
  }

  const unstaged = steps.flatMap(({ entry, staged }) =>
    staged ? { ...staged, from: staged.blob, to: entry.index!.before } : [],
  );
  if (repository) await stageBlobs(repository, unstaged);
  for (const { entry, written } of steps) {
    const reason = written && restore(root, entry, written);
    if (reason) outcome.refused.push({ path: entry.path, reason });
    else outcome.restored.push(entry.path);
  }
  if (repository) {
    const kept = unstaged.filter(({ to }) => to);
    await restoreFlags(repository, kept);
    await refreshEntries(
      repository,
      kept.filter((entry) => !hidesWorkTree(entry)).map(({ path }) => path),
    );
  }
  return outcome;
}

function stateOf(side: Side | undefined, found: Found): "as-before" | "written" | "edited" {
  if (!side || isSameContent(found, side.before)) return "as-before";
  return hasFingerprint(found, side.after) ? "written" : "edited";
}

async function readStagedContents(
  repository: Repository | undefined,
  journal: JournalEntry[],
): Promise<Map<string, IndexEntry & { content: Found }>> {
  const paths = journal.filter(({ index }) => index).map(({ path }) => path);
  if (!repository || paths.length === 0) return new Map();
  const all = await readEntries(repository, paths);
  const entries = paths
    .flatMap((path) => all.get(path) ?? [])
    .filter((entry) => !entry.isUnmerged && isFileMode(entry.mode));
  const blobs = await readBlobs(
    repository,
    entries.map(({ blob }) => blob),
  );
  return new Map(
    entries.map((entry, position) => [entry.path, { ...entry, content: blobs[position] }]),
  );
}

/** Returns why it could not be done. */
function restore(root: string, { path, disk }: JournalEntry, written: Buffer): string | undefined {
  try {
    return replaceFile(root, path, written, disk!.before) ? undefined : EDITED_SINCE;
  } catch (error) {
    if (!isSystemError(error)) throw error;
    return describeCause(error);
  }
}
