/** The public API: `jscheck`. */
import type { Report } from "./report/report.ts";
import type { RunOptions } from "./runner/options.ts";

export * from "./engine/index.ts";
export type { Config } from "./config/types.ts";
export type * from "./report/report.ts";
export type { RunningCommand } from "./runner/options.ts";
export type { RunOptions };

/**
 * Selects files, checks them and, with `write`, fixes them. Resolves to the report that
 * `--reporter json` prints: a failure of the run itself is in there too, with `exitCode` 2.
 */
export async function run(options?: RunOptions): Promise<Report> {
  return (await import("./runner/run.ts")).run(options);
}
