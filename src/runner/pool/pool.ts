/** Runs tasks on the main thread and, once there is enough work to repay them, on workers too. */
import type { ResourceLimits } from "node:worker_threads";
import type { Installation } from "../prettier/installation.ts";
import type { Answer, Question } from "../prettier/messages.ts";
import type { Hosts } from "./hosts.ts";
import { type Ending, type InputOf, perform, type ResultOf, type TaskName } from "./tasks.ts";
import type { PendingJob, Thread } from "./thread.ts";

/** A worker has to start and warm up, which costs about as much as formatting this many bytes. */
const WEIGHT_PER_WORKER = 1_000_000;
/** Each thread has a heap of its own, so more than this are started only on request. */
const MOST_THREADS_BY_DEFAULT = 6;
/** What a worker is given to go on with, beyond the length of the main thread's next job. */
const SPARE_BACKLOG = 50_000;
/** A bigger input could exhaust a heap, which only a worker can do without ending the process. */
const LARGEST_SHARED_INPUT = 4_000_000;

const SHARED_LIMITS = { maxYoungGenerationSizeMb: 48 };
const LARGE_LIMITS = {
  maxYoungGenerationSizeMb: 192,
  maxOldGenerationSizeMb: 4096,
  stackSizeMb: 64,
};
/** Under a limit of 2 GB or more, V8 lets a heap grow to four times what is alive in it. */
const MODEST_LIMITS = {
  ...LARGE_LIMITS,
  maxYoungGenerationSizeMb: 48,
  maxOldGenerationSizeMb: 1536,
};

/** A job that is past what the machine can do. The message is a sentence about "The file". */
export class LimitError extends Error {}

export class Pool {
  workersStarted = 0;
  /** Undefined until the project's Prettier is first needed. */
  hosts: Hosts | undefined;
  /** What they run with. */
  readonly variables: NodeJS.ProcessEnv;
  /** Lightest first. Jobs are taken from the end. */
  private readonly queue: PendingJob[] = [];
  private threads: Thread[] = [];
  private readonly mostThreads: number | undefined;
  private sharedWorkersStarted = 0;
  private totalWeight = 0;
  private isDraining = false;
  private solitaryJobs: Promise<unknown> = Promise.resolve();

  /** `mostThreads` includes the main one. */
  constructor(mostThreads?: number, variables = process.env) {
    this.variables = variables;
    this.mostThreads = mostThreads;
  }

  /** `size` is the input's length, and `cost` how many times slower than formatting the task is. */
  async run<Name extends TaskName>(
    name: Name,
    input: InputOf<Name>,
    size: number,
    cost = 1,
  ): Promise<ResultOf<Name>> {
    const job = { name, input, weight: Math.max(1, size * cost) };
    let ending = size > LARGEST_SHARED_INPUT ? undefined : await this.runShared(job);
    if (!ending || ending.kind === "out-of-stack") {
      const isFormatting = name === "check" || name === "format";
      ending = isFormatting ? await this.runSolitary(job, MODEST_LIMITS) : undefined;
      if (!ending || ending.kind === "out-of-memory")
        ending = await this.runSolitary(job, LARGE_LIMITS);
    }

    switch (ending.kind) {
      case "result":
        return ending.result as ResultOf<Name>;
      case "thrown":
        throw ending.error;
      case "out-of-stack":
        throw new LimitError("The file is nested too deeply to be processed.");
      case "out-of-memory":
        throw new LimitError("The file needs more memory than a worker thread may use.");
      case "died":
        throw new LimitError(
          `The file was being processed by a thread that died: ${ending.cause}.`,
        );
    }
  }

  async askPrettier(installation: Installation, question: Question): Promise<Answer> {
    const { Hosts } = await import("./hosts.ts");
    return (this.hosts ??= new Hosts(this.mostThreads, this.variables)).ask(installation, question);
  }

  close(): void {
    this.hosts?.close();
    for (const thread of this.threads.splice(0)) void thread.stop();
  }

  private runShared(job: Omit<PendingJob, "end">): Promise<Ending> {
    this.totalWeight += job.weight;
    return new Promise((end) => this.enqueue([{ ...job, end }]));
  }

  /** In a worker with a deep stack and a big heap, which ends with the job. One at a time. */
  private runSolitary(job: Omit<PendingJob, "end">, limits: ResourceLimits): Promise<Ending> {
    const ending = this.solitaryJobs.then(async () => {
      const { Thread } = await import("./thread.ts");
      return new Promise<Ending>((resolve) => {
        // Its heap is given back before the caller goes on with a large result.
        const end = (outcome: Ending) => void thread.stop().then(() => resolve(outcome));
        const thread = new Thread(limits, () => end({ kind: "died", cause: "it could not start" }));
        this.workersStarted++;
        thread.offer({ ...job, end });
      });
    });
    this.solitaryJobs = ending.catch(() => {});
    return ending;
  }

  private enqueue(jobs: PendingJob[]): void {
    for (const job of jobs) {
      const heavier = this.queue.findIndex(({ weight }) => weight >= job.weight);
      this.queue.splice(heavier < 0 ? this.queue.length : heavier, 0, job);
    }
    if (!this.isDraining) void this.drain();
  }

  /** Between its own jobs, the main thread hears from the workers and keeps them supplied. */
  private async drain(): Promise<void> {
    this.isDraining = true;
    for (;;) {
      await new Promise(setImmediate);
      const job = this.queue.pop() ?? this.takeBack(0);
      if (!job) break;
      if (this.queue.length > 0 && this.deservesAnotherWorker()) await this.startWorkers();
      this.supplyWorkers(job.weight + SPARE_BACKLOG);
      job.end(await perform(job));
    }
    this.isDraining = false;
  }

  private deservesAnotherWorker(): boolean {
    return this.totalWeight > WEIGHT_PER_WORKER * (this.sharedWorkersStarted + 1);
  }

  private async startWorkers(): Promise<void> {
    const { Thread } = await import("./thread.ts");
    const { availableParallelism } = await import("node:os");
    const most = this.mostThreads ?? Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT);
    while (this.threads.length < Math.min(most - 1, this.queue.length)) {
      if (!this.deservesAnotherWorker()) return;
      const thread = new Thread(SHARED_LIMITS, (untouched) => {
        this.threads = this.threads.filter((other) => other !== thread);
        this.enqueue(untouched);
      });
      this.threads.push(thread);
      this.workersStarted++;
      this.sharedWorkersStarted++;
    }
  }

  private supplyWorkers(backlog: number): void {
    for (const thread of this.threads) {
      const job = thread.isIdle && (this.queue.pop() ?? this.takeBack(1));
      if (job) thread.offer(job);
    }
    for (const thread of this.threads) {
      while (this.queue.length > 0 && thread.backlog < backlog) thread.offer(this.queue.pop()!);
    }
  }

  private takeBack(spared: number): PendingJob | undefined {
    for (const thread of this.threads) {
      const job = thread.takeBack(spared);
      if (job) return job;
    }
    return undefined;
  }
}
