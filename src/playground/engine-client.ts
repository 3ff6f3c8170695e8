import type { Job, Outcome } from "./messages.ts";

/** The bundled text of worker.ts, which the build puts in. */
declare const WORKER_SOURCE: string;

/** An outdated job may run this long before its worker, and so its warmed-up code, is given up. */
const PATIENCE_MS = 500;

/** Hands jobs to a worker, and reports on the latest one only. */
export class EngineClient {
  private readonly url = URL.createObjectURL(
    new Blob([WORKER_SOURCE], { type: "text/javascript" }),
  );
  private worker = this.startWorker();
  private state: "idle" | "working" | "outdated" = "idle";
  private waiting: Job | undefined;
  private restartTimer: number | undefined;

  constructor(private readonly onOutcome: (outcome: Outcome) => void) {}

  submit(job: Job): void {
    this.cancel();
    this.waiting = job;
    if (this.state === "idle") this.proceed();
  }

  /** No outcome will be reported for the jobs submitted so far. */
  cancel(): void {
    this.waiting = undefined;
    if (this.state !== "working") return;
    this.state = "outdated";
    this.restartTimer = window.setTimeout(() => {
      this.worker.terminate();
      this.worker = this.startWorker();
      this.proceed();
    }, PATIENCE_MS);
  }

  private startWorker(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => this.finish(data);
    worker.onerror = ({ message }) => {
      this.finish({ problem: { message: `The engine stopped: ${message ?? "it cannot load"}.` } });
    };
    return worker;
  }

  private finish(outcome: Outcome): void {
    if (this.state === "working") this.onOutcome(outcome);
    this.proceed();
  }

  private proceed(): void {
    clearTimeout(this.restartTimer);
    this.state = this.waiting ? "working" : "idle";
    if (this.waiting) this.worker.postMessage(this.waiting);
    this.waiting = undefined;
  }
}
