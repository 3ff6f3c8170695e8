import { type FSWatcher, watch } from "node:fs";
import { join, sep } from "node:path";
import { isMissing } from "./system-error.ts";

/**
 * Tells of changes to the entries of some folders. Watching folders rather than files also sees
 * the saves that replace a file by renaming, and takes one of the system's watches for each.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly onChange: (path: string) => void;

  constructor(onChange: (path: string) => void) {
    this.onChange = onChange;
  }

  get folders(): string[] {
    return [...this.watchers.keys()];
  }

  has(folder: string): boolean {
    return this.watchers.has(folder);
  }

  /** A folder that is gone is passed over. Throws when the system has no watches left. */
  add(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => name && this.onChange(join(folder, name)));
      this.watchers.set(
        folder,
        watcher.on("error", () => this.remove(folder)),
      );
    } catch (error) {
      if (!isMissing(error) && (error as NodeJS.ErrnoException).code !== "EACCES") throw error;
    }
  }

  remove(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  removeTree(top: string): void {
    if (!this.watchers.has(top)) return;
    for (const folder of this.folders) {
      if (folder === top || folder.startsWith(top + sep)) this.remove(folder);
    }
  }
}
