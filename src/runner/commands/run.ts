import { availableParallelism } from "node:os";
import { openContents, type ContentSource } from "../../git/contents.ts";
import type { Notice } from "../../report/report.ts";
import { describeCause } from "../../support/system-error.ts";
import { listSome } from "../../support/words.ts";
import type { RunOptions } from "../options.ts";
import { isInShard, type Shard } from "../shard.ts";
import { findingAt, type Fix } from "../write/fix.ts";
import { removeOldCopies } from "../write/keep.ts";
import { inSession, type Session } from "../write/session.ts";
import { Dispatcher } from "./dispatch.ts";
import { prepareEnvironments } from "./environment.ts";
import type { CommandFile } from "./files.ts";
import type { Outcome } from "./job.ts";
import type { Subject } from "./subject.ts";
import { findTasks, runInTurns, type Task } from "./tasks.ts";

export interface CommandsOptions
  extends ContentSource, Pick<RunOptions, "jobs" | "onCommands" | "onInterrupt"> {
  write: boolean;
  env: NodeJS.ProcessEnv;
  /** Every selected file, of any type and in any shard. */
  files: readonly CommandFile[];
  shard?: Shard;
  /** Those of the earlier steps. With `write`, commands see them. */
  fixes: readonly Fix[];
}

export interface CommandsOutcome extends Outcome {
  /** The fixes that were given, with the commands' own on top. */
  fixes: Fix[];
  /** Other files that the commands wrote in the snapshot. */
  byproducts: Fix[];
  /** The files that some command was for, as they came out. */
  subjects: ReadonlyMap<string, Subject>;
}

/** The `commands` step. It stages nothing: its fixes go to the writer with all the others. */
export async function runCommands(options: CommandsOptions): Promise<CommandsOutcome | undefined> {
  const { root, files, shard } = options;
  const tasks = findTasks(root, files).flatMap((task) => (shard ? takeShare(task, shard) : task));
  if (tasks.length === 0) return undefined;

  return inSession(options, async (session) => {
    const outcome = await runTasks(options, session, tasks);
    if (session.stop.aborted) options.onInterrupt?.(describeInterruption(outcome), root);
    return outcome;
  });
}

async function runTasks(
  options: CommandsOptions,
  session: Session,
  tasks: Task[],
): Promise<CommandsOutcome> {
  const [subjects, environmentOf] = await Promise.all([
    readSubjects(options, new Set(tasks.flatMap(({ paths }) => paths)), session.notices),
    prepareEnvironments(session, options.env),
  ]);
  removeOldCopies(session.stateFolder);
  const dispatcher = new Dispatcher(options, session, tasks, subjects, environmentOf);
  try {
    dispatcher.prepare();
    const most = options.jobs ?? availableParallelism();
    await runInTurns(dispatcher.jobs, most, (job) => dispatcher.run(job));

    const fixes = addFixes(options, subjects);
    const byproducts = await dispatcher.collectByproducts(fixes);
    const outcomes = dispatcher.jobs.map(({ outcome }) => outcome);
    const notices = outcomes.flatMap(({ notices }) => notices);
    return {
      fixes,
      byproducts: byproducts.fixes,
      subjects,
      changes: outcomes.flatMap(({ changes }) => changes),
      reports: outcomes.flatMap(({ reports }) => reports),
      findings: outcomes.flatMap(({ findings }) => findings),
      failures: outcomes.flatMap(({ failures }) => failures),
      notices: [...session.notices, ...notices, ...byproducts.notices],
    };
  } finally {
    await dispatcher.close();
  }
}

function addFixes(options: CommandsOptions, subjects: ReadonlyMap<string, Subject>): Fix[] {
  const { staged, write } = options;
  const fixes = new Map(options.fixes.map((fix) => [fix.path, fix]));
  for (const { path, before, content, onDisk } of write ? subjects.values() : []) {
    if (!fixes.has(path) && !onDisk && content.equals(before)) continue;
    const ifRefused = fixes.has(path) ? undefined : describeUnmadeFix(path);
    fixes.set(path, { path, staged, before, after: content, onDisk, ifRefused });
  }
  return [...fixes.values()];
}

function describeInterruption({ fixes, notices }: CommandsOutcome): Notice[] {
  const written = fixes.filter(({ onDisk }) => onDisk).map(({ path }) => path);
  if (written.length === 0) return notices;
  const message = `The fixes so far to ${listSome(written)} are on disk and not staged. "jscheck undo" takes them back.`;
  return [...notices, { message }];
}

function describeUnmadeFix(path: string) {
  const message = "A command's fix to this file could not be written.";
  return findingAt(path, { step: "commands", rule: "command", message, fixable: true });
}

/** A command that takes no files runs whole, in one shard. */
function takeShare(task: Task, shard: Shard): Task | [] {
  const { passFiles, check } = task.rule;
  const paths = task.paths.filter((path) => isInShard(passFiles ? path : check, shard));
  return paths.length > 0 ? { ...task, paths } : [];
}

async function readSubjects(
  options: CommandsOptions,
  paths: Set<string>,
  notices: Notice[],
): Promise<Map<string, Subject>> {
  const files = options.files.filter(({ path }) => paths.has(path));
  const fixes = new Map(options.write ? options.fixes.map((fix) => [fix.path, fix]) : []);
  const read = await openContents(options, files);
  const subjects = new Map<string, Subject>();
  for (const [position, { path }] of files.entries()) {
    const content = await read(position);
    if (content.kind === "bytes") {
      const { bytes } = content;
      const fix = fixes.get(path);
      subjects.set(path, {
        path,
        before: fix?.before ?? bytes,
        content: fix?.after ?? bytes,
        forbidsCrlf: await content.forbidsCrlf(),
      });
    } else {
      const reason =
        content.kind === "filtered"
          ? `git stores it through the filter "${content.filter}"`
          : describeCause(content.error);
      notices.push({ path, message: `No command ran on this file: ${reason}.` });
    }
  }
  return subjects;
}
