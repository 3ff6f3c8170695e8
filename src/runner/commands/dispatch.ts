/** Decides for each command, when its turn comes, whether it runs in place or in the snapshot. */
import { listUnstaged } from "../../git/list.ts";
import { isUtf8Path } from "../../git/paths.ts";
import { isCi } from "../../support/ci.ts";
import { describeCause, isSystemError } from "../../support/system-error.ts";
import { UserError } from "../../support/user-error.ts";
import { readFound } from "../write/files.ts";
import type { Fix } from "../write/fix.ts";
import type { Session } from "../write/session.ts";
import { writeEarly } from "./early-write.ts";
import type { EnvironmentOf } from "./environment.ts";
import { runInPlace } from "./in-place.ts";
import { type Job, type Outcome, roleOf } from "./job.ts";
import { listLeftOut } from "./left-out.ts";
import type { CommandsOptions } from "./run.ts";
import { RunningTools } from "./running.ts";
import type { Snapshot } from "./snapshot/snapshot.ts";
import { isUpToDate, type Subject, withFixes } from "./subject.ts";
import type { Task } from "./tasks.ts";

const loadSnapshots = () => import("./snapshot/index.ts");

export class Dispatcher {
  private readonly options: CommandsOptions;
  private readonly session: Session;
  private readonly subjects: ReadonlyMap<string, Subject>;
  private readonly environmentOf: EnvironmentOf;
  private readonly isUnattended: boolean;
  readonly jobs: Job[];
  private snapshot: Promise<Snapshot> | undefined;
  /** For each fixer that ran in the snapshot, whether it passed. */
  private readonly fixersPassed: boolean[] = [];

  constructor(
    options: CommandsOptions,
    session: Session,
    tasks: Task[],
    subjects: ReadonlyMap<string, Subject>,
    environmentOf: EnvironmentOf,
  ) {
    this.options = options;
    this.session = session;
    this.subjects = subjects;
    this.environmentOf = environmentOf;
    this.isUnattended = isCi(options.env);
    const tools = new RunningTools(options.onCommands);
    this.jobs = tasks.map((task) => ({
      task,
      command: (options.write ? task.rule.write : undefined) ?? task.rule.check,
      role: roleOf(task, options.write),
      subjects: task.paths.flatMap((path) => subjects.get(path) ?? []),
      staged: options.staged,
      session,
      tools,
      outcome: { reports: [], changes: [], findings: [], notices: [], failures: [] },
    }));
  }

  /** Before any tool runs, so that none has to wait for the others to get its fixes. */
  prepare(): void {
    const inPlace = this.jobs.filter((job) => !this.needsSnapshot(job));
    this.writeEarly(new Set(inPlace.flatMap(({ subjects }) => subjects)));
  }

  async run(job: Job): Promise<void> {
    if (this.session.stop.aborted || job.subjects.length === 0) return;
    try {
      if (await this.getReadyInPlace(job)) {
        return await runInPlace(job, {
          environment: this.environmentOf(job.task),
          isUnattended: this.isUnattended,
          allSubjects: [...this.subjects.values()],
        });
      }
      const snapshot = await (this.snapshot ??= this.openSnapshot());
      const { runInSnapshot } = await loadSnapshots();
      const hasPassed = await runInSnapshot(job, snapshot, this.environmentOf(job.task, snapshot));
      if (job.role === "fixer") this.fixersPassed.push(hasPassed);
    } catch (error) {
      if (!isSystemError(error) && !(error instanceof UserError)) throw error;
      if (job.role === "fixer") this.fixersPassed.push(false);
      const hint = error instanceof UserError ? error.hint : undefined;
      const message = `Cannot run "${job.command}": ${error.message}`;
      job.outcome.failures.push({ message, ...(hint && { hint }) });
    }
  }

  /** Fixers share the snapshot, so if one has failed, any file there may be half written. */
  async collectByproducts(fixes: Fix[]): Promise<Pick<Outcome, "notices"> & { fixes: Fix[] }> {
    const { snapshot, fixersPassed, session, options } = this;
    if (!snapshot || fixersPassed.length === 0 || fixersPassed.includes(false)) {
      return { fixes: [], notices: [] };
    }
    const taken = new Set(fixes.map(({ path }) => path));
    const { collectByproducts } = await loadSnapshots();
    return collectByproducts(await snapshot, session, options.staged, (path) => taken.has(path));
  }

  async close(): Promise<void> {
    const snapshot = await this.snapshot?.catch(() => undefined);
    snapshot?.close(!this.session.stop.aborted);
  }

  private needsSnapshot({ task: { rule }, role, subjects }: Job): boolean {
    if (rule.isolate !== undefined) return rule.isolate;
    if (role === "trial" && !this.isUnattended) return true;
    return subjects.some(
      (subject) =>
        (rule.passFiles && !isUtf8Path(subject.path)) || !withFixes(subject, this.read(subject)),
    );
  }

  private async getReadyInPlace(job: Job): Promise<boolean> {
    const { passFiles, isolate } = job.task.rule;
    if (this.needsSnapshot(job)) return false;
    if (isolate === undefined && !passFiles && (await this.differsFromCommit())) return false;

    const isBehind = (subject: Subject) => {
      const found = this.read(subject);
      return !isUpToDate(subject, found) && withFixes(subject, found) !== undefined;
    };
    if (job.subjects.some(isBehind)) await job.tools.whenIdle(() => this.writeEarly(job.subjects));
    return isolate === false || job.subjects.every((one) => isUpToDate(one, this.read(one)));
  }

  private async differsFromCommit(): Promise<boolean> {
    const { repository, staged } = this.options;
    if (!repository || !staged) return false;
    const isOnlyFixed = (path: string) => {
      const subject = this.subjects.get(path);
      return subject && isUpToDate(subject, this.read(subject));
    };
    const tasks = this.jobs.map(({ task }) => task);
    const [unstaged, leftOut] = await Promise.all([
      listUnstaged(repository),
      listLeftOut(repository, tasks),
    ]);
    return leftOut.length > 0 || unstaged.some(({ path }) => !isOnlyFixed(path));
  }

  private async openSnapshot(): Promise<Snapshot> {
    const { options, jobs } = this;
    const { openSnapshot } = await loadSnapshots();
    try {
      const tasks = jobs.map(({ task }) => task);
      const fixes = options.write ? options.fixes : [];
      const contents = [
        ...fixes.map(({ path, after }) => ({ path, content: after })),
        ...this.subjects.values(),
      ];
      return await openSnapshot(options, tasks, contents, this.session.stop);
    } catch (error) {
      if (!isSystemError(error) && !(error instanceof UserError)) throw error;
      const place = isSystemError(error) && error.path ? ` (${error.path})` : "";
      throw new UserError({
        problem: `no snapshot can be made for it: ${describeCause(error)}${place}`,
        hint: 'Set XDG_CACHE_HOME to a folder with room for one, or give the command "isolate": false.',
      });
    }
  }

  private writeEarly(some: Iterable<Subject>): void {
    writeEarly(this.session, some, [...this.subjects.values()]);
  }

  private read({ path }: { path: string }) {
    return readFound(this.session.root, path);
  }
}
