import { hidesWorkTree, isFileMode, type IndexEntry } from "../../git/entries.ts";
import { blobIdOf } from "../../git/objects.ts";
import type { BlobChange } from "../../git/patch.ts";
import type { Repository } from "../../git/repository.ts";
import type { Fix, WriteOptions } from "./fix.ts";
import { planDisk, type DiskPlan } from "./plan-disk.ts";

/** What will be done about one fix. */
export interface Plan {
  fix: Fix;
  entry: IndexEntry | undefined;
  /** Absent when the index is not concerned, or already has the fix. */
  staging?: BlobChange;
  /** Absent when the work-tree file stays as it is. */
  writing?: { found: Buffer | undefined; content: Buffer };
  /** Whether the file will be the same as its index entry. */
  isWhole?: boolean;
  /** The fix is not made at all. */
  isRefused?: boolean;
  notice?: string;
}

export const EDITED_MEANWHILE = "Not fixed, because it changed while jscheck was running.";
export const FIXED_IN_INDEX_ONLY =
  "Fixed in the index only. The file has unstaged edits and is untouched, so git diff also shows the fix reversed.";

export async function planFixes(
  fixes: readonly Fix[],
  entries: ReadonlyMap<string, IndexEntry>,
  options: WriteOptions,
): Promise<Plan[]> {
  const diskPlans = await planDisk(fixes, options);
  return fixes.map((fix) => {
    const disk = diskPlans.get(fix)!;
    return fix.staged && options.repository
      ? planStaged(fix, disk, entries.get(fix.path), options.repository)
      : planUnstaged(fix, disk);
  });
}

function planUnstaged(fix: Fix, disk: DiskPlan): Plan {
  if (disk.kind === "whole") return { fix, entry: undefined, writing: writingOf(disk) };
  if (disk.kind === "overtaken") return { fix, entry: undefined };
  const isBlocked = disk.kind === "gone" && !fix.before;
  return refuse(
    fix,
    isBlocked ? "Not written, because it is not a regular file." : EDITED_MEANWHILE,
  );
}

function planStaged(
  fix: Fix,
  disk: DiskPlan,
  entry: IndexEntry | undefined,
  repository: Repository,
): Plan {
  if (entry && (entry.isUnmerged || !isFileMode(entry.mode))) {
    return refuse(fix, "Not staged, because its index entry is not a plain file.");
  }
  const plan: Plan = { fix, entry };
  if (entry?.blob !== blobIdOf(fix.after, repository)) {
    // `git add -N` leaves an empty entry, which counts as none.
    const checked = blobIdOf(fix.before ?? Buffer.alloc(0), repository);
    if (entry ? entry.blob !== checked : fix.before) return refuse(fix, EDITED_MEANWHILE);
    plan.staging = {
      path: fix.path,
      mode: entry?.mode ?? "100644",
      from: entry?.blob,
      to: fix.after,
    };
  }

  if (disk.kind === "gone" || disk.kind === "overtaken") return plan;
  if (entry && hidesWorkTree(entry)) {
    return {
      ...plan,
      notice: "Fixed in the index only, because git is told to overlook this file.",
    };
  }
  if (disk.kind === "edited") return { ...plan, notice: FIXED_IN_INDEX_ONLY };
  return { ...plan, writing: writingOf(disk), isWhole: disk.kind === "whole" };
}

function writingOf({ found, content }: NonNullable<Plan["writing"]>): Plan["writing"] {
  return found?.equals(content) ? undefined : { found, content };
}

function refuse(fix: Fix, notice: string): Plan {
  return { fix, entry: undefined, isRefused: true, notice };
}
