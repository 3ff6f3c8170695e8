import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { isConfigFileName, isManifestName } from "../../config/file-names.ts";
import { readEntries } from "../../git/entries.ts";
import type { GitFile } from "../../git/list.ts";
import { readBlobs } from "../../git/objects.ts";
import { diskPath, foldersAbove } from "../../git/paths.ts";
import type { Repository } from "../../git/repository.ts";
import type { RunContext } from "../context.ts";

/**
 * A sparse checkout can have a file staged whose config is not on disk. It is skipped, because the
 * fixes would be in the wrong style.
 */
export async function dropWithAbsentConfig(
  { repository, results }: RunContext,
  files: GitFile[],
): Promise<GitFile[]> {
  if (!existsSync(join(repository!.gitDirectory, "info", "sparse-checkout"))) return files;
  const configs = await findAbsentConfigs(repository!, files);
  return files.filter(({ path }) => {
    const config = configs.find((candidate) => path.startsWith(folderOf(candidate)));
    if (!config) return true;
    results.notices.push({ path, message: `Skipped: ${config} is outside the sparse checkout.` });
    return false;
  });
}

async function findAbsentConfigs(repository: Repository, files: GitFile[]): Promise<string[]> {
  const isAbsent = (path: string) => !existsSync(diskPath(repository.root, path));
  // Where a file is checked out, so are the files of the folders above it.
  const paths = files.map(({ path }) => path).filter(isAbsent);
  if (paths.length === 0) return [];

  const folders = new Set(foldersAbove(paths));
  const configs = [...(await readEntries(repository, [])).values()].filter(
    ({ path, skipsWorkTree }) =>
      skipsWorkTree &&
      folders.has(folderOf(path)) &&
      isConfigFileName(posix.basename(path)) &&
      isAbsent(path),
  );
  const contents = await readBlobs(
    repository,
    configs.map(({ blob }) => blob),
  );
  const holdsSettings = (path: string, content: Buffer) =>
    !isManifestName(posix.basename(path)) ||
    /\b(prettier|jscheck)"?\s*:(?!\s*"[~^]?\d)/.test(content.toString());
  return configs
    .map(({ path }) => path)
    .filter((path, position) => holdsSettings(path, contents[position]));
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
