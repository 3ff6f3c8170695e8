import { UserError } from "../support/user-error.ts";
import type { Repository } from "./repository.ts";
import { gitFailed, spawnGit } from "./spawn.ts";

/** The trimmed answer. It is empty when git finds nothing, which it says with the exit code 1. */
export async function askGit(repository: Repository, ...args: string[]): Promise<string> {
  const result = await spawnGit(repository, args);
  if (result.exitCode !== 0 && result.exitCode !== 1) throw gitFailed(args, result);
  return result.output.toString().trim();
}

/** Undefined when `ref` names no commit in this clone. */
export async function resolveCommit(
  repository: Repository,
  ref: string,
): Promise<string | undefined> {
  // It would be read as an option, and `rev-parse --end-of-options` needs git 2.30.
  if (ref.startsWith("-")) return undefined;
  const args = ["rev-parse", "--quiet", "--verify", `${ref}^{commit}`];
  const { exitCode, output } = await spawnGit(repository, args);
  return exitCode === 0 ? output.toString().trim() : undefined;
}

export async function isShallow(repository: Repository): Promise<boolean> {
  return (await askGit(repository, "rev-parse", "--is-shallow-repository")) === "true";
}

/** The commit where HEAD left `ref`. Comparing with `ref` itself would count its own changes too. */
export async function findMergeBase(repository: Repository, ref: string): Promise<string> {
  const commit = await resolveCommit(repository, ref);
  if (!commit) {
    throw new UserError({
      problem: `There is no branch, tag or commit "${ref}" in this clone.`,
      hint: 'Check the spelling. If it is only on the remote, get it with "git fetch".',
    });
  }
  const base = repository.head && (await askGit(repository, "merge-base", commit, repository.head));
  if (base) return base;

  const isCutOff = await isShallow(repository);
  throw new UserError({
    problem: `HEAD and "${ref}" have no commit in common${isCutOff ? " in this shallow clone" : ""}.`,
    hint: isCutOff
      ? 'Fetch the history with "git fetch --unshallow", then try again.'
      : "Name a branch that this one was started from, or use --all.",
  });
}

/** The branch that the remote calls its default. Without a remote, the likeliest local one. */
export async function findDefaultBranch(repository: Repository): Promise<string> {
  const targetOf = (ref: string) => askGit(repository, "symbolic-ref", "--quiet", "--short", ref);
  const remote = await targetOf("refs/remotes/origin/HEAD");
  if (remote) return remote.slice("origin/".length);
  for (const name of ["main", "master"]) {
    if (await resolveCommit(repository, `refs/heads/${name}`)) return name;
  }
  return (await targetOf("HEAD")) || "main";
}
