/** What fixers wrote in the snapshot besides the files that they were given. */
import { join } from "node:path";
import { isFileMode, readEntries } from "../../../git/entries.ts";
import { findIgnored } from "../../../git/ignored.ts";
import { readBlobs } from "../../../git/objects.ts";
import type { Notice } from "../../../report/report.ts";
import { listSome } from "../../../support/words.ts";
import { relativeTo } from "../../context.ts";
import { isSameContent, readFound } from "../../write/files.ts";
import type { Fix } from "../../write/fix.ts";
import { keepForAWhile } from "../../write/keep.ts";
import type { Session } from "../../write/session.ts";
import { below, listFolder, stampOf, statEntry } from "./entries.ts";
import type { Mirror } from "./mirror.ts";
import { type Snapshot, withRealPathsIn } from "./snapshot.ts";

/** These describe the snapshot's files, and would mislead the tool about the real ones. */
const CACHE = /(^|\/)(\.[^/]*cache|\.turbo|\.nx)(\/|$)/;

/**
 * As after a run in place, they end up on disk, and in the index only if the tool has staged them.
 * `isTaken` tells the paths that have a fix already, or had their chance of one.
 */
export async function collectByproducts(
  snapshot: Snapshot,
  session: Session,
  isStaged: boolean,
  isTaken: (path: string) => boolean,
): Promise<{ fixes: Fix[]; notices: Notice[] }> {
  const { mirror } = snapshot;
  const fixes = isStaged ? await findStagedByTools(snapshot, isTaken) : [];
  const staged = new Set(fixes.map(({ path }) => path));
  const notices: Notice[] = [];

  for (const place of await dropCaches(listWritten(mirror, ""), session)) {
    const path = relativeTo(session.root, join(mirror.from, place));
    const written = readFound(mirror.to, place);
    if (staged.has(path) || !(written instanceof Buffer)) continue;
    const after = withRealPathsIn(snapshot, written);
    const before = readFound(mirror.from, place);
    if (isSameContent(before, after) || mirror.wasGiven(place, written)) continue;

    const original = mirror.stamps.get(place)?.[0];
    const isAsSeen = original ? original === stampOf(statEntry(mirror.from, place)) : !before;
    if (isAsSeen && before !== "other" && !isTaken(path)) {
      fixes.push({ path, staged: false, before, after, isByproduct: true });
    } else {
      const copy = keepForAWhile(session.stateFolder, path, after);
      const message = `A command wrote this file in the snapshot, but it has other changes, which stay. The command's version is ${copy}`;
      notices.push({ path, message });
    }
  }

  const removed = [...mirror.stamps.keys()].filter(
    (place) => snapshot.entries.has(place) && !statEntry(mirror.to, place),
  );
  if (removed.length > 0) {
    notices.push({ message: `A command removed ${listSome(removed)}, but only in the snapshot.` });
  }
  return { fixes, notices };
}

function listWritten(mirror: Mirror, folder: string): string[] {
  return [...listFolder(mirror.to, folder)].flatMap(([name, entry]) => {
    const path = below(folder, name);
    if (name === ".git" || name === "node_modules") return [];
    if (entry.isDirectory()) return listWritten(mirror, path);
    return entry.isFile() && mirror.isTouched(path) ? path : [];
  });
}

/** The output of an incremental build only makes sense with its record, which stays behind. */
async function dropCaches(paths: string[], { repository }: Session): Promise<string[]> {
  const others = paths.filter((path) => !CACHE.test(path) && !path.endsWith(".tsbuildinfo"));
  if (!repository || !paths.some((path) => path.endsWith(".tsbuildinfo"))) return others;
  const ignored = await findIgnored(repository, others);
  return others.filter((path) => !ignored.has(path));
}

async function findStagedByTools(
  { repository, entries }: Snapshot,
  isTaken: (path: string) => boolean,
): Promise<Fix[]> {
  if (!repository) return [];
  const changed = [...(await readEntries(repository, [])).values()].filter(
    ({ path, mode, blob }) =>
      isFileMode(mode) && blob !== entries.get(path)?.blob && !isTaken(path),
  );
  const ids = changed.flatMap(({ path, blob }) => [blob, entries.get(path)?.blob ?? blob]);
  const blobs = await readBlobs(repository, ids);
  return changed.map(({ path }, position) => ({
    path,
    staged: true,
    before: entries.has(path) ? blobs[2 * position + 1] : undefined,
    after: blobs[2 * position],
  }));
}
