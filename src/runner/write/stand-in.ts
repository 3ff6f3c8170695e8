/** What to make of a change to a file while the staged content stood in for it. */
import { replaceFile, type Found } from "./files.ts";
import { rescue } from "./keep.ts";
import { mergeEdits } from "./merge.ts";

export interface Swap {
  path: string;
  /** The file with its unstaged edits. */
  original: Buffer;
  standIn: Buffer;
}

/**
 * Whether `found` has the unstaged edits, which no tool was shown: then an editor has saved it.
 * Only words count, because a formatter may well come up with the same layout as the user.
 */
export function hasUnstagedEdits({ original, standIn }: Swap, found: Buffer): boolean {
  return found.equals(original) || distance(found, original) < distance(found, standIn);
}

/**
 * Gets the unstaged edits back into a file that someone has changed meanwhile, if that can be done
 * without dropping the change. The version that gives way is saved. Returns a sentence on it.
 */
export function reconcile(root: string, stateFolder: string, swap: Swap, found: Found): string {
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

export function leaveAsFound(stateFolder: string, path: string, original: Buffer): string {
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
