import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isConfigFileName } from "../config/file-names.ts";
import { listConfigModules } from "../config/modules.ts";
import { FolderWatcher } from "../support/folder-watcher.ts";

/** Tells when a config that bears on an open file changes. Many editors do not watch for a server. */
export class ConfigWatcher {
  private readonly watcher: FolderWatcher;
  private modules = new Set<string>();

  constructor(onChange: () => void) {
    this.watcher = new FolderWatcher((path) => {
      if (isConfigFileName(basename(path)) || this.modules.has(path)) onChange();
    });
  }

  /** Watches the folders above these files, and what their configs import, and nothing else. */
  follow(files: string[]): void {
    const folders = new Set(files.map(dirname));
    for (const folder of folders) folders.add(dirname(folder));
    this.modules = new Set([...folders].flatMap(listConfigs).flatMap(listConfigModules));
    for (const module of this.modules) folders.add(dirname(module));

    for (const folder of this.watcher.folders)
      if (!folders.has(folder)) this.watcher.remove(folder);
    for (const folder of folders) this.watcher.add(folder);
  }
}

function listConfigs(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter(isConfigFileName)
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}
