import { diffArrays } from "diff";

/** Old lines that were replaced by new ones. Positions count from 0, and ends are exclusive. */
export interface Edit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

export function findEdits(before: string[], after: string[]): Edit[] {
  const changes = diffArrays(before, after, { maxEditLength: 2000 });
  if (!changes) return [{ oldStart: 0, oldEnd: before.length, newStart: 0, newEnd: after.length }];
  const edits: Edit[] = [];
  let [oldEnd, newEnd] = [0, 0];
  for (const { added, removed, count } of changes) {
    const [oldStart, newStart] = [oldEnd, newEnd];
    if (!added) oldEnd += count;
    if (!removed) newEnd += count;
    if (!added && !removed) continue;
    const last = edits.at(-1);
    if (last?.oldEnd === oldStart) Object.assign(last, { oldEnd, newEnd });
    else edits.push({ oldStart, oldEnd, newStart, newEnd });
  }
  return edits;
}
