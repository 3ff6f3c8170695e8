import { createHash } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { describeCause } from "../../support/system-error.ts";
import { UserError } from "../../support/user-error.ts";
import type { Workplace } from "./fix.ts";

export const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;

/** Holds the lock and the journals. Outside git it is kept away from the user's files. */
export function stateFolderOf({ root, repository }: Workplace): string {
  if (repository) return join(repository.gitDirectory, "jscheck");
  return join(findUserStateFolder(), shortHashOf(root));
}

export function createStateFolder(workplace: Workplace): string {
  const folder = stateFolderOf(workplace);
  try {
    const isNew = mkdirSync(folder, {
      recursive: true,
      mode: workplace.repository ? 0o777 : 0o700,
    });
    if (isNew && !workplace.repository) removeOldFolders(dirname(folder));
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UserError({
      problem: `Cannot keep the undo journal in ${folder}: ${describeCause(error)}.`,
      state: "Nothing was changed.",
      hint: "Make that folder writable, then try again.",
    });
  }
  return folder;
}

export function shortHashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** A container's user often has no home to write to. */
function findUserStateFolder(): string {
  const { XDG_STATE_HOME = "", LOCALAPPDATA = "" } = process.env;
  const home = [XDG_STATE_HOME, LOCALAPPDATA].find((candidate) => isAbsolute(candidate));
  // On Windows the cache is in the same "jscheck" folder.
  const folder = join(home ?? join(homedir(), ".local", "state"), "jscheck", "journals");
  return canCreate(folder) ? folder : findPrivateTemporaryFolder();
}

export function findPrivateTemporaryFolder(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `jscheck-state-${user ?? "user"}`);
  const owner = statSync(folder, { throwIfNoEntry: false })?.uid;
  if (user === undefined || owner === undefined || owner === user) return folder;
  throw new UserError({
    problem: `Cannot use ${folder}: it belongs to another user.`,
    hint: "Set XDG_STATE_HOME and XDG_CACHE_HOME to folders that you can write to.",
  });
}

export function canCreate(folder: string): boolean {
  if (!existsSync(folder)) return dirname(folder) !== folder && canCreate(dirname(folder));
  try {
    accessSync(folder, constants.W_OK);
    return statSync(folder).isDirectory();
  } catch {
    return false;
  }
}

export function removeOldFolders(parent: string): void {
  for (const name of existsSync(parent) ? readdirSync(parent) : []) {
    const folder = join(parent, name);
    const changedAt = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - changedAt > KEPT_FOR_MS) rmSync(folder, { recursive: true, force: true });
  }
}
