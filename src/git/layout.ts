/** Where a repository keeps its parts. */
import { existsSync, lstatSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { GitDidNotStart, gitFailed, refuseOldGit, spawnGit, type GitPlace } from "./spawn.ts";

export interface Layout {
  /** The top of the work tree, with symbolic links resolved. Git always runs here. */
  readonly root: string;
  /** Of this work tree: a linked one has its own. */
  readonly gitDirectory: string;
  /** Shared by all work trees. */
  readonly commonDirectory: string;
  readonly objectFormat: string;
  /** Undefined before the first commit. */
  readonly head: string | undefined;
}

/**
 * A hook in a linked work tree or a submodule inherits GIT_DIR, and with that alone git takes the
 * current folder for the top. So we first ask without it, in case the hook has changed folder.
 */
export async function findLayout(place: GitPlace): Promise<Layout | undefined> {
  const { GIT_DIR, ...others } = place.environment;
  if (GIT_DIR && !others.GIT_WORK_TREE) {
    const found = await askForLayout({ root: place.root, environment: others });
    const named = resolve(place.root, GIT_DIR);
    if (found && (!existsSync(named) || realpathSync.native(named) === found.gitDirectory)) {
      return found;
    }
  }
  return readPlainLayout(place) ?? askForLayout(place);
}

/**
 * At the top of an ordinary repository the files have the answer, which spares a hook one of its
 * six git processes. Undefined wherever git might see things differently.
 */
function readPlainLayout({ root: folder, environment }: GitPlace): Layout | undefined {
  if (environment.GIT_DIR || environment.GIT_WORK_TREE || environment.GIT_COMMON_DIR) return;
  try {
    const root = realpathSync.native(folder);
    const gitDirectory = join(root, ".git");
    const isOurs = (path: string) => {
      const stats = lstatSync(path);
      return stats.isDirectory() && stats.uid === process.getuid?.();
    };
    const read = (name: string) => readFileSync(join(gitDirectory, name), "utf8").trimEnd();
    if (!isOurs(root) || !isOurs(gitDirectory) || existsSync(join(gitDirectory, "commondir")))
      return;
    if (/worktree|bare(?! = false)|\[extensions|\[include/i.test(read("config"))) return;

    const pointer = read("HEAD");
    const head = pointer.startsWith("ref: refs/heads/") ? read(pointer.slice(5)) : pointer;
    if (!/^[\da-f]{40}$/.test(head)) return;
    return { root, gitDirectory, commonDirectory: gitDirectory, objectFormat: "sha1", head };
  } catch {
    return undefined;
  }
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
  // rev-parse prints back an option that it does not know.
  if (objectFormat.startsWith("--")) await refuseOldGit(place);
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
