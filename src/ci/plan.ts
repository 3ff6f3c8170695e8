import { resolve } from "node:path";
import { obtainCommit, obtainMergeBase } from "../git/fetch.ts";
import type { Repository } from "../git/repository.ts";
import { runGit } from "../git/spawn.ts";
import { relativeTo } from "../runner/context.ts";
import type { RunOptions } from "../runner/options.ts";
import { isBelow } from "../runner/select/list.ts";
import { UserError } from "../support/user-error.ts";
import { count } from "../support/words.ts";
import { findBase, type Base } from "./base.ts";
import { findConfigChanges, type ConfigChange } from "./config-changes.ts";
import type { Trigger } from "./trigger.ts";

const MAX_NAMED_CHANGES = 5;

export interface Plan extends Pick<Base, "failureIfClean"> {
  /** The caller's options, with the selection filled in. */
  options: RunOptions;
  /** Why these files, for people. */
  reason: string;
}

/** Decides which files a job checks. In doubt it checks more, never fewer. */
export async function planRun(
  repository: Repository | undefined,
  trigger: Trigger,
  { since, ...options }: RunOptions & { cwd: string },
): Promise<Plan> {
  const base = await chooseBase(repository, trigger, since);
  const { commit, failureIfClean } = base;
  let { reason } = base;
  if (!repository || !commit) {
    // Without a base no line counts as changed, and `lines` would let everything pass.
    const everything = { ...options, all: true, lines: false };
    const scope = `${options.lines ? "every line of " : ""}every file`;
    const limit = options.paths?.length ? " among the paths given" : "";
    const explained = `${reason} So ${scope}${limit} is checked.`;
    return { options: everything, reason: explained, failureIfClean };
  }
  if (options.lines && !(await canReadChanges(repository, commit))) {
    options.lines = false;
    reason += " Its content cannot be fetched, so whole files are checked.";
  }
  if (options.all) return { options: { ...options, base: commit }, reason };

  const { root } = repository;
  const namedConfig = options.config && relativeTo(root, resolve(options.cwd, options.config));
  const changes = await findConfigChanges(repository, commit, namedConfig);
  // A job in one package of a monorepo is not to fail for changes in another.
  const isInSubfolder = !options.paths?.length && options.cwd !== root;
  return {
    options: {
      ...options,
      base: commit,
      paths: isInSubfolder ? ["."] : options.paths,
      alsoFolders: [...new Set(changes.map(({ folder }) => folder))],
    },
    reason: [reason, ...describeChanges(changes, options.lines)].join(" "),
  };
}

async function chooseBase(
  repository: Repository | undefined,
  trigger: Trigger,
  since: string | undefined,
): Promise<Base> {
  if (!repository?.head) return { commit: undefined, reason: "There is no git history here." };
  if (since === undefined) return findBase(repository, trigger);

  const commit = await obtainMergeBase(repository, await obtainCommit(repository, since));
  return { commit, reason: `Compared with ${commit.slice(0, 7)}, the merge base with ${since}.` };
}

/** A partial clone has the base's trees, but fetches its content only when that is needed. */
async function canReadChanges(repository: Repository, commit: string): Promise<boolean> {
  try {
    await runGit(repository, ["diff-index", "--shortstat", commit, "--"]);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** One sentence for each folder that is not within another, up to a number that is still readable. */
function describeChanges(changes: ConfigChange[], isLimitedToLines = false): string[] {
  const outermost = changes.filter(
    (change, position) =>
      position === changes.findIndex(({ folder }) => folder === change.folder) &&
      !changes.some(({ folder }) => folder !== change.folder && isBelow(folder, change.folder)),
  );
  const sentences = outermost
    .slice(0, MAX_NAMED_CHANGES)
    .map(
      ({ path, folder }) =>
        `${path} changed, so every file${folder && ` in ${folder}`} is checked.`,
    );
  const others = outermost.length - sentences.length;
  if (others > 0) sentences.push(`The same goes for ${count(others, "more folder")}.`);
  if (isLimitedToLines && changes.length > 0) {
    sentences.push("--lines still leaves out the lines that did not change.");
  }
  return sentences;
}
