/** For clones made by a CI job, which often hold one commit. Nothing is fetched that is there. */
import { UserError } from "../support/user-error.ts";
import { askGit, isShallow, resolveCommit } from "./history.ts";
import { withoutWaiting } from "./job.ts";
import type { Repository } from "./repository.ts";
import { keepingHistory } from "./shallow.ts";
import { spawnGit } from "./spawn.ts";

const REMOTE = "origin";

/** Most branches are a few commits long, and the whole history can be gigabytes. */
const DEEPENING_STEPS = ["--deepen=16", "--deepen=128", "--deepen=1024", "--unshallow"];

/** A commit is not in the clone, and could not be fetched. */
export class HistoryUnavailable extends UserError {
  constructor(problem: string) {
    super({ problem, hint: "Check the name, and that this job may fetch from the repository." });
  }
}

/** The commit that an id or a ref names. `origin/main` is fetched as the remote's `main`. */
export async function obtainCommit(repository: Repository, revision: string): Promise<string> {
  const present = await resolveCommit(repository, revision);
  if (present) return present;

  // "main~2" is two commits behind "main".
  const [, name, ancestry] = /^([^~^]*)(.*)$/s.exec(revision) ?? [];
  const tip = (await resolveCommit(repository, name)) ?? (await fetchTip(repository, name));
  const commit = await deepenUntil(repository, [tip], () =>
    resolveCommit(repository, tip + ancestry),
  );
  if (!commit) throw new HistoryUnavailable(`There is no commit "${revision}".`);
  return commit;
}

export function obtainBranch(repository: Repository, branch: string): Promise<string> {
  return obtainCommit(repository, `refs/remotes/${REMOTE}/${branch}`);
}

/** The commit where HEAD left the history of `commit`. */
export async function obtainMergeBase(repository: Repository, commit: string): Promise<string> {
  const head = repository.head ?? "HEAD";
  const base = await deepenUntil(repository, [commit, head], async () => {
    const candidate = await askGit(repository, "merge-base", commit, head);
    if (!candidate || candidate === commit || !(await isShallow(repository))) return candidate;

    // While a line of history is cut off above the candidate, a later one may hide behind the cut.
    const above = [commit, head, `^${candidate}`];
    const cuts = await askGit(repository, "rev-list", "--max-parents=0", ...above, "--");
    return cuts ? undefined : candidate;
  });
  if (!base) throw new HistoryUnavailable(`HEAD and ${commit} have no commit in common.`);
  return base;
}

async function fetchTip(repository: Repository, name: string): Promise<string> {
  // Git would read these as an option, or as a refspec that writes to a local ref.
  if (/^$|^[-+]|[:*]/.test(name)) throw new HistoryUnavailable(`There is no commit "${name}".`);

  const nameOnRemote = name.replace(new RegExp(`^(refs/remotes/)?${REMOTE}/`), "refs/heads/");
  // In a full clone, --depth would make it shallow.
  await fetch(repository, [nameOnRemote], (await isShallow(repository)) ? "--depth=1" : undefined);
  const commit = await resolveCommit(repository, "FETCH_HEAD");
  if (!commit) throw new HistoryUnavailable(`"${name}" is not a commit.`);
  return commit;
}

async function deepenUntil(
  repository: Repository,
  tips: string[],
  find: () => Promise<string | undefined>,
): Promise<string | undefined> {
  for (const step of DEEPENING_STEPS) {
    const found = await find();
    if (found || !(await isShallow(repository))) return found;
    // The remote refuses to deepen a commit that was made in this job.
    await fetch(repository, tips, step).catch(() => fetch(repository, tips.slice(0, 1), step));
  }
  return find();
}

function fetch(repository: Repository, names: string[], depth?: string): Promise<void> {
  // The job's own refs, origin/main among them, stay where they are.
  const onlyCommits = ["--no-tags", "--refmap=", "--no-recurse-submodules", "--no-auto-gc"];
  const args = ["fetch", "--quiet", ...onlyCommits, ...(depth ? [depth] : []), REMOTE, ...names];
  const place = { root: repository.root, environment: withoutWaiting(repository.environment) };

  async function callGit(): Promise<void> {
    const { exitCode, errors } = await spawnGit(place, args);
    if (exitCode === 0) return;
    const [cause] = /^fatal: .*/m.exec(errors) ?? errors.split("\n");
    throw new HistoryUnavailable(`Cannot fetch ${names.join(" and ")} from ${REMOTE} (${cause}).`);
  }
  return depth ? keepingHistory(repository, callGit) : callGit();
}
