import type { FormatOptions } from "../engine/text/options.ts";
import type { LintConfig } from "../engine/javascript/lint/settings.ts";
import type { MinifyOptions } from "../engine/javascript/minify/options.ts";

/** A jscheck config, as users write it. Globs are relative to the config's folder. */
export interface Config extends FileConfig {
  /** Files to skip, in the syntax of .gitignore. */
  ignore?: string[];
  /** What to format beside JavaScript, TypeScript and JSON: "css", "markdown" and so on. */
  languages?: "all" | string[];
  minify?: MinifyConfig[];
  /** By glob. One without a slash matches a file's name in any folder. */
  commands?: Record<string, CommandConfig | CommandConfig[]>;
  /** Later entries win. */
  overrides?: ConfigOverride[];
}

/** The part that may differ from file to file. `false` turns a step off. */
export interface FileConfig {
  format?: boolean | Partial<FormatOptions>;
  /** "project" gives the output of the project's own Prettier, with its plugins. */
  formatter?: FormatterName;
  lint?: boolean | LintConfig;
}

export type FormatterName = "jscheck" | "project";

export interface ConfigOverride extends FileConfig {
  files: string | string[];
  excludeFiles?: string | string[];
}

/** Besides its own keys, it takes the options of `minify()`, with no function among them. */
export interface MinifyConfig extends Omit<
  MinifyOptions,
  "filepath" | "nameCache" | "output" | "sourceMap"
> {
  /** Paths and globs. One that starts with "!" takes files away. */
  input: string | string[];
  /**
   * With {name}, each input has its own output. Without it the inputs are joined, in order. The
   * default is "{dir}/{name}.min.{ext}".
   */
  output?: string;
  /** What `minify()` calls `output`. */
  print?: MinifyOptions["output"];
  /** `true` is "external". */
  sourceMap?: boolean | MapConfig["mode"] | MapConfig;
  /** Keeps OUTPUT.gz, OUTPUT.br or both beside the output. */
  precompress?: ("gzip" | "brotli")[];
  /** The most bytes, as a number or as in "12 kB". */
  budget?: Partial<Record<"raw" | "gzip" | "brotli", number | string>>;
}

export interface MapConfig {
  /** "external" writes OUTPUT.map and a comment that leads to it, and "hidden" only the file. */
  mode?: "external" | "inline" | "hidden";
  /** The map's `sourceRoot`. */
  root?: string;
  /** What the comment says, for a map that is served from elsewhere. */
  url?: string;
  /** Embeds the text of the inputs. True by default. */
  includeSources?: boolean;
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
      /** `true` always runs it in a snapshot, and `false` never. By default, when that is needed. */
      isolate?: boolean;
      /** It also gets selected files that the ignore rules match. False by default. */
      includeIgnored?: boolean;
    };
