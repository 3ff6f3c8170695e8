/**
 * What is being checked, under its real names, in a folder where a tool can do no harm and no editor
 * saves. It is a mirror of the work tree with the unstaged edits taken out, not a checkout: so files
 * are as the tools know them, without running Git LFS or filling in a sparse checkout.
 */
import { isUtf8 } from "node:buffer";
import { join, parse, sep } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { attachWorkTree } from "../../../git/checkout.ts";
import type { ContentSource } from "../../../git/contents.ts";
import { type IndexEntry, isSubmoduleMode, readEntries } from "../../../git/entries.ts";
import { hasCrlf, withEndingsOf } from "../../../git/line-endings.ts";
import { foldersAbove } from "../../../git/paths.ts";
import type { Repository } from "../../../git/repository.ts";
import { UserError } from "../../../support/user-error.ts";
import { relativeTo } from "../../context.ts";
import { isWithin } from "../../select/choose.ts";
import { type Found, readFound } from "../../write/files.ts";
import type { Task } from "../tasks.ts";
import { takeOutUnstaged } from "./differences.ts";
import { Mirror } from "./mirror.ts";
import { judgeFolders } from "./reach.ts";
import { findSetupPackages } from "./setup-packages.ts";
import { attempt, takeSlot } from "./store.ts";
import { linkSurroundings, placeBelow, unlinkSurroundings } from "./surroundings.ts";

export interface Snapshot {
  mirror: Mirror;
  /** The snapshot as a work tree, and what its index had to begin with. */
  repository: Repository | undefined;
  entries: ReadonlyMap<string, IndexEntry>;
  /** The files on disk that it lacks, because the commit does. */
  leftOut: string[];
  /** Takes an absolute path of the real tree. */
  locate(absolute: string): string;
  /** These two take a path from the run's root. */
  read(path: string): Found;
  write(path: string, content: Buffer): void;
  /** For the output of a tool that ran in the counterpart of the real `folder`. */
  withRealPaths(text: string, folder?: string): string;
  close(isReusable: boolean): void;
}

/** `contents` are the files with fixes, and any others that must be just so. The last one counts. */
export async function openSnapshot(
  { root, repository, staged, env }: ContentSource & { env: NodeJS.ProcessEnv },
  tasks: readonly Task[],
  contents: readonly { path: string; content: Buffer }[],
  stop: AbortSignal,
): Promise<Snapshot> {
  // Outside git a config may be above the folder that the run is in.
  const top = tasks.reduce(
    (outer, { folder }) => (!repository && isWithin(folder, outer) ? folder : outer),
    root,
  );
  const slot = await takeSlot(top, env);
  const base = slot.folder;
  const mirror = new Mirror(top, placeBelow(base, top), slot.stamps);
  const close = (isReusable: boolean) => {
    attempt(() => unlinkSurroundings(base, top));
    slot.release(isReusable ? mirror.listSettled() : undefined);
  };
  try {
    linkSurroundings(base, top);
    const attached = repository && attachWorkTree(repository, mirror.to, `${base}.git`);
    const entries = repository ? await readEntries(repository, []) : new Map();
    const packages = findSetupPackages(top, entries.keys());
    await runInSlices(
      mirror.update(judgeFolders(top, findTrackedFolders(entries), packages)),
      stop,
    );
    const leftOut = repository && staged ? await takeOutUnstaged(mirror, repository, tasks) : [];
    const inMirror = (path: string) => relativeTo(top, join(root, path));
    for (const [path, { content }] of new Map(contents.map((file) => [file.path, file]))) {
      const found = readFound(mirror.to, inMirror(path));
      const isConverted = found instanceof Buffer && !hasCrlf(content);
      mirror.write(inMirror(path), isConverted ? withEndingsOf(found, content) : content);
    }
    return {
      mirror,
      repository: attached,
      entries,
      leftOut,
      locate: (absolute) => placeBelow(base, absolute),
      read: (path) => readFound(mirror.to, inMirror(path)),
      write: (path, content) => mirror.write(inMirror(path), content),
      withRealPaths: (text, folder) =>
        dropBase(folder ? dropDetour(text, base, top, folder) : text, base, top),
      close,
    };
  } catch (error) {
    close(false);
    throw error;
  }
}

/** For a file that a tool has written, such as a source map or a list of absolute paths. */
export function withRealPathsIn({ withRealPaths }: Snapshot, bytes: Buffer): Buffer {
  return isUtf8(bytes) ? Buffer.from(withRealPaths(bytes.toString())) : bytes;
}

const SLICE_MS = 100;

/** The first copy of a large project takes long, and Ctrl-C and the locks' heartbeats need turns. */
async function runInSlices(steps: Generator<void>, stop: AbortSignal): Promise<void> {
  for (let since = Date.now(); !steps.next().done;) {
    if (Date.now() - since < SLICE_MS) continue;
    await nextTurn();
    if (stop.aborted) throw new UserError({ problem: "the run was interrupted" });
    since = Date.now();
  }
}

function findTrackedFolders(entries: ReadonlyMap<string, IndexEntry>): Set<string> {
  const paths = [...entries.values()].map(({ path, mode }) =>
    isSubmoduleMode(mode) ? `${path}/` : path,
  );
  return new Set(foldersAbove(paths));
}

const SPELLINGS: ((path: string) => string)[] = [
  (path) => path,
  (path) => path.replaceAll(sep, "/"),
  (path) => path.replaceAll("/", "\\/"),
  (path) => JSON.stringify(path).slice(1, -1),
  (path) => pathToFileURL(path).pathname,
];

function dropBase(text: string, base: string, top: string): string {
  const { root } = parse(top);
  return SPELLINGS.reduce(
    (result, spell) => result.replaceAll(spell(placeBelow(base, root)), () => spell(root)),
    text,
  );
}

/** A tool that follows a link into the real node_modules may print the long way there. */
function dropDetour(text: string, base: string, top: string, folder: string): string {
  const way = relativeTo(folder, top);
  return text.replaceAll(`${relativeTo(placeBelow(base, folder), top)}/`, () => way && `${way}/`);
}
