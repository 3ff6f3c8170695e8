import { join } from "node:path";
import pLimit from "p-limit";
import picomatch from "picomatch";
import type { CommandRule } from "../../config/commands.ts";
import { relativeTo } from "../context.ts";
import type { CommandFile } from "./files.ts";

/** One command, and the files it is for. */
export interface Task {
  rule: CommandRule;
  folder: string;
  paths: string[];
  /** Whether its pattern takes a path from the root, selected or not. */
  matches(path: string): boolean;
}

/** In the order of the configs' folders, then of each config. */
export function findTasks(root: string, files: readonly CommandFile[]): Task[] {
  const byFolder = new Map<string, CommandFile[]>();
  for (const file of files.toSorted((first, second) => (first.path < second.path ? -1 : 1))) {
    if (!byFolder.has(file.config.folder)) byFolder.set(file.config.folder, []);
    byFolder.get(file.config.folder)!.push(file);
  }
  return [...byFolder].flatMap(([folder, own]) =>
    own[0].config.commands.flatMap((rule) => {
      const { pattern, includeIgnored } = rule;
      const isMatch = picomatch(pattern, { dot: true, basename: !pattern.includes("/") });
      const matches = (path: string) => isMatch(relativeTo(folder, join(root, path)));
      const paths = own
        .filter(({ path, isIgnored }) => (includeIgnored || !isIgnored) && matches(path))
        .map(({ path }) => path);
      return paths.length > 0 ? { rule, folder, paths, matches } : [];
    }),
  );
}

/** Runs up to `most` jobs at once. Those that share a file take turns, in their order. */
export async function runInTurns<Job extends { task: Task }>(
  jobs: readonly Job[],
  most: number,
  run: (job: Job) => Promise<void>,
): Promise<void> {
  const limit = pLimit(most);
  const lastTurn = new Map<string, Promise<void>>();
  const turns = jobs.map((job) => {
    const earlier = new Set(job.task.paths.map((path) => lastTurn.get(path)));
    const turn = Promise.all(earlier).then(() => limit(run, job));
    for (const path of job.task.paths) lastTurn.set(path, turn);
    return turn;
  });
  // Even after a failure, every tool has to end before the run goes on.
  await Promise.allSettled(turns);
  await Promise.all(turns);
}
