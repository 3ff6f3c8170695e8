/** The files that a selection names, before anything is ignored. */
import { SKIPPED_FOLDERS } from "../../config/ignore.ts";
import {
  type GitFile,
  listAll,
  listChanged,
  listStaged,
  recallCommitChanges,
} from "../../git/list.ts";
import { type RunContext, relativeTo } from "../context.ts";
import type { Workplace } from "../write/fix.ts";
import { dropWithAbsentConfig } from "./sparse.ts";

/** `deleted` receives the files that the changes remove. */
export async function listSelection(context: RunContext, deleted: string[]): Promise<GitFile[]> {
  const { saved } = context;
  if (!saved) return listChosen(context, deleted);
  const files = await (await import("./saved.ts")).listSaved(context, saved.paths, deleted);
  return saved.withSelection
    ? withoutRepeats([...(await listChosen(context, deleted)), ...files])
    : files;
}

async function listChosen(context: RunContext, deleted: string[]): Promise<GitFile[]> {
  const { options, root, cwd, results } = context;
  const { kind } = results.selection;
  if (kind === "all") return listFolders(context, [relativeTo(root, cwd)]);

  const differing = kind === "paths" ? undefined : await listDiffering(context, deleted);
  if (!options.paths?.length) return differing!;
  return (await import("./paths.ts")).listPaths(context, options.paths, differing);
}

async function listDiffering(context: RunContext, deleted: string[]): Promise<GitFile[]> {
  const { repository, staged, base, options } = context;
  if (staged) {
    const files = await listStaged(repository!);
    for (const { path, status } of await recallCommitChanges(repository!)) {
      if (status === "D") deleted.push(path);
    }
    return dropWithAbsentConfig(context, files);
  }
  const [changed, others] = await Promise.all([
    listChanged(repository!, base, (path) => deleted.push(path)),
    listFolders(context, options.alsoFolders ?? []),
  ]);
  return withoutRepeats([...changed, ...others]);
}

/** `folders` are relative to the root, which is "". */
export async function listFolders(place: Workplace, folders: string[]): Promise<GitFile[]> {
  if (folders.length === 0) return [];
  if (!place.repository) {
    const lists = await Promise.all(folders.map((folder) => walkFolder(place.root, folder)));
    return withoutRepeats(lists.flat());
  }
  const files = await listAll(place.repository, folders);
  return files.filter(({ path }) => folders.some((folder) => isBelow(folder, path)));
}

/** What is on disk, where git cannot tell. Links are not followed. */
export async function walkFolder(root: string, folder: string, glob = "**"): Promise<GitFile[]> {
  const { default: fastGlob } = await import("fast-glob");
  const paths = fastGlob.sync(glob, {
    cwd: `${root}/${folder}`,
    dot: true,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore: SKIPPED_FOLDERS.map((name) => `**/${name}/**`),
  });
  return paths.map((path) => ({ path: folder ? `${folder}/${path}` : path, blob: undefined }));
}

export function isBelow(folder: string, path: string): boolean {
  return folder === "" || (path.startsWith(folder) && path[folder.length] === "/");
}

export function withoutRepeats<File extends { path: string }>(files: File[]): File[] {
  return [...new Map(files.map((file) => [file.path, file])).values()];
}
