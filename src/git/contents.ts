import { lstatSync, readFileSync } from "node:fs";
import { readConversions, type Conversion } from "./attributes.ts";
import { isFileMode, readEntries } from "./entries.ts";
import { hasCrlf, looksBinary, toLf } from "./line-endings.ts";
import type { GitFile } from "./list.ts";
import { blobIdOf, readBlobs } from "./objects.ts";
import { diskPath } from "./paths.ts";
import { readStoredForms } from "./recode.ts";
import type { Repository } from "./repository.ts";

export type Content =
  | {
      kind: "bytes";
      /** With the line endings that git stores. */
      bytes: Buffer;
      /** Whether git turns CRLF into LF here, so that a fix must not have any. May take git calls. */
      forbidsCrlf(): Promise<boolean>;
    }
  | { kind: "filtered"; filter: string }
  | { kind: "unreadable"; error: NodeJS.ErrnoException };

export interface ContentSource {
  root: string;
  repository: Repository | undefined;
  /** Read the index rather than the work tree. */
  staged: boolean;
}

/**
 * Prepares to read `files` as git will store them, in a fixed number of git calls. The function it
 * gives takes a position in `files`, and reads a work-tree file only then.
 */
export async function openContents(
  { root, repository, staged }: ContentSource,
  files: readonly GitFile[],
): Promise<(position: number) => Promise<Content>> {
  if (!repository) return async (position) => readFromDisk(root, files[position].path);

  const paths = files.map(({ path }) => path);
  const [conversions, blobs] = await Promise.all([
    readConversions(repository, paths, staged),
    readStaged(repository, staged ? files : []),
  ]);
  if (staged) return async (position) => describeBlob(blobs[position], conversions[position]);

  const recodedPaths = paths.filter((_, position) => conversions[position].isRecoded);
  const recoded = await readStoredForms(repository, recodedPaths);
  let committedWithCrlf: Promise<Set<string>> | undefined;
  return async (position) => {
    const path = paths[position];
    const conversion = conversions[position];
    if (conversion.filter) return { kind: "filtered", filter: conversion.filter };
    if (recoded.has(path)) return describeBlob(recoded.get(path)!, conversion);

    const content = readFromDisk(root, path);
    if (content.kind !== "bytes") return content;
    if (!hasCrlf(content.bytes)) return describeBlob(content.bytes, conversion);

    const normalization = await conversion.readNormalization();
    if (normalization === "never") return content;
    if (normalization === "if-new") {
      if (looksBinary(content.bytes)) return content;
      committedWithCrlf ??= findCrlfBlobs(repository, paths);
      if ((await committedWithCrlf).has(path)) return content;
    }
    return describeBlob(toLf(content.bytes), conversion);
  };
}

/** In most commits each file on disk is what is staged, and reading it there spares a git process. */
async function readStaged(repository: Repository, files: readonly GitFile[]): Promise<Buffer[]> {
  const onDisk = files.map((file) => findBlobOnDisk(repository, file));
  const others = files.filter((_, position) => !onDisk[position]).map(({ blob }) => blob!);
  const fromGit = (await readBlobs(repository, others)).reverse();
  return onDisk.map((bytes) => bytes ?? fromGit.pop()!);
}

/** Past this, hashing a file in vain costs more than the process does. */
const LARGEST_GUESS_BYTES = 1024 * 1024;

function findBlobOnDisk(repository: Repository, { path, blob }: GitFile): Buffer | undefined {
  try {
    const file = diskPath(repository.root, path);
    const stats = lstatSync(file);
    if (!stats.isFile() || stats.size > LARGEST_GUESS_BYTES) return;
    const bytes = toLf(readFileSync(file));
    return blobIdOf(bytes, repository) === blob ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function describeBlob(bytes: Buffer, conversion: Conversion): Content {
  if (conversion.filter) return { kind: "filtered", filter: conversion.filter };
  return {
    kind: "bytes",
    bytes,
    async forbidsCrlf() {
      const normalization = await conversion.readNormalization();
      if (normalization === "if-new") return !hasCrlf(bytes) && !looksBinary(bytes);
      return normalization === "always";
    },
  };
}

function readFromDisk(root: string, path: string): Content {
  try {
    const bytes = readFileSync(diskPath(root, path));
    return { kind: "bytes", bytes, forbidsCrlf: () => Promise.resolve(false) };
  } catch (error) {
    return { kind: "unreadable", error: error as NodeJS.ErrnoException };
  }
}

async function findCrlfBlobs(repository: Repository, paths: string[]): Promise<Set<string>> {
  const index = await readEntries(repository, paths);
  const entries = paths
    .flatMap((path) => index.get(path) ?? [])
    .filter(({ mode }) => isFileMode(mode));
  const blobs = await readBlobs(
    repository,
    entries.map(({ blob }) => blob),
  );
  return new Set(entries.filter((_, position) => hasCrlf(blobs[position])).map(({ path }) => path));
}
