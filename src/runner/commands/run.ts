import { availableParallelism } from "node:os";
import { openContents, type ContentSource } from "../../git/contents.ts";
import type { GitFile } from "../../git/list.ts";
import { listRepositoryVariables, type Repository } from "../../git/repository.ts";
import type { Notice } from "../../report/report.ts";
import { describeCause } from "../../support/system-error.ts";
import { isInShard, type Shard } from "../shard.ts";
import { findingAt, type Fix } from "../write/fix.ts";
import { removeOldCopies } from "../write/keep.ts";
import { HELD_LOCK_VARIABLE } from "../write/lock.ts";
import { inSession } from "../write/session.ts";
import type { Subject } from "./loan.ts";
import { runTask, type TaskOutcome } from "./run-task.ts";
import { findTasks, runInTurns, type CommandSource, type Task } from "./tasks.ts";

export interface CommandsOptions extends ContentSource {
  write: boolean;
  jobs?: number;
  env?: NodeJS.ProcessEnv;
  /** Every selected file, of any type and in any shard. */
  files: readonly GitFile[];
  shard?: Shard;
  commandsFor(path: string): CommandSource | undefined;
  /** Those of the earlier steps. With `write`, commands see them. */
  fixes: readonly Fix[];
}

export interface CommandsOutcome extends TaskOutcome {
  /** The fixes that were given, with the commands' own on top. */
  fixes: Fix[];
  /** The files that some command was for, as they came out. */
  subjects: ReadonlyMap<string, Subject>;
}

/** The `commands` step. It stages nothing: its fixes go to the writer with all the others. */
export async function runCommands(options: CommandsOptions): Promise<CommandsOutcome> {
  const { root, repository, staged, write, files, shard } = options;
  const tasks = findTasks(
    root,
    files.map(({ path }) => path),
    options.commandsFor,
  ).flatMap((task) => (shard ? takeShare(task, shard) : task));
  if (tasks.length === 0) {
    const nothing = { changes: [], reports: [], findings: [], notices: [] };
    return { ...nothing, fixes: [...options.fixes], subjects: new Map() };
  }

  return inSession(options, async (session) => {
    const inherited = {
      ...(options.env ?? process.env),
      [HELD_LOCK_VARIABLE]: session.stateFolder,
    };
    const [subjects, environments] = await Promise.all([
      readSubjects(options, new Set(tasks.flatMap(({ paths }) => paths)), session.notices),
      createEnvironments(inherited, repository),
    ]);
    removeOldCopies(session.stateFolder);
    const outcomes = await runInTurns(
      tasks,
      options.jobs ?? availableParallelism(),
      (task, position) => {
        const environment = task.rule.keepGitEnvironment
          ? environments.withGit
          : environments.plain;
        return runTask(task, { session, staged, write, subjects, environment, position });
      },
    );

    const fixes = new Map(options.fixes.map((fix) => [fix.path, fix]));
    for (const { path, before, content, onDisk } of write ? subjects.values() : []) {
      if (!fixes.has(path) && content.equals(before)) continue;
      const ifRefused = fixes.has(path) ? undefined : describeUnmadeFix(path);
      const displaced = onDisk?.displaced;
      fixes.set(path, { path, staged, before, after: content, displaced, ifRefused });
    }
    return {
      fixes: [...fixes.values()],
      subjects,
      changes: outcomes.flatMap(({ changes }) => changes),
      reports: outcomes.flatMap(({ reports }) => reports),
      findings: outcomes.flatMap(({ findings }) => findings),
      notices: [...session.notices, ...outcomes.flatMap(({ notices }) => notices)],
    };
  });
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

/** With a hook's variables, a tool that runs git in another repository would write to our index. */
async function createEnvironments(
  inherited: NodeJS.ProcessEnv,
  repository: Repository | undefined,
) {
  if (!repository) return { plain: inherited, withGit: inherited };
  const names = new Set(await listRepositoryVariables(repository));
  return {
    plain: Object.fromEntries(Object.entries(inherited).filter(([name]) => !names.has(name))),
    withGit: {
      ...inherited,
      GIT_INDEX_FILE: repository.indexFile,
      GIT_DIR: repository.gitDirectory,
      GIT_WORK_TREE: repository.root,
    },
  };
}
