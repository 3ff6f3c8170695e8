/** The outputs as they now are, in the index, on disk, or in the base commit. */
import { isFileMode, readEntries } from "../../git/entries.ts";
import { findIgnored } from "../../git/ignored.ts";
import { readBlobs, tryToReadBlobs } from "../../git/objects.ts";
import { readTreeFiles } from "../../git/trees.ts";
import type { Sizes } from "../../report/report.ts";
import type { RunContext } from "../context.ts";
import { readFound } from "../write/files.ts";
import { measureSizes } from "./sizes.ts";

export interface Stored {
  /** Whether its place is the index. An output that git ignores is never staged. */
  staged: boolean;
  /** Undefined when it is missing. */
  read(): Buffer | undefined;
}

export async function openStored(
  { root, repository, staged }: RunContext,
  paths: string[],
): Promise<(path: string) => Stored> {
  const onDisk = (path: string): Stored => ({
    staged: false,
    read() {
      const found = readFound(root, path);
      return found === "other" ? undefined : found;
    },
  });
  if (!staged) return onDisk;

  const index = await readEntries(repository!, paths);
  const entries = paths
    .flatMap((path) => index.get(path) ?? [])
    .filter(({ mode }) => isFileMode(mode));
  const [blobs, ignored] = await Promise.all([
    readBlobs(
      repository!,
      entries.map(({ blob }) => blob),
    ),
    findIgnored(
      repository!,
      paths.filter((path) => !index.has(path)),
    ),
  ]);
  const contents = new Map(entries.map(({ path }, position) => [path, blobs[position]]));
  return (path) => (ignored.has(path) ? onDisk(path) : { staged, read: () => contents.get(path) });
}

export async function measureBase(
  { repository, base, cache }: RunContext,
  paths: string[],
): Promise<Map<string, Sizes>> {
  const sizes = new Map<string, Sizes>();
  if (!repository || base === undefined) return sizes;
  const context = cache?.contextOf("sizes") ?? "";
  const unknown = (await readTreeFiles(repository, base, paths)).filter(({ path, blob }) => {
    const known = cache?.get<Sizes>(blob, context);
    if (known) sizes.set(path, known);
    return !known;
  });
  const blobs = await tryToReadBlobs(
    repository,
    unknown.map(({ blob }) => blob),
  );
  if (!blobs) return sizes;
  const measured = await Promise.all(blobs.map((bytes) => measureSizes(bytes)));
  unknown.forEach(({ path, blob }, position) => {
    sizes.set(path, measured[position]);
    cache?.set(blob, context, measured[position]);
  });
  return sizes;
}
