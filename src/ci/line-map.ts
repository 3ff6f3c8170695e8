import { diffArrays } from "diff";
import { diffCommits } from "../git/commits.ts";
import { readBlobs } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { listEdits, type Edit } from "../report/edits.ts";
import type { Report } from "../report/report.ts";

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
  request: string,
  paths: ReadonlySet<string>,
): Promise<LineMap> {
  const [forward, backward] = await Promise.all([
    diffCommits(repository, "HEAD", request, "--find-renames"),
    diffCommits(repository, request, "HEAD", "--find-renames"),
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

/** A copy of the report with each finding where the pull request has it. */
export function moveFindings(report: Report, lineMap: LineMap): Report {
  const files = report.files.map((file) => {
    // What remains after a fix has the line numbers of the fixed file, which only this job has.
    const edits = file.fixed && file.diff ? listEdits(file.diff) : [];
    const move = (line: number) => lineMap({ path: file.path, line: lineBefore(edits, line) });
    const findings = file.findings.map((finding) => ({
      ...finding,
      line: move(finding.line).line,
      endLine: move(finding.endLine).line,
    }));
    return { ...file, path: move(1).path, findings };
  });
  return { ...report, files };
}

function lineBefore(edits: Edit[], lineAfter: number): number {
  let line = lineAfter;
  for (const { line: start, removed, added } of edits) {
    if (line < start) break;
    if (line < start + added.length) return Math.min(line, start + Math.max(0, removed.length - 1));
    line += removed.length - added.length;
  }
  return line;
}
