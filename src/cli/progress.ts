import type { Report } from "../report/report.ts";
import type { RunOptions } from "../runner/options.ts";
import { run } from "../runner/run.ts";
import { isTerminal } from "./output.ts";

/** A run that is over sooner shows no bar at all. */
const FIRST_DRAW_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Like `run`, with a progress bar if standard error is a terminal. */
export async function runWithProgress(options: RunOptions): Promise<Report> {
  if (!isTerminal(2) || process.env.TERM === "dumb") return run(options);

  let nextDraw = Date.now() + FIRST_DRAW_MILLISECONDS;
  let isDrawn = false;
  const onProgress = (done: number, total: number) => {
    if (Date.now() < nextDraw) return;
    nextDraw = Date.now() + REDRAW_MILLISECONDS;
    const bar = "█".repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const line = `${bar} ${done}/${total} files`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    isDrawn = true;
  };
  const report = await run({ ...options, onProgress });
  if (isDrawn) process.stderr.write(CLEAR_LINE);
  return report;
}
