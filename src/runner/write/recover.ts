import { existsSync, readdirSync } from "node:fs";
import type { Notice } from "../../report/report.ts";
import { isSystemError } from "../../support/system-error.ts";
import type { Workplace } from "./fix.ts";
import { stateFolderOf } from "./state.ts";

/** Tidies up after a run that was killed. Every run starts with it, before it looks at any file. */
export async function recoverInterruptedRun(workplace: Workplace): Promise<Notice[]> {
  const stateFolder = stateFolderOf(workplace);
  let release;
  try {
    if (!existsSync(stateFolder) || !readdirSync(stateFolder).some(isLeftOver)) return [];
    release = (await import("./lock.ts")).tryToTakeLock(stateFolder);
  } catch (error) {
    // Who may not write here can still check.
    if (isSystemError(error)) return [];
    throw error;
  }
  // The journal belongs to a run that is still going.
  if (!release) return [];
  try {
    return await (await import("./recover-journals.ts")).recoverJournals(workplace, stateFolder);
  } finally {
    release();
  }
}

function isLeftOver(name: string): boolean {
  return isOpenJournal(name) || name.startsWith("lock-");
}

export function isOpenJournal(name: string): boolean {
  return name.startsWith("open-");
}
