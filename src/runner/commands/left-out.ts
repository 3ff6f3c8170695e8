import { join } from "node:path";
import { parseCommand } from "../../config/shell-words.ts";
import { listUntracked, recallCommitChanges } from "../../git/list.ts";
import type { Repository } from "../../git/repository.ts";
import type { Task } from "./tasks.ts";

const CODE = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
/** `.storybook/main.ts`, `eslint.config.js` */
const SETTINGS = /(^|\/)\.|\.config\.[^/]*$/;

/** The untracked files that a command must not see, if it is to see the commit. */
export async function listLeftOut(repository: Repository, tasks: readonly Task[]) {
  const [untracked, changes] = await Promise.all([
    listUntracked(repository),
    recallCommitChanges(repository),
  ]);
  const deleted = new Set(changes.filter(({ status }) => status === "D").map(({ path }) => path));
  return untracked
    .map(({ path }) => path)
    .filter((path) => deleted.has(path) || isUnfinishedWork(repository.root, path, tasks));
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
