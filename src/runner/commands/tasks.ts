import { join, relative, sep } from "node:path";
import pLimit from "p-limit";
import picomatch from "picomatch";
import type { CommandRule } from "../../config/commands.ts";

/** The commands of one config. */
export interface CommandSource {
  /** Absolute. */
  folder: string;
  commands: readonly CommandRule[];
}

/** One command, and the files it is for. */
export interface Task {
  rule: CommandRule;
  folder: string;
  paths: string[];
}

/** In the order of the configs' folders, then of each config. */
export function findTasks(
  root: string,
  paths: readonly string[],
  commandsFor: (path: string) => CommandSource | undefined,
): Task[] {
  const configs = new Map<string, CommandSource & { paths: string[] }>();
  for (const path of [...paths].sort()) {
    const source = commandsFor(path);
    if (!source) continue;
    if (!configs.has(source.folder)) configs.set(source.folder, { ...source, paths: [] });
    configs.get(source.folder)!.paths.push(path);
  }
  return [...configs.values()].flatMap(({ folder, commands, paths }) =>
    commands
      .map((rule) => {
        const { pattern } = rule;
        const matches = picomatch(pattern, { dot: true, basename: !pattern.includes("/") });
        return {
          rule,
          folder,
          paths: paths.filter((path) => matches(relativePath(folder, join(root, path)))),
        };
      })
      .filter(({ paths }) => paths.length > 0),
  );
}

export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}

/** Runs up to `jobs` tasks at once. Those that share a file take turns, in their order. */
export async function runInTurns<Result>(
  tasks: readonly Task[],
  jobs: number,
  run: (task: Task, position: number) => Promise<Result>,
): Promise<Result[]> {
  const limit = pLimit(jobs);
  const lastTurn = new Map<string, Promise<Result>>();
  const turns = tasks.map((task, position) => {
    const earlier = new Set(task.paths.map((path) => lastTurn.get(path)));
    const turn = Promise.all(earlier).then(() => limit(run, task, position));
    for (const path of task.paths) lastTurn.set(path, turn);
    return turn;
  });
  // Even after a failure, every task has to give its files back before the run goes on.
  await Promise.allSettled(turns);
  return Promise.all(turns);
}
