/** What the page and its worker say to each other. */
import type { LintMessage } from "../engine/javascript/lint/finding.ts";
import type { SetName } from "../engine/javascript/lint/sets.ts";
import type { FormatOptions } from "../engine/text/options.ts";
import type { LanguageId } from "./languages.ts";

export type Tool = "format" | "beautify" | "strip" | "minify";

/** The page's form. Each key is the `name` of a control. */
export interface Settings extends Omit<FormatOptions, "parser"> {
  tool: Tool;
  /** Empty leaves it to the code. */
  language: LanguageId | "";
  /** A set of rules is on top of the default ones. */
  lint: "off" | "default" | SetName;
  showsDiff: boolean;
  braceOnOwnLine: boolean;
  newlineBeforeLineComment: boolean;
  newlineBeforeBlockComment: boolean;
  newlineAfterBlockComment: boolean;
  comments: "license" | "all" | "none";
  unquoteKeys: boolean;
  compress: boolean;
  mangle: boolean;
  toplevel: boolean;
  maxEffort: boolean;
}

export interface Job {
  code: string;
  /** Empty for text that was typed or pasted. */
  fileName: string;
  settings: Settings;
}

/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

export interface Problem {
  message: string;
  place?: Place;
}

export interface Result {
  code: string;
  /** In bytes of UTF-8. */
  sizes: { before: number; after: number; gzipped: number };
}

export interface Outcome {
  language?: LanguageId;
  result?: Result;
  problem?: Problem;
  findings?: LintMessage[];
}
