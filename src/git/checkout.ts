/** Makes another folder a work tree of the repository, without a trace in the repository. */
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { joinFields } from "./paths.ts";
import type { Repository } from "./repository.ts";
import { runGit, withVariables } from "./spawn.ts";

/** What each work tree has for itself. Its own config stays behind: it may name the real folder. */
const OWN_FILES = /^([A-Z_]*HEAD|MERGE_MSG|sharedindex\..*|reftable|git-crypt)$/;

/**
 * Like a linked work tree, it shares objects, branches and config, and has its own HEAD and index.
 * So whatever a tool stages, resets or cleans there, the user's index and files stay as they are.
 */
export function attachWorkTree(
  repository: Repository,
  root: string,
  gitDirectory: string,
): Repository {
  rmSync(gitDirectory, { recursive: true, force: true });
  mkdirSync(gitDirectory);
  for (const name of readdirSync(repository.gitDirectory)) {
    if (!OWN_FILES.test(name)) continue;
    cpSync(join(repository.gitDirectory, name), join(gitDirectory, name), { recursive: true });
  }
  const indexFile = join(gitDirectory, "index");
  if (existsSync(repository.indexFile)) cpSync(repository.indexFile, indexFile);

  const pointer = join(root, ".git");
  writeFileSync(join(gitDirectory, "commondir"), `${repository.commonDirectory}\n`);
  writeFileSync(join(gitDirectory, "gitdir"), `${pointer}\n`);
  rmSync(pointer, { recursive: true, force: true });
  writeFileSync(pointer, `gitdir: ${gitDirectory}\n`);

  const { environment } = withVariables(repository, {
    GIT_DIR: gitDirectory,
    GIT_WORK_TREE: root,
    GIT_INDEX_FILE: indexFile,
  });
  return { ...repository, root, gitDirectory, indexFile, environment };
}

/** Writes the staged versions of `paths` below `folder`, where they must not exist yet. */
export async function checkOutInto(
  repository: Repository,
  folder: string,
  paths: readonly string[],
): Promise<void> {
  if (paths.length === 0) return;
  const prefix = `--prefix=${folder.replaceAll(sep, "/")}/`;
  const args = ["-c", "core.longpaths=true", "checkout-index", prefix, "-z", "--stdin"];
  await runGit(repository, args, { input: joinFields(paths) });
}
