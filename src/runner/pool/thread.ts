import { type ResourceLimits, Worker } from "node:worker_threads";
import { packagePath } from "../../support/installation.ts";
import { createOffer, isOpen, type Offer, type Reply, take } from "./offer.ts";
import type { Ending, Job } from "./tasks.ts";

export interface PendingJob extends Job {
  /** Roughly how long it takes, as the bytes that could be formatted in that time. */
  weight: number;
  end(ending: Ending): void;
}

/** The main thread's handle on one worker. */
export class Thread {
  private readonly worker: Worker;
  /** In the order in which the worker gets to them. */
  private readonly pending = new Map<number, { job: PendingJob; offer: Offer }>();
  private nextId = 0;

  /** If the worker dies, its current job ends, and `onDeath` gets those that it had not begun. */
  constructor(resourceLimits: ResourceLimits, onDeath: (untouched: PendingJob[]) => void) {
    this.worker = new Worker(packagePath("dist/worker.cjs"), { resourceLimits, execArgv: [] });
    this.worker.on("message", ({ id, ending }: Reply) => {
      this.pending.get(id)!.job.end(ending);
      this.pending.delete(id);
    });

    let fault: NodeJS.ErrnoException | undefined;
    this.worker.on("error", (error) => (fault = error));
    this.worker.on("exit", (exitCode) => {
      const ending: Ending =
        fault?.code === "ERR_WORKER_OUT_OF_MEMORY"
          ? { kind: "out-of-memory" }
          : { kind: "died", cause: fault?.message ?? `it exited with ${exitCode}` };
      const entries = [...this.pending.values()];
      for (const { job, offer } of entries) if (!isOpen(offer)) job.end(ending);
      onDeath(entries.filter(({ offer }) => isOpen(offer)).map(({ job }) => job));
    });
  }

  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  /** The weight of the jobs that it has not begun. */
  get backlog(): number {
    let weight = 0;
    for (const { job, offer } of this.pending.values()) if (isOpen(offer)) weight += job.weight;
    return weight;
  }

  offer(job: PendingJob): void {
    const offer = createOffer(this.nextId++, job);
    this.pending.set(offer.id, { job, offer });
    this.worker.postMessage(offer);
  }

  /** A job that it has not begun, other than the first `spared` that it holds. */
  takeBack(spared: number): PendingJob | undefined {
    for (const { job, offer } of [...this.pending.values()].slice(spared)) {
      if (!take(offer)) continue;
      this.pending.delete(offer.id);
      return job;
    }
    return undefined;
  }

  async stop(): Promise<void> {
    this.worker.removeAllListeners("exit");
    await this.worker.terminate();
  }
}
