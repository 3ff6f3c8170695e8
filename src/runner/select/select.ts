import { join } from "node:path";
import { type Exclusion, findExclusion } from "../../config/ignore.ts";
import { ConfigError } from "../../config/read.ts";
import type { Folder } from "../../config/tree.ts";
import type { GitFile } from "../../git/list.ts";
import type { RunContext } from "../context.ts";

export interface SelectedFile extends GitFile {
  /** Without its folders. */
  name: string;
  folder: Folder;
}

/** Leaves out what is ignored, and what a broken config applies to. */
export async function dropIgnored(context: RunContext, files: GitFile[]): Promise<SelectedFile[]> {
  const selected: SelectedFile[] = [];
  const folders = new Map<string, Folder | undefined>();
  for (const { path, blob } of files) {
    const nameStart = path.lastIndexOf("/") + 1;
    const folderPath = path.slice(0, Math.max(0, nameStart - 1));
    if (!folders.has(folderPath)) folders.set(folderPath, await enter(context, folderPath));
    const folder = folders.get(folderPath);
    if (!folder || folder.exclusion) continue;

    const name = path.slice(nameStart);
    if (!findFileExclusion(folder, name)) {
      selected.push({ path, blob, name, folder });
    }
  }
  return selected;
}

export function findFileExclusion(folder: Folder, name: string): Exclusion | undefined {
  return findExclusion(folder.ignoreLists, folder.prefix + name);
}

/** Undefined, with the failure recorded, when a config there is broken. */
export async function enter(context: RunContext, path: string): Promise<Folder | undefined> {
  try {
    return await context.configs.folderAt(join(context.root, path));
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    context.results.fail(error);
    return undefined;
  }
}
