/**
 * Version 0.1.0 lent files to commands: as a copy beside the file, in place, or with the staged
 * content standing in for a file with unstaged edits. This mends what a kill then left behind.
 */
import type { Notice } from "../../report/report.ts";
import { isSameContent, readFound, removeFile, replaceFile, type Found } from "./files.ts";
import { hasFingerprint, type JournalEntry } from "./journal.ts";
import { rescue } from "./keep.ts";
import { mergeEdits } from "./merge.ts";

interface Swap {
  path: string;
  /** The file with its unstaged edits. */
  original: Buffer;
  standIn: Buffer;
}

/** A file that changed while on loan may hold the user's later edits, which are never dropped. */
export function recallLoan(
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

/**
 * Whether `found` has the unstaged edits, which no tool was shown: then an editor has saved it.
 * Only words count, because a formatter may well come up with the same layout as the user.
 */
function hasUnstagedEdits({ original, standIn }: Swap, found: Buffer): boolean {
  return found.equals(original) || distance(found, original) < distance(found, standIn);
}

/**
 * Gets the unstaged edits back into a file that someone has changed meanwhile, if that can be done
 * without dropping the change. The version that gives way is saved. Returns a sentence on it.
 */
function reconcile(root: string, stateFolder: string, swap: Swap, found: Found): string {
  const { path, original, standIn } = swap;
  if (found instanceof Buffer && !hasUnstagedEdits(swap, found)) {
    const isOnlyReformatted = distance(found, standIn) === 0;
    const content = isOnlyReformatted ? original : mergeEdits(standIn, original, found);
    if (content) {
      const copy = rescue(stateFolder, path, found);
      if (replaceFile(root, path, found, content)) {
        return `It has its unstaged edits back; the version without them is ${copy}`;
      }
    }
  }
  return leaveAsFound(stateFolder, path, original);
}

function leaveAsFound(stateFolder: string, path: string, original: Buffer): string {
  const copy = rescue(stateFolder, path, original);
  return `It stays as it is; the version from before the run is ${copy}`;
}

/** How many words one has that the other lacks, in any order and case. */
function distance(one: Buffer, other: Buffer): number {
  const surplus = new Map<string, number>();
  for (const word of wordsOf(one)) surplus.set(word, (surplus.get(word) ?? 0) + 1);
  for (const word of wordsOf(other)) surplus.set(word, (surplus.get(word) ?? 0) - 1);
  return [...surplus.values()].reduce((total, amount) => total + Math.abs(amount), 0);
}

function wordsOf(bytes: Buffer): string[] {
  return (
    bytes
      .toString("latin1")
      .toLowerCase()
      .match(/[\w\x80-\xff]+/g) ?? []
  );
}
