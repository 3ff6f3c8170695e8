import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { nameJobCheckout, withoutWaiting } from "./job.ts";
import { findLayout, type Layout } from "./layout.ts";
import { runGit, type GitPlace } from "./spawn.ts";

export type Hook = "pre-commit" | "pre-merge-commit";

export interface Repository extends GitPlace, Layout {
  /** In a hook, the index that is about to be committed, which may be a temporary one. */
  readonly indexFile: string;
  /** The hook that we are running in. */
  readonly hook: Hook | undefined;
}

/** Undefined outside a work tree. Takes at most one git call. */
export async function findRepository(
  folder: string,
  inherited: NodeJS.ProcessEnv = process.env,
): Promise<Repository | undefined> {
  const environment: NodeJS.ProcessEnv = {
    // In a partial clone, any call may fetch.
    ...(/^(?!(false|0)$)./i.test(inherited.CI ?? "") ? withoutWaiting(inherited) : inherited),
    // We recognise a few of git's messages, and give it file names that only look like patterns.
    LC_ALL: "C",
    GIT_LITERAL_PATHSPECS: "1",
    GIT_GLOB_PATHSPECS: undefined,
    GIT_NOGLOB_PATHSPECS: undefined,
    GIT_ICASE_PATHSPECS: undefined,
    GIT_DIFF_OPTS: undefined,
  };
  const layout = await findLayout({ root: folder, environment }).catch((error: Error) => {
    const isForeign = /dubious ownership|unsafe repository/.test(error.message);
    const checkout = isForeign && nameJobCheckout(folder, environment);
    if (!checkout) throw error;
    return findLayout({ root: folder, environment: Object.assign(environment, checkout) });
  });
  if (!layout) return;

  const { root, gitDirectory } = layout;
  // Git reads a relative GIT_INDEX_FILE from the top, wherever the hook has moved to since.
  const indexFile = resolve(root, inherited.GIT_INDEX_FILE || join(gitDirectory, "index"));
  environment.GIT_INDEX_FILE = indexFile;
  if (environment.GIT_DIR || environment.GIT_WORK_TREE) {
    environment.GIT_DIR = gitDirectory;
    environment.GIT_WORK_TREE = root;
  }
  return { ...layout, indexFile, environment, hook: detectHook(inherited) };
}

/**
 * Git does not name the running hook. It gives both commit hooks the index; `git commit` also
 * exports the author's date, and `git merge` a variable for each commit that it merges.
 */
function detectHook(environment: NodeJS.ProcessEnv): Hook | undefined {
  if (!environment.GIT_INDEX_FILE) return;
  if (commitsNamedByMerge(environment).length > 0) return "pre-merge-commit";
  return environment.GIT_AUTHOR_DATE ? "pre-commit" : undefined;
}

function commitsNamedByMerge(environment: NodeJS.ProcessEnv): string[] {
  return Object.keys(environment).flatMap((name) => /^GITHEAD_([\da-f]+)$/i.exec(name)?.[1] ?? []);
}

/** The parents that the next commit will have besides HEAD. Empty outside a merge. */
export function readMergeHeads(repository: Repository): string[] {
  if (repository.hook === "pre-merge-commit") return commitsNamedByMerge(repository.environment);
  const file = join(repository.gitDirectory, "MERGE_HEAD");
  return existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
}

/** The variables that tie git to one repository. A hook inherits some of them. */
export async function listRepositoryVariables(repository: Repository): Promise<string[]> {
  const output = await runGit(repository, ["rev-parse", "--local-env-vars"]);
  return output.toString().trimEnd().split("\n");
}
