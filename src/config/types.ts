import type { FormatOptions } from "../engine/format/options.ts";
import type { LintSettings } from "../engine/lint/settings.ts";

/** A jscheck config, as users write it. Globs are relative to the config's folder. */
export interface Config extends FileConfig {
  /** Files to skip, in the syntax of .gitignore. */
  ignore?: string[];
  /** By glob. One without a slash matches a file's name in any folder. */
  commands?: Record<string, CommandConfig | CommandConfig[]>;
  /** Later entries win. */
  overrides?: ConfigOverride[];
}

/** The part that may differ from file to file. `false` turns a step off. */
export interface FileConfig {
  format?: boolean | Partial<FormatOptions>;
  lint?: boolean | LintSettings;
}

export interface ConfigOverride extends FileConfig {
  files: string | string[];
  excludeFiles?: string | string[];
}

/** A string is short for `{ run }`. */
export type CommandConfig =
  | string
  | {
      /** Runs in both modes, unless `check` or `write` gives that mode a command of its own. */
      run?: string;
      check?: string;
      write?: string;
      /** Whether the matching files are appended as arguments. True by default. */
      passFiles?: boolean;
      /** Promises that the tool changes no file, so that a change during its run is the user's. */
      readOnly?: boolean;
      /** Keep git's hook variables, for a tool that reads the staged state. False by default. */
      keepGitEnvironment?: boolean;
    };
