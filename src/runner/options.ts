import { LANGUAGES_RULE } from "../config/languages.ts";
import { FORMATTER_RULE } from "../config/rules.ts";
import type { FormatterName } from "../config/types.ts";
import { FORMAT_OPTION_RULES, type FormatOptions } from "../engine/text/options.ts";
import * as rules from "../engine/option-rules.ts";
import { nearestName } from "../engine/suggest.ts";
import type { Notice, Step } from "../report/report.ts";
import { UserError } from "../support/user-error.ts";

export const STEPS: readonly Step[] = ["format", "lint", "minify", "commands"];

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
  /** What to format beside scripts and JSON, in place of what the config says. */
  languages?: "all" | string[];
  /** "project" gives the output of the project's own Prettier, whatever the config says. */
  formatter?: FormatterName;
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
  /** Called whenever one of the config's commands starts or ends. */
  onCommands?: (running: RunningCommand[]) => void;
  /** Called before a signal ends the process during commands, with what became of the files. */
  onInterrupt?: (notices: Notice[], root: string) => void;
}

export interface RunningCommand {
  command: string;
  /** As `Date.now()` gives it. */
  startedAt: number;
}

const { flag, text, texts } = rules;

const RULES: Record<Exclude<keyof RunOptions, keyof FormatOptions>, rules.Rule> = {
  cwd: text,
  env: { ...rules.anyObject, accepts: (value) => typeof value === "object" && value !== null },
  paths: texts,
  staged: flag,
  since: text,
  base: text,
  alsoFolders: texts,
  all: flag,
  write: flag,
  allowEmpty: flag,
  only: texts,
  languages: LANGUAGES_RULE,
  formatter: FORMATTER_RULE,
  minify: flag,
  lines: flag,
  maxWarnings: rules.wholeNumber(0),
  quiet: flag,
  config: text,
  jobs: rules.wholeNumber(1),
  shard: text,
  cache: flag,
  cacheDir: text,
  stats: flag,
  onProgress: rules.callback,
  onCommands: rules.callback,
  onInterrupt: rules.callback,
};

/** Throws a UserError for an option that is unknown, malformed or at odds with another. */
export function checkOptions(options: RunOptions): void {
  try {
    rules.readOption(rules.fields({ ...RULES, ...FORMAT_OPTION_RULES }), options, "");
  } catch (error) {
    throw error instanceof rules.OptionError ? new UserError({ problem: error.message }) : error;
  }

  const unknown = options.only?.find((step) => !STEPS.includes(step));
  if (unknown !== undefined || options.only?.length === 0) {
    const nearest = nearestName(unknown ?? "", STEPS);
    throw new UserError({
      problem: `There is no step "${unknown ?? ""}".`,
      hint: nearest ? `Did you mean ${nearest}?` : `The steps are ${STEPS.join(", ")}.`,
    });
  }
  const selectors = (["staged", "since", "all"] as const).filter((name) => options[name]);
  if (selectors.length > 1) {
    throw new UserError({ problem: `Use either --${selectors[0]} or --${selectors[1]}.` });
  }
  if (options.minify && options.only?.includes("minify") === false) {
    throw new UserError({ problem: "--minify asks for a step that --only leaves out." });
  }
}

/** Prettier's options among `options`, less those that are undefined. */
export function formatOptionsIn(options: object): Partial<FormatOptions> {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([name, value]) => Object.hasOwn(FORMAT_OPTION_RULES, name) && value !== undefined,
    ),
  );
}
