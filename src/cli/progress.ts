import { writeSync } from "node:fs";
import { join, relative } from "node:path";
import type { Notice, Report } from "../report/report.ts";
import type { RunningCommand, RunOptions } from "../runner/options.ts";
import { run } from "../runner/run.ts";
import { printable } from "../support/terminal.ts";
import { isTerminal } from "./output.ts";

/** A run that is over sooner shows nothing at all. */
const FIRST_DRAW_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Like `run`. If standard error is a terminal, one line there shows what is going on. */
export async function runWithProgress(options: RunOptions): Promise<Report> {
  if (!isTerminal(2) || process.env.TERM === "dumb") return run({ ...options, onInterrupt });

  let nextDraw = Date.now() + FIRST_DRAW_MILLISECONDS;
  let isDrawn = false;
  const draw = (render: (width: number) => string) => {
    if (Date.now() < nextDraw) return;
    nextDraw = Date.now() + REDRAW_MILLISECONDS;
    const width = (process.stderr.columns || 80) - 1;
    process.stderr.write(CLEAR_LINE + render(width).slice(0, width));
    isDrawn = true;
  };
  const clear = () => {
    if (isDrawn) process.stderr.write(CLEAR_LINE);
    isDrawn = false;
  };

  let clock: NodeJS.Timeout | undefined;
  const report = await run({
    ...options,
    onProgress: (done, total) => draw(() => renderBar(done, total)),
    onCommands(running) {
      clearInterval(clock);
      if (running.length === 0) return clear();
      clock = setInterval(() => draw((width) => renderCommands(running, width)), 100);
    },
    onInterrupt,
  });
  clear();
  return report;
}

function renderBar(done: number, total: number): string {
  const bar = "█".repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
  return `${bar} ${done}/${total} files`;
}

/** "Running tsc --noEmit (4.2 s), eslint --fix (0.3 s)". Long commands give way to the times. */
function renderCommands(running: RunningCommand[], width: number): string {
  const room = Math.floor((width - "Running".length) / running.length) - " (100.0 s), ".length;
  const parts = running.map(({ command, startedAt }) => {
    const name = printable(command);
    const shown =
      name.length > Math.max(room, 8) ? `${name.slice(0, Math.max(room, 8) - 1)}…` : name;
    return `${shown} (${((Date.now() - startedAt) / 1000).toFixed(1)} s)`;
  });
  return `Running ${parts.join(", ")}`;
}

/** The process is about to end, so there will be no report. */
function onInterrupt(notices: Notice[], root: string): void {
  const lines = notices.map(({ path, message }) => {
    const place = path === undefined ? "" : `${relative(".", join(root, path))}: `;
    return `note ${printable(place + message)}\n`;
  });
  try {
    writeSync(2, `${lines.join("")}Interrupted. jscheck has staged nothing.\n`);
  } catch {
    // The terminal has been closed.
  }
}
