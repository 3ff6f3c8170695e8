import { posix } from "node:path";
import type { LoadedConfig } from "../../config/jscheck.ts";
import type { GitFile } from "../../git/list.ts";
import type { RunContext } from "../context.ts";
import { enter, type SelectedFile } from "../select/select.ts";

/** A file that its config's commands may be for. */
export interface CommandFile extends GitFile {
  config: LoadedConfig;
  isIgnored: boolean;
}

/** `listed` is the selection before anything is ignored. */
export async function findCommandFiles(
  context: RunContext,
  listed: GitFile[],
  selected: SelectedFile[],
): Promise<CommandFile[]> {
  const folders = new Map(selected.map(({ path, folder }) => [path, folder]));
  const files: CommandFile[] = [];
  for (const { path, blob } of listed) {
    const isIgnored = !folders.has(path);
    const config = (folders.get(path) ?? (await enter(context, posix.dirname(path))))?.config;
    if (config?.commands.some(({ includeIgnored }) => includeIgnored || !isIgnored)) {
      files.push({ path, blob, config, isIgnored });
    }
  }
  return files;
}
