/** A copy of a folder that is brought up to date by difference. It only ever reads the original. */
import * as fs from "node:fs";
import { dirname, isAbsolute, join, posix, relative, resolve } from "node:path";
import { decodePath, diskPath, foldersAbove, toSystemPath } from "../../../git/paths.ts";
import { isMissing, isSystemError } from "../../../support/system-error.ts";
import { isWithin } from "../../select/choose.ts";
import { type Found, isSameContent, readFound } from "../../write/files.ts";
import {
  below,
  createLink,
  LARGEST_COPY_BYTES,
  listFolder,
  removeEntry,
  stampOf,
  statEntry,
} from "./entries.ts";
import type { Reach, ReachOf } from "./reach.ts";

/** By path: the stamp of the original, or a link's target, and the stamp of what we made of it. */
export type Stamps = Map<string, [original: string, copy: string]>;

/** Tools keep their caches here. The snapshot has its own, as its files are not the real ones. */
const CACHE_IN_PACKAGES = /^\.(cache|te?mp|vite.*)$/;
/** The coarsest clock of a file system. A second edit within one tick leaves the stamp as it is. */
const TICK_MS = 2000;

export class Mirror {
  readonly stamps: Stamps = new Map();
  readonly from: string;
  readonly to: string;
  private readonly known: Stamps;
  /** The content of the files that are not copies. */
  private readonly given = new Map<string, Found>();
  private readonly unsettled = new Set<string>();

  constructor(from: string, to: string, known: Stamps) {
    this.from = from;
    this.to = to;
    this.known = known;
  }

  /** Pauses after each folder. */
  *update(reachOf: ReachOf, folder = "", reach: Reach = "tracked"): Generator<void> {
    const [originals, copies] = [listFolder(this.from, folder), listFolder(this.to, folder)];
    const isLeftAlone = (name: string) =>
      reach === "packages" ? CACHE_IN_PACKAGES.test(name) : folder === "" && name === ".git";
    for (const name of copies.keys()) {
      if (!originals.has(name) && !isLeftAlone(name)) removeEntry(this.to, below(folder, name));
    }
    for (const [name, entry] of originals) {
      if (isLeftAlone(name)) continue;
      const path = below(folder, name);
      const inner = entry.isDirectory() ? reachOf(path, reach) : "link";
      try {
        if (inner !== "link") {
          if (!copies.get(name)?.isDirectory()) this.createFolder(path);
          yield* this.update(reachOf, path, inner);
        } else if (entry.isSymbolicLink()) this.link(path, this.retarget(path));
        else if (entry.isFile() && name === ".git") this.copyGitPointer(path);
        else if (entry.isFile() && reach !== "links") this.copy(path);
        else this.link(path);
      } catch (error) {
        // An editor's or a watcher's temporary file may be gone by now.
        if (!isMissing(error)) throw error;
        removeEntry(this.to, path);
      }
    }
    yield;
  }

  /** The stamps that the next run can rely on. */
  listSettled(): Stamps {
    return new Map([...this.stamps].filter(([path]) => !this.unsettled.has(path)));
  }

  /** Makes `path` a file of the mirror's own, with this content. */
  write(path: string, content: Buffer): void {
    this.createFoldersAbove(path);
    if (isSameContent(readFound(this.to, path), content)) {
      if (this.isTouched(path)) this.stamp(path);
      return;
    }
    const original = statEntry(this.from, path);
    removeEntry(this.to, path);
    const mode = original?.isFile() ? original.mode : undefined;
    fs.writeFileSync(diskPath(this.to, path), content, { flag: "wx", mode });
    this.stamp(path);
  }

  remove(path: string): void {
    this.createFoldersAbove(path);
    removeEntry(this.to, path);
    this.stamps.delete(path);
  }

  /** Notes what is at `path` now. Without `original`, the next update replaces it. */
  stamp(path: string, original = ""): void {
    this.stamps.set(path, [original, stampOf(statEntry(this.to, path))]);
    if (original === "") this.given.set(path, readFound(this.to, path));
  }

  /** Whether anyone else has written to `path`, or created it. */
  isTouched(path: string): boolean {
    return this.stamps.get(path)?.[1] !== stampOf(statEntry(this.to, path));
  }

  wasGiven(path: string, content: Buffer): boolean {
    return isSameContent(this.given.get(path), content);
  }

  /** A link on the way gives way to a folder of links, so that no change reaches the original. */
  private createFoldersAbove(path: string): void {
    for (const folder of foldersAbove([path]).slice(1)) {
      const place = folder.slice(0, -1);
      if (statEntry(this.to, place)?.isDirectory()) continue;
      this.createFolder(place);
      for (const name of listFolder(this.from, place).keys()) this.link(folder + name);
    }
  }

  private createFolder(path: string): void {
    removeEntry(this.to, path);
    fs.mkdirSync(diskPath(this.to, path));
    this.stamps.delete(path);
  }

  private copy(path: string): void {
    const original = diskPath(this.from, path);
    const stats = fs.lstatSync(original);
    // Yarn takes the folder of these files for the project.
    const isTooLarge = stats.size > LARGEST_COPY_BYTES && !posix.basename(path).startsWith(".pnp.");
    if (isTooLarge) return this.link(path);
    if (Date.now() - stats.ctimeMs < TICK_MS) this.unsettled.add(path);
    if (this.reuse(path, stampOf(stats))) return;

    const copy = diskPath(this.to, path);
    try {
      fs.copyFileSync(original, copy, fs.constants.COPYFILE_FICLONE | fs.constants.COPYFILE_EXCL);
    } catch (error) {
      if (!isSystemError(error) || !/^(EACCES|EPERM|EBUSY)$/.test(error.code!)) throw error;
      return this.link(path);
    }
    // `tsc --build` skips a project whose sources are older than this, and ours are other sources.
    if (path.endsWith(".tsbuildinfo")) fs.utimesSync(copy, 1, 1);
    this.stamp(path, stampOf(stats));
  }

  /** A submodule names its git folder by a path that leads through the real `.git`. */
  private copyGitPointer(path: string): void {
    const pointer = String(fs.readFileSync(diskPath(this.from, path))).replace(
      /(?<=^gitdir: ).*/,
      (folder) => resolve(this.from, dirname(path), folder),
    );
    this.write(path, Buffer.from(pointer));
    this.stamp(path);
  }

  private link(path: string, target = join(this.from, path)): void {
    if (this.reuse(path, target)) return;
    createLink(toSystemPath(target), diskPath(this.to, path));
    this.stamp(path, target);
  }

  /** A link into the project, such as a workspace's, leads to the mirror's own files. */
  private retarget(path: string): string {
    const target = decodePath(Buffer.from(fs.readlinkSync(diskPath(this.from, path), "buffer")));
    const leadsInside = isAbsolute(target) && isWithin(this.from, target);
    return leadsInside ? join(this.to, relative(this.from, target)) : target;
  }

  /** Keeps the last run's entry if neither side has changed since, and otherwise removes it. */
  private reuse(path: string, original: string): boolean {
    const stamps = this.known.get(path);
    const isFresh = stamps?.[0] === original && stamps[1] === stampOf(statEntry(this.to, path));
    if (isFresh) this.stamps.set(path, stamps);
    else removeEntry(this.to, path);
    return isFresh;
  }
}
