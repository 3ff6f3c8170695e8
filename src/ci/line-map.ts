import { diffArrays } from "diff";
import { diffCommits } from "../git/commits.ts";
import { readBlobs } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";

export interface Place {
  path: string;
  line: number;
}

/** Takes a place in the checkout to the same place in a pull request's own last commit. */
export type LineMap = (place: Place) => Place;

export const sameLines: LineMap = (place) => place;

/** Past this, the two versions have little to do with each other, and diffing them is slow. */
const MAX_DIFFERING_LINES = 5000;

/**
 * GitHub shows a pull request's own files, but checks out their merge with the target branch, which
 * may have added lines above a finding or renamed its file.
 */
export async function createLineMap(
  repository: Repository,
  commits: { checkout: string; request: string },
  paths: ReadonlySet<string>,
): Promise<LineMap> {
  const { checkout, request } = commits;
  const [forward, backward] = await Promise.all([
    diffCommits(repository, checkout, request, "--find-renames"),
    diffCommits(repository, request, checkout, "--find-renames"),
  ]);
  const requestPaths = new Map(forward.map(({ path, blob }) => [blob, path]));
  const files = backward.flatMap(({ path, status, blob, oldBlob }) => {
    if (!paths.has(path) || !blob || !oldBlob) return [];
    const requestPath = (status === "R" && requestPaths.get(oldBlob)) || path;
    return { path, requestPath, blobs: [blob, oldBlob] };
  });

  const texts = (
    await readBlobs(
      repository,
      files.flatMap(({ blobs }) => blobs),
    )
  ).map(String);
  const moves = new Map(
    files.map(({ path, requestPath }, index) => [
      path,
      { requestPath, lines: pairLines(texts[2 * index], texts[2 * index + 1]) },
    ]),
  );
  return (place) => {
    const move = moves.get(place.path);
    if (!move) return place;
    return { path: move.requestPath, line: move.lines[place.line - 1] ?? place.line };
  };
}

/** For each line of `from`, its number in `to`. A line that `to` lacks gets the next that it has. */
function pairLines(from: string, to: string): number[] {
  const options = { maxEditLength: MAX_DIFFERING_LINES };
  const numbers: number[] = [];
  let line = 1;
  for (const { added, removed, count } of diffArrays(from.split("\n"), to.split("\n"), options) ??
    []) {
    for (let index = 0; index < count; index++) {
      if (!added) numbers.push(line);
      if (!removed) line++;
    }
  }
  return numbers;
}
