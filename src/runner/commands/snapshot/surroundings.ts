/**
 * A snapshot of /home/me/app is at BASE/home/me/app, among links to what surrounds the real one. So
 * `../tsconfig.base.json`, a node_modules further up and Yarn's relative path to its cache all work.
 */
import { mkdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { diskPath } from "../../../git/paths.ts";
import { createLink, LARGEST_COPY_BYTES, listFolder, removeEntry, statEntry } from "./entries.ts";
import { attempt } from "./store.ts";

/** In a folder with more entries, such as /tmp, only what tools search upwards for is linked. */
const MOST_NEIGHBOURS = 500;
const SEARCHED_FOR = /^(\.|node_modules$|package\.json$)|config/;

/** `C:\app` => `BASE\C\app` */
export function placeBelow(base: string, absolute: string): string {
  return join(base, process.platform === "win32" ? absolute.replace(":", "") : absolute);
}

export function linkSurroundings(base: string, top: string): void {
  mkdirSync(placeBelow(base, top), { recursive: true, mode: 0o700 });
  for (const { folder, way } of listAncestors(top)) {
    const all = [...listFolder(folder).keys()].filter((name) => name !== way && name !== ".git");
    const names = all.filter((name) => all.length <= MOST_NEIGHBOURS || SEARCHED_FOR.test(name));
    for (const name of names) {
      // Where a link has to be a copy.
      if (process.platform === "win32" && !isSmall(folder, name)) continue;
      attempt(() => createLink(diskPath(folder, name), diskPath(placeBelow(base, folder), name)));
    }
  }
}

/** Between runs, a careless cleaner of caches should find no link to the home folder. */
export function unlinkSurroundings(base: string, top: string): void {
  for (const { folder, way } of listAncestors(top)) {
    const place = placeBelow(base, folder);
    for (const name of listFolder(place).keys()) if (name !== way) removeEntry(place, name);
  }
}

function isSmall(folder: string, name: string): boolean {
  return (statEntry(folder, name)?.size ?? Infinity) <= LARGEST_COPY_BYTES;
}

function* listAncestors(top: string): Generator<{ folder: string; way: string }> {
  for (let path = top; dirname(path) !== path; path = dirname(path)) {
    yield { folder: dirname(path), way: basename(path) };
  }
}
