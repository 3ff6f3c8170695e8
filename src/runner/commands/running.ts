import type { RunningCommand, RunOptions } from "../options.ts";

/** The tools that are running at this moment. */
export class RunningTools {
  private readonly running = new Map<Promise<unknown>, RunningCommand>();
  private readonly onChange: RunOptions["onCommands"];

  constructor(onChange: RunOptions["onCommands"]) {
    this.onChange = onChange;
  }

  async watch<Result>(command: string, execution: Promise<Result>): Promise<Result> {
    this.running.set(execution, { command, startedAt: Date.now() });
    this.onChange?.([...this.running.values()]);
    try {
      return await execution;
    } finally {
      this.running.delete(execution);
      this.onChange?.([...this.running.values()]);
    }
  }

  /** `work` must not wait for anything, or a tool could start meanwhile. */
  async whenIdle(work: () => void): Promise<void> {
    while (this.running.size > 0) await Promise.allSettled(this.running.keys());
    work();
  }
}
