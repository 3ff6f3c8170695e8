/** Edits the index. No call here reads a work-tree file into it. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../support/user-error.ts";
import { readEntries, type IndexFlags } from "./entries.ts";
import { createPatch, type BlobChange } from "./patch.ts";
import { isShortList, joinFields } from "./paths.ts";
import type { Repository } from "./repository.ts";
import { gitFailed, spawnGit, withVariables } from "./spawn.ts";

const LOCK_PATIENCE_MS = 2000;
const LOCK_POLL_MS = 25;

/**
 * Makes all of the changes or none. `git apply` compares the old ids while it holds the index lock,
 * so a `git add` at the last moment makes it fail, where `update-index` would overwrite it.
 */
export async function stageBlobs(
  repository: Repository,
  changes: readonly BlobChange[],
): Promise<void> {
  if (changes.length === 0) return;
  const args = ["apply", "--cached", "--whitespace=nowarn"];
  await editIndex(repository, args, createPatch(repository, changes));
}

/** A rewritten entry has lost its flags. */
export async function restoreFlags(
  repository: Repository,
  entries: readonly (IndexFlags & { path: string })[],
): Promise<void> {
  for (const [flag, option] of [
    ["skipsWorkTree", "--skip-worktree"],
    ["isAssumedUnchanged", "--assume-unchanged"],
  ] as const) {
    const paths = entries.filter((entry) => entry[flag]).map(({ path }) => path);
    if (paths.length === 0) continue;
    await editIndex(repository, ["update-index", option, "-z", "--stdin"], joinFields(paths));
  }
}

/**
 * A rewritten entry has also lost its file's size and times, so plumbing calls the file changed.
 * Should this fail, the next `git status` does it. `update-index --refresh PATH` would stage PATH.
 */
export async function refreshEntries(
  repository: Repository,
  paths: readonly string[],
): Promise<void> {
  if (paths.length === 0 || hasVanished(repository)) return;
  const args = isShortList(paths)
    ? ["add", "--refresh", "--", ...paths]
    : ["update-index", "-q", "--unmerged", "--ignore-submodules", "--refresh"];
  await spawnGit(repository, args, { outlivesUs: !isTemporaryIndex(repository) });
}

/** Gives another git process a moment to finish. Its lock is never ours to delete. */
export async function waitForIndex(repository: Repository, since = Date.now()): Promise<void> {
  const lockFile = `${repository.indexFile}.lock`;
  while (existsSync(lockFile)) {
    if (Date.now() - since > LOCK_PATIENCE_MS) throw indexIsLocked(lockFile);
    await sleep(LOCK_POLL_MS);
  }
}

async function editIndex(repository: Repository, command: string[], input: Buffer): Promise<void> {
  // In a sparse index, an entry outside the cone would be added twice.
  const args = ["-c", "index.sparse=false", ...command];
  const start = Date.now();
  for (;;) {
    if (hasVanished(repository)) throw new UserError({ problem: "The commit was cancelled." });
    const outlivesUs = !isTemporaryIndex(repository);
    const result = await spawnGit(repository, args, { input, outlivesUs });
    if (result.exitCode === 0) return;
    if (!result.errors.includes(".lock': File exists")) throw gitFailed(args, result);
    if (Date.now() - start > LOCK_PATIENCE_MS) throw indexIsLocked(`${repository.indexFile}.lock`);
    await waitForIndex(repository, start);
  }
}

/** `commit -a`, `-i`, `-p` and `commit PATH` give the hook a lock file for its index. */
function isTemporaryIndex(repository: Repository): boolean {
  return repository.indexFile.endsWith(".lock");
}

/** Writing it again after `git commit` has died would leave a lock that nobody removes. */
function hasVanished(repository: Repository): boolean {
  return isTemporaryIndex(repository) && !existsSync(repository.indexFile);
}

/** `git commit PATH` commits a throwaway index, and has already prepared the one that stays. */
export function commitsThrowawayIndex(repository: Repository): boolean {
  return basename(repository.indexFile).startsWith("next-index-");
}

/** Undefined when the caller of git has an index of its own, whose name a hook is not told. */
export function findLastingIndex(repository: Repository): Repository | undefined {
  const indexFile = join(repository.gitDirectory, "index.lock");
  return existsSync(indexFile) ? withIndex(repository, indexFile) : undefined;
}

export function withIndex(repository: Repository, indexFile: string): Repository {
  return { ...repository, ...withVariables(repository, { GIT_INDEX_FILE: indexFile }), indexFile };
}

/** Makes those of the changes that fit this index, and keeps their entries' flags. */
export async function repeatChanges(
  repository: Repository,
  changes: readonly BlobChange[],
): Promise<BlobChange[]> {
  const entries = await readEntries(
    repository,
    changes.map(({ path }) => path),
  );
  const fitting = changes.filter(({ path, from }) => entries.get(path)?.blob === from);
  await stageBlobs(repository, fitting);
  await restoreFlags(
    repository,
    fitting.flatMap(({ path }) => entries.get(path) ?? []),
  );
  return fitting;
}

function indexIsLocked(lockFile: string): UserError {
  return new UserError({
    problem: `Cannot change the index: another git process holds ${lockFile}.`,
    state: "The index is as you left it.",
    hint: "Let that process finish, then try again. If none is running, delete that file.",
  });
}
