/** What the page and its worker say to each other. */

export type Tool = "format" | "beautify" | "strip" | "minify";

/** The page's form. Each key is the `name` of a control. */
export interface Settings {
  tool: Tool;
  /** A file extension. Empty leaves it to the code. */
  language: "" | "js" | "ts" | "tsx" | "json";
  /** A number of spaces, or "tab". */
  indent: string;
  printWidth: string;
  trailingComma: "all" | "es5" | "none";
  semi: boolean;
  singleQuote: boolean;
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
  settings: Settings;
}

export interface Problem {
  message: string;
  /** The line and the column count from 1. */
  place?: { line: number; column: number; offset: number };
}

export interface Result {
  code: string;
  /** In bytes of UTF-8. */
  sizes: { before: number; after: number; gzipped: number };
}

export type Outcome = { result: Result } | { problem: Problem };
