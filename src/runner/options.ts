import type { FormatOptions } from "../engine/format/options.ts";
import type { Step } from "../report/report.ts";

/** The flags of the main command, in camel case. Prettier's options stand beside the others. */
export interface RunOptions extends Partial<FormatOptions> {
  /** The folder to run in. The process's own by default. */
  cwd?: string;
  /** The environment, which tells of a hook or of CI and is passed on to git and commands. */
  env?: Record<string, string | undefined>;
  /** Files, folders and globs. With `staged` or `since` they narrow that selection. */
  paths?: string[];
  staged?: boolean;
  /** Files that differ from the merge base with this commit, uncommitted changes included. */
  since?: string;
  /** Like `since`, but compares with exactly this commit. With `all` it selects nothing. */
  base?: string;
  /** With `since` or `base`: folders, from the top ("" is the top), to check whole as well. */
  alsoFolders?: string[];
  all?: boolean;
  write?: boolean;
  /** Let a commit go ahead even if the fixes leave nothing in it. */
  allowEmpty?: boolean;
  only?: Step[];
  /** Also minify each selected JavaScript file to NAME.min.EXT. */
  minify?: boolean;
  /** Format, and report on, only the lines that changed. */
  lines?: boolean;
  /** More warnings than this fail the run. */
  maxWarnings?: number;
  /** Leave warnings out of the report. */
  quiet?: boolean;
  /** A jscheck config file to use in place of the nearest one. */
  config?: string;
  /** The most threads to use, the main one included. */
  jobs?: number;
  /** "2/4" takes the second of four parts of the selection. */
  shard?: string;
  cache?: boolean;
  cacheDir?: string;
  /** Add counts and timings to the report. */
  stats?: boolean;
  /** Called as files are finished. */
  onProgress?: (done: number, total: number) => void;
}
