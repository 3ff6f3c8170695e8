/** Folder entries and links, for names in any encoding. Nothing here follows a link. */
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { decodePath, diskPath } from "../../../git/paths.ts";
import { isSystemError } from "../../../support/system-error.ts";

export type Entry = Pick<fs.Dirent, "isDirectory" | "isFile" | "isSymbolicLink">;

/** Larger files are linked rather than copied. */
export const LARGEST_COPY_BYTES = 16 * 2 ** 20;

/** Empty for a folder that is gone, or that we may not list. */
export function listFolder(root: string, folder = ""): Map<string, Entry> {
  try {
    const path = diskPath(root, folder);
    const entries = fs.readdirSync(path, { withFileTypes: true });
    if (!entries.some(({ name }) => name.includes("\ufffd"))) {
      return new Map(entries.map((entry) => [entry.name, entry]));
    }
    const names = fs.readdirSync(path, "buffer").map(decodePath);
    return new Map(names.map((name) => [name, fs.lstatSync(diskPath(root, below(folder, name)))]));
  } catch (error) {
    if (isSystemError(error)) return new Map();
    throw error;
  }
}

export function below(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

export function statEntry(root: string, path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(diskPath(root, path), { throwIfNoEntry: false });
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}

/** Differs once the entry has been written to or replaced. */
export function stampOf(stats: fs.Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

export function removeEntry(root: string, path: string): void {
  const stats = statEntry(root, path);
  if (stats?.isDirectory()) fs.rmSync(diskPath(root, path), { recursive: true, force: true });
  else if (stats) fs.unlinkSync(diskPath(root, path));
}

/** Windows lets everyone link to a folder, by its absolute path, but not to a file. */
export function createLink(target: string | Buffer, link: string | Buffer): void {
  if (process.platform !== "win32") return fs.symlinkSync(target, link);
  const absolute = resolve(dirname(String(link)), String(target));
  const stats = fs.statSync(absolute, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return fs.symlinkSync(absolute, link, "junction");
  try {
    fs.symlinkSync(target, link, "file");
  } catch {
    if (stats) fs.copyFileSync(absolute, link);
  }
}
