import { diffCommits } from "../git/commits.ts";
import { obtainCommit } from "../git/fetch.ts";
import { readBlobs } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { listEdits, type Edit } from "../report/edits.ts";
import type { Report } from "../report/report.ts";
import { findChangedBlocks, splitKeepingEnds } from "../support/line-diff.ts";
import { UserError } from "../support/user-error.ts";
import { readTrialMerge } from "./base.ts";
import type { RequestTrigger } from "./trigger.ts";

export interface Place {
  path: string;
  line: number;
}

/** Takes a place in the checkout to the same place in a pull request's own last commit. */
export type LineMap = (place: Place) => Place;

export const sameLines: LineMap = (place) => place;

/**
 * A service shows a request's own files, but checks out their merge with the target branch, which
 * may have added lines above a finding or renamed its file. Adds a notice if it cannot tell.
 */
export async function findLineMap(
  repository: Repository,
  request: RequestTrigger,
  { files, outputs, notices }: Report,
): Promise<LineMap> {
  const merge = files.length > 0 && (await readTrialMerge(repository, request));
  if (!merge) return sameLines;

  try {
    const paths = [...files.map(({ path }) => path), ...outputs.flatMap(({ inputs }) => inputs)];
    return await compareWith(
      repository,
      await obtainCommit(repository, merge.head),
      new Set(paths),
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notices.push({ message: `${error.message} Line numbers are those of the merge commit.` });
    return sameLines;
  }
}

async function compareWith(
  repository: Repository,
  commit: string,
  paths: ReadonlySet<string>,
): Promise<LineMap> {
  const differences = await diffCommits(repository, commit, "HEAD", "--find-renames");
  const files = differences.flatMap(({ path, oldPath, blob, oldBlob }) =>
    paths.has(path) && blob && oldBlob ? { path, oldPath, ids: [blob, oldBlob] } : [],
  );
  const ids = files.flatMap((file) => file.ids);
  const texts = (await readBlobs(repository, ids)).map(String);
  const moves = new Map(
    files.map(({ path, oldPath }, index) => [
      path,
      { requestPath: oldPath, lines: pairLines(texts[2 * index], texts[2 * index + 1]) },
    ]),
  );
  return (place) => {
    const move = moves.get(place.path);
    if (!move) return place;
    return { path: move.requestPath, line: move.lines[place.line - 1] ?? place.line };
  };
}

/** For each line of `from`, its number in `to`. A line that `to` lacks gets the nearest place. */
function pairLines(from: string, to: string): number[] {
  const [fromLines, toLines] = [from, to].map(splitKeepingEnds);
  const blocks = findChangedBlocks(fromLines, toLines);
  let next = 0;
  let shift = 0;
  return fromLines.map((_, index) => {
    for (; next < blocks.length && blocks[next].end <= index; next++) {
      shift = blocks[next].newEnd - blocks[next].end;
    }
    const block = blocks.at(next);
    const isChanged = block && block.start <= index;
    const last = isChanged ? Math.max(block.newEnd, block.newStart + 1) : Infinity;
    return Math.max(1, Math.min(index + shift + 1, last, toLines.length));
  });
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
