/**
 * How much of a folder a snapshot copies. A tool can write through a link, and what it finds behind
 * one resolves its imports in the real tree. So links are only for what is too much to copy.
 */
import { posix } from "node:path";
import { foldersAbove } from "../../../git/paths.ts";
import { below, listFolder, statEntry } from "./entries.ts";

export type Reach =
  /** Its files are copied, and each folder in it is judged by itself. */
  | "tracked"
  /** Everything below it is copied. */
  | "whole"
  /** Its files are copied, and the packages in it are linked. */
  | "packages"
  /** A folder of links. Git's `dist/` would not match a link in its place. */
  | "links"
  | "link";

interface Amount {
  entries: number;
  bytes: number;
}

/** For folders without tracked files. */
const MOST_IN_ONE: Amount = { entries: 5000, bytes: 64 * 2 ** 20 };
const MOST_IN_ALL: Amount = { entries: 25_000, bytes: 256 * 2 ** 20 };
const MOST_LINKS = 1000;

export type ReachOf = (folder: string, reachAbove: Reach) => Reach;

/** `tracked` and `copiedPackages` are folders, with a final slash. */
export function judgeFolders(
  root: string,
  tracked: ReadonlySet<string>,
  copiedPackages: string[],
): ReachOf {
  const waysToCopies = new Set(foldersAbove(copiedPackages));
  const left = { ...MOST_IN_ALL };
  return (folder, reachAbove) => {
    const name = posix.basename(folder);
    if (name === ".git" || reachAbove === "links") return "link";
    if (name === "node_modules") return "packages";
    if (reachAbove === "packages") {
      if (copiedPackages.includes(`${folder}/`)) return "whole";
      return /^(@|\.bin$)/.test(name) || waysToCopies.has(`${folder}/`) ? "packages" : "link";
    }
    if (reachAbove === "whole") return "whole";
    if (tracked.has(`${folder}/`)) return "tracked";

    const room = {
      entries: Math.min(left.entries, MOST_IN_ONE.entries),
      bytes: Math.min(left.bytes, MOST_IN_ONE.bytes),
    };
    const amount = measure(root, folder, room);
    if (!amount) return listFolder(root, folder).size <= MOST_LINKS ? "links" : "link";
    left.entries -= amount.entries;
    left.bytes -= amount.bytes;
    return "whole";
  };
}

/** Undefined for a folder that exceeds `room`, or holds another repository. */
function measure(root: string, top: string, room: Amount): Amount | undefined {
  const [folders, files]: string[][] = [[top], []];
  for (const folder of folders) {
    for (const [name, entry] of listFolder(root, folder)) {
      if (name === ".git" || folders.length + files.length > room.entries) return;
      if (name !== "node_modules")
        (entry.isDirectory() ? folders : files).push(below(folder, name));
    }
  }
  const bytes = files.reduce((total, path) => total + (statEntry(root, path)?.size ?? 0), 0);
  return bytes <= room.bytes ? { entries: folders.length + files.length, bytes } : undefined;
}
