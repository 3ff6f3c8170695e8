/** Collects the files that are saved in the folders that a run would look at. */
import { type Dirent, lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SKIPPED_FOLDERS } from "../config/ignore.ts";
import { FolderWatcher } from "../support/folder-watcher.ts";
import { UserError } from "../support/user-error.ts";

/** An editor's save, or a switch of branches, is several events. */
const SETTLE_MILLISECONDS = 40;
const LONGEST_WAIT_MILLISECONDS = 1000;

/** Paths are absolute. */
export class Saves {
  private readonly touched = new Set<string>();
  private readonly watcher = new FolderWatcher((path) => this.note(path));
  private readonly isIgnored: (folder: string) => Promise<boolean>;
  private readonly trees = new Set<string>();
  private events = 0;
  private wake: (() => void) | undefined;

  constructor(isIgnored: (folder: string) => Promise<boolean>) {
    this.isIgnored = isIgnored;
  }

  /** Watches one folder, without those in it. */
  addFolder(folder: string): void {
    try {
      this.watcher.add(folder);
    } catch (error) {
      if (!/^(?:ENOSPC|EMFILE)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
      throw new UserError({
        problem: `The system lets jscheck watch no more folders, at ${folder}.`,
        hint: "Name the folders that you work in, or on Linux raise fs.inotify.max_user_watches.",
      });
    }
  }

  /** Gives the files in it, which may have come before the watch did. */
  async addTree(top: string): Promise<string[]> {
    const [folders, files] = [[top], [] as string[]];
    for (const folder of folders) {
      if (await this.isIgnored(folder)) continue;
      this.addFolder(folder);
      this.trees.add(folder);
      for (const entry of listEntries(folder)) {
        if (!entry.isDirectory()) files.push(join(folder, entry.name));
        else if (!SKIPPED_FOLDERS.includes(entry.name)) folders.push(join(folder, entry.name));
      }
    }
    return files;
  }

  /** Waits for changes, and gives the files that were written or removed. */
  async next(): Promise<string[]> {
    if (this.touched.size === 0) await new Promise<void>((resolve) => (this.wake = resolve));
    const deadline = Date.now() + LONGEST_WAIT_MILLISECONDS;
    for (let seen = -1; seen !== this.events && Date.now() < deadline;) {
      seen = this.events;
      await sleep(SETTLE_MILLISECONDS);
    }
    const paths = [...this.touched];
    this.touched.clear();
    return (await Promise.all(paths.map((path) => this.filesAt(path)))).flat();
  }

  close(): void {
    for (const folder of this.watcher.folders) this.watcher.remove(folder);
  }

  private note(path: string): void {
    this.touched.add(path);
    this.events++;
    this.wake?.();
  }

  /** A folder may have been replaced by another of its name, which the old watch does not see. */
  private async filesAt(path: string): Promise<string[]> {
    if (this.trees.delete(path)) this.watcher.removeTree(path);
    if (!stampOf(path).startsWith("folder")) return [path];
    return this.trees.has(join(path, "..")) ? this.addTree(path) : [];
  }
}

/** Changes whenever the file does. */
export function stampOf(path: string): string {
  try {
    const stats = lstatSync(path, { bigint: true });
    return stats.isDirectory() ? "folder" : `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  } catch {
    return "";
  }
}

function listEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
