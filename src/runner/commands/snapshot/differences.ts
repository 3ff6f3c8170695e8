/** Turns a mirror of the work tree into one of the commit. */
import { checkOutInto } from "../../../git/checkout.ts";
import { listUnstaged } from "../../../git/list.ts";
import type { Repository } from "../../../git/repository.ts";
import { listLeftOut } from "../left-out.ts";
import type { Task } from "../tasks.ts";
import type { Mirror } from "./mirror.ts";

/**
 * Git is asked once the mirror is made, so a file that was saved meanwhile is among the differences.
 * Returns the untracked files that are left out.
 */
export async function takeOutUnstaged(
  mirror: Mirror,
  repository: Repository,
  tasks: readonly Task[],
): Promise<string[]> {
  const [unstaged, leftOut] = await Promise.all([
    listUnstaged(repository),
    listLeftOut(repository, tasks),
  ]);
  // `git add -N` puts nothing into the commit.
  for (const { path, status } of unstaged) if (status === "A") leftOut.push(path);
  const staged = unstaged.filter(({ status }) => status !== "A").map(({ path }) => path);

  for (const path of [...leftOut, ...staged]) mirror.remove(path);
  await checkOutInto(repository, mirror.to, staged);
  for (const path of staged) mirror.stamp(path);
  return leftOut;
}
