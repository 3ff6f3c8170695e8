/** Each listing has regular files only, in no particular order, and leaves deleted ones out. */
import { lstatSync } from "node:fs";
import { UserError } from "../support/user-error.ts";
import { diffIndexWith, readDifferences, type Difference } from "./diff.ts";
import { hidesWorkTree, isFileMode, isLinkMode, LIST_ENTRIES, parseEntry } from "./entries.ts";
import { headOrEmptyTree } from "./objects.ts";
import { diskPath, narrowTo, quotedLines, splitFields } from "./paths.ts";
import { readMergeHeads, type Repository } from "./repository.ts";
import { runGit, spawnGit } from "./spawn.ts";

export interface GitFile {
  /** Relative to the root, with forward slashes. */
  path: string;
  /** The id of the content as git stores it, when that is known without reading the file. */
  blob: string | undefined;
}

/** Settings that make git blind to some edits are overruled: our cache relies on its answer. */
const STRICT_STAT = ["-c", "core.trustctime=true", "-c", "core.checkStat=default"];
const RAW = ["--raw", "-z", "--ignore-submodules"];
const UNTRACKED = ["--others", "--exclude-standard", "--exclude=node_modules"];

const commitChanges = new WeakMap<Repository, Promise<Difference[]>>();

/** How the index differed from HEAD when this run first looked. Deleted files are included. */
export function recallCommitChanges(repository: Repository): Promise<Difference[]> {
  if (!commitChanges.has(repository)) {
    commitChanges.set(repository, diffIndexWith(repository, headOrEmptyTree(repository)));
  }
  return commitChanges.get(repository)!;
}

/** What the next commit changes. In a merge, only the files that differ from every parent. */
export async function listStaged(repository: Repository): Promise<GitFile[]> {
  const [ours, ...theirs] = await Promise.all([
    recallCommitChanges(repository),
    ...readMergeHeads(repository).map((parent) => diffIndexWith(repository, parent)),
  ]);
  const unmerged = ours.filter(({ status }) => status === "U");
  if (unmerged.length > 0) throw conflictsRemain(unmerged.map(({ path }) => path));

  const pathsOfOthers = theirs.map((differences) => new Set(differences.map(({ path }) => path)));
  return ours
    .filter(({ path, mode }) => isFileMode(mode) && pathsOfOthers.every((paths) => paths.has(path)))
    .map(({ path, blob }) => ({ path, blob }));
}

/** Work-tree files that differ from the commit `base`, or are untracked and not ignored. */
export async function listChanged(
  repository: Repository,
  base = headOrEmptyTree(repository),
  onDeleted?: (path: string) => void,
): Promise<GitFile[]> {
  const [tracked, untracked] = await Promise.all([
    readDifferences(repository, [...STRICT_STAT, "diff-index", ...RAW, base, "--"]).then(
      (differences) => {
        for (const { path, status } of differences) if (status === "D") onDeleted?.(path);
        return dropOnlyTouched(repository, differences);
      },
    ),
    listUntracked(repository),
  ]);
  // Git also lists what a commit changed outside a sparse checkout.
  const present = tracked.filter(({ path }) => isRegularFile(repository, path));
  return [...present.map(({ path, blob }) => ({ path, blob })), ...untracked];
}

/**
 * Every work-tree file at or below `paths` that is tracked, or untracked and not ignored. `paths`
 * only saves time: with none, or very many, the whole tree is listed.
 */
export async function listAll(
  repository: Repository,
  paths: readonly string[] = [],
): Promise<GitFile[]> {
  const [listing, differences] = await Promise.all([
    runGit(repository, [...LIST_ENTRIES, ...UNTRACKED, ...narrowTo(paths)]),
    readDifferences(repository, [...STRICT_STAT, "diff-files", ...RAW, ...narrowTo(paths)]),
  ]);
  // With `core.symlinks=false` a link is a plain file on disk. The modes are those that git sees.
  const modes = new Map(differences.map(({ path, mode }) => [path, mode]));
  const unknown = new Set<string>();
  const files: GitFile[] = [];
  for (const field of splitFields(listing)) {
    const entry = field.startsWith("? ") ? undefined : parseEntry(field);
    if (!entry) {
      unknown.add(field.slice(2));
    } else if (entry.isUnmerged || hidesWorkTree(entry)) {
      if (isFileMode(entry.mode)) unknown.add(entry.path);
    } else if (modes.has(entry.path)) {
      if (!isLinkMode(modes.get(entry.path)!)) unknown.add(entry.path);
    } else if (isFileMode(entry.mode)) {
      files.push({ path: entry.path, blob: entry.blob });
    }
  }
  for (const path of unknown) {
    if (isRegularFile(repository, path)) files.push({ path, blob: undefined });
  }
  return files;
}

/** How the work tree differs from the index, in links and deleted files too. `git add -N` gives "A". */
export async function listUnstaged(repository: Repository): Promise<Difference[]> {
  const args = [...STRICT_STAT, "diff-files", ...RAW, "--ita-invisible-in-index", "--"];
  const differences = await readDifferences(repository, args);
  const edited = new Set(await dropOnlyTouched(repository, differences));
  return differences.filter(
    (file) => edited.has(file) || !isFileMode(file.mode) || file.mode !== file.oldMode,
  );
}

export async function listUntracked(repository: Repository): Promise<GitFile[]> {
  return splitFields(await runGit(repository, ["ls-files", "-z", ...UNTRACKED]))
    .filter((path) => isRegularFile(repository, path))
    .map((path) => ({ path, blob: undefined }));
}

/**
 * Plumbing calls a file changed as soon as its time stamp is. It is hashed both ways, because git
 * does not convert the line endings of a file that was committed with CRLF.
 */
async function dropOnlyTouched(
  repository: Repository,
  differences: Difference[],
): Promise<Difference[]> {
  const files = differences.filter(({ mode }) => isFileMode(mode));
  const doubtful = files.filter(({ blob, oldBlob }) => !blob && oldBlob);
  if (doubtful.length === 0) return files;

  const input = quotedLines(doubtful.map(({ path }) => path));
  const idLists = await Promise.all(
    ["--filters", "--no-filters"].map(async (option) => {
      // Git stops at a file that it cannot read. The rest then count as changed.
      const args = ["-c", "core.safecrlf=false", "hash-object", option, "--stdin-paths"];
      return (await spawnGit(repository, args, { input })).output.toString().split("\n");
    }),
  );
  const unchanged = new Set(
    doubtful.filter(({ oldBlob }, index) => idLists.some((ids) => ids[index] === oldBlob)),
  );
  return files.filter((file) => !unchanged.has(file));
}

function isRegularFile(repository: Repository, path: string): boolean {
  try {
    return lstatSync(diskPath(repository.root, path)).isFile();
  } catch (error) {
    // A file that we may not look at is listed, so that reading it gives the user the reason.
    return (error as NodeJS.ErrnoException).code === "EACCES";
  }
}

function conflictsRemain([first, ...others]: string[]): UserError {
  const subject = others.length === 0 ? `${first} has` : `${first} and ${others.length} more have`;
  return new UserError({
    problem: `Cannot check the staged files: ${subject} unresolved conflicts.`,
    state: "Nothing was changed.",
    hint: 'Resolve the conflicts, mark them with "git add", then try again.',
  });
}
