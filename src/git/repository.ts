import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { GitDidNotStart, gitFailed, runGit, spawnGit, type GitPlace } from "./spawn.ts";

export type Hook = "pre-commit" | "pre-merge-commit";

export interface Repository extends GitPlace {
  /** The top of the work tree, with symbolic links resolved. Git always runs here. */
  readonly root: string;
  /** Of this work tree: a linked one has its own. */
  readonly gitDirectory: string;
  /** Shared by all work trees. */
  readonly commonDirectory: string;
  /** In a hook, the index that is about to be committed, which may be a temporary one. */
  readonly indexFile: string;
  readonly objectFormat: string;
  /** Undefined before the first commit. */
  readonly head: string | undefined;
  /** The hook that we are running in. */
  readonly hook: Hook | undefined;
}

/** Undefined outside a work tree. Takes one git call. */
export async function findRepository(
  folder: string,
  inherited: NodeJS.ProcessEnv = process.env,
): Promise<Repository | undefined> {
  const environment: NodeJS.ProcessEnv = {
    ...inherited,
    // We recognise a few of git's messages, and give it file names that only look like patterns.
    LC_ALL: "C",
    GIT_LITERAL_PATHSPECS: "1",
    GIT_GLOB_PATHSPECS: undefined,
    GIT_NOGLOB_PATHSPECS: undefined,
    GIT_ICASE_PATHSPECS: undefined,
    GIT_DIFF_OPTS: undefined,
  };
  const layout = await findLayout({ root: folder, environment });
  if (!layout) return;

  const { root, gitDirectory } = layout;
  // Git reads a relative GIT_INDEX_FILE from the top, wherever the hook has moved to since.
  const indexFile = resolve(root, inherited.GIT_INDEX_FILE || join(gitDirectory, "index"));
  environment.GIT_INDEX_FILE = indexFile;
  if (inherited.GIT_DIR || inherited.GIT_WORK_TREE) {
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

type Layout = Omit<Repository, "indexFile" | "environment" | "hook">;

/**
 * A hook in a linked work tree or a submodule inherits GIT_DIR, and with that alone git takes the
 * current folder for the top. So we first ask without it, in case the hook has changed folder.
 */
async function findLayout(place: GitPlace): Promise<Layout | undefined> {
  const { GIT_DIR, ...others } = place.environment;
  if (GIT_DIR && !others.GIT_WORK_TREE) {
    const found = await askForLayout({ root: place.root, environment: others });
    const named = resolve(place.root, GIT_DIR);
    if (found && (!existsSync(named) || realpathSync.native(named) === found.gitDirectory)) {
      return found;
    }
  }
  return askForLayout(place);
}

const FOLDER_QUESTIONS = ["--show-toplevel", "--absolute-git-dir", "--git-common-dir"];

async function askForLayout(place: GitPlace): Promise<Layout | undefined> {
  const args = ["rev-parse", "--show-object-format", ...FOLDER_QUESTIONS, "-q", "--verify", "HEAD"];
  let result;
  try {
    result = await spawnGit(place, args);
  } catch (error) {
    if (error instanceof GitDidNotStart && !isBelowDotGit(place.root)) return;
    throw error;
  }
  const hasCommit = result.exitCode === 0;
  if (!hasCommit && result.exitCode !== 1) {
    if (/not a git repository \(|must be run in a work tree/i.test(result.errors)) return;
    throw gitFailed(args, result);
  }

  const [objectFormat, ...lines] = result.output.toString().slice(0, -1).split("\n");
  const head = hasCommit ? lines.pop() : undefined;
  const folders = lines.length === FOLDER_QUESTIONS.length ? lines : await askOneByOne(place);
  const start = realpathSync.native(place.root);
  const [root, gitDirectory, commonDirectory] = folders.map((folder) => resolve(start, folder));
  return { root, gitDirectory, commonDirectory, objectFormat, head };
}

/** For folders with a line break in their name, which runs the answers together. */
function askOneByOne(place: GitPlace): Promise<string[]> {
  return Promise.all(
    FOLDER_QUESTIONS.map(async (question) => {
      const { output } = await spawnGit(place, ["rev-parse", question]);
      return output.toString().slice(0, -1);
    }),
  );
}

function isBelowDotGit(folder: string): boolean {
  const parent = dirname(folder);
  return existsSync(join(folder, ".git")) || (parent !== folder && isBelowDotGit(parent));
}
