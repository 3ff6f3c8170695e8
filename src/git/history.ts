import type { SimpleGit } from "simple-git";
import { UserError } from "../support/user-error.ts";
import type { Repository } from "./repository.ts";

/** simple-git is slow to load, and only runs that look at other commits need it. */
export async function openHistory(repository: Repository): Promise<SimpleGit> {
  const { simpleGit } = await import("simple-git");
  return simpleGit({
    baseDir: repository.root,
    trimmed: true,
    // It drops every git variable that is not named here, credentials for fetching among them.
    // It refuses to run at all with the one that carries `git -c` settings into a hook.
    allowEnvironment: Object.keys(process.env).filter((name) => name !== "GIT_CONFIG_PARAMETERS"),
  });
}

/** Undefined when `ref` names no commit in this clone. */
export async function resolveCommit(
  repository: Repository,
  ref: string,
): Promise<string | undefined> {
  const history = await openHistory(repository);
  const args = ["rev-parse", "--quiet", "--verify", "--end-of-options", `${ref}^{commit}`];
  return (await history.raw(args).catch(() => "")) || undefined;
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
  const history = await openHistory(repository);
  const base = repository.head && (await history.raw(["merge-base", commit, repository.head]));
  if (base) return base;

  const isShallow = (await history.revparse("--is-shallow-repository")) === "true";
  throw new UserError({
    problem: `HEAD and "${ref}" have no commit in common${isShallow ? " in this shallow clone" : ""}.`,
    hint: isShallow
      ? 'Fetch the history with "git fetch --unshallow", then try again.'
      : "Name a branch that this one was started from, or use --all.",
  });
}

/** The branch that the remote calls its default. Without a remote, the likeliest local one. */
export async function findDefaultBranch(repository: Repository): Promise<string> {
  const history = await openHistory(repository);
  const targetOf = (ref: string) => history.raw(["symbolic-ref", "--quiet", "--short", ref]);
  const remote = await targetOf("refs/remotes/origin/HEAD");
  if (remote) return remote.slice("origin/".length);
  const { all } = await history.branchLocal();
  return (
    ["main", "master"].find((name) => all.includes(name)) ?? ((await targetOf("HEAD")) || "main")
  );
}
