/** Turns a mirror of the work tree into one of the commit. */
import { join } from "node:path";
import { parseCommand } from "../../../config/shell-words.ts";
import { checkOutInto } from "../../../git/checkout.ts";
import { listUnstaged, listUntracked, recallCommitChanges } from "../../../git/list.ts";
import type { Repository } from "../../../git/repository.ts";
import type { Task } from "../tasks.ts";
import type { Mirror } from "./mirror.ts";

const CODE = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
/** `.storybook/main.ts`, `eslint.config.js` */
const SETTINGS = /(^|\/)\.|\.config\.[^/]*$/;

/**
 * Git is asked once the mirror is made, so a file that was saved meanwhile is among the differences.
 * Returns the untracked files that are left out.
 */
export async function takeOutUnstaged(
  mirror: Mirror,
  repository: Repository,
  tasks: readonly Task[],
): Promise<string[]> {
  const [unstaged, untracked, changes] = await Promise.all([
    listUnstaged(repository),
    listUntracked(repository),
    recallCommitChanges(repository),
  ]);
  const deleted = new Set(changes.filter(({ status }) => status === "D").map(({ path }) => path));
  const leftOut = untracked
    .map(({ path }) => path)
    .filter((path) => deleted.has(path) || isUnfinishedWork(repository.root, path, tasks));
  // `git add -N` puts nothing into the commit.
  for (const { path, status } of unstaged) if (status === "A") leftOut.push(path);
  const staged = unstaged.filter(({ status }) => status !== "A").map(({ path }) => path);

  for (const path of [...leftOut, ...staged]) mirror.remove(path);
  await checkOutInto(repository, mirror.to, staged);
  for (const path of staged) mirror.stamp(path);
  return leftOut;
}

/**
 * A new source file goes with the unstaged edits: beside the commit's files it may not compile, or
 * hide that it was forgotten. Any other untracked file may be something that a tool needs.
 */
function isUnfinishedWork(root: string, path: string, tasks: readonly Task[]): boolean {
  if (!CODE.test(path) || SETTINGS.test(path)) return false;
  return tasks.some(({ matches }) => matches(path)) && !tasks.some(namesFile(join(root, path)));
}

function namesFile(file: string): (task: Task) => boolean {
  return ({ rule, folder }) =>
    [rule.check, rule.write ?? rule.check]
      .map(parseCommand)
      .some(({ program, args }) =>
        [program, ...args].some((word) => join(folder, word.replace(/^-[^=]*=/, "")) === file),
      );
}
