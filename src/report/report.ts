/** What `run()` resolves to and `--reporter json` prints. Every reporter renders this value. */
export interface Report {
  /** Rises only when a field changes meaning. Fields may be added without that. */
  version: 1;
  /** 0: clean or all fixed. 1: findings remain. 2: the run itself failed. */
  exitCode: 0 | 1 | 2;
  mode: "check" | "write";
  /** The absolute folder that paths are relative to: the top of the repository, if there is one. */
  root: string;
  selection: Selection;
  /** The files with a finding or a fix, in path order. Clean files are only counted. */
  files: FileReport[];
  /** Every minified output that the run looked at, in path order. */
  outputs: OutputReport[];
  commands: CommandReport[];
  /** Things worth knowing that are not findings, such as a Prettier plugin that is not run. */
  notices: Notice[];
  /** Why the run itself failed. Not empty exactly when `exitCode` is 2. */
  failures: Failure[];
  summary: Summary;
  /** The command that fixes what is fixable, quoted for a shell. Absent when nothing is. */
  fixCommand?: string;
  /** Only with `--stats`. */
  stats?: Stats;
}

export interface Selection {
  kind: "changed" | "staged" | "since" | "all" | "paths";
  /** The commit that files were compared with. */
  base?: string;
  /** Why this selection was made, when the caller did not ask for it. */
  reason?: string;
}

export type Step = "format" | "lint" | "minify" | "commands";

export interface FileReport {
  /** Relative to `root`, with forward slashes. */
  path: string;
  /** What is still wrong after the run. */
  findings: Finding[];
  /** Whether this run wrote a fix, to the file or to the index. */
  fixed: boolean;
  /** A unified diff, headers included, from the content that was checked to the fixed content. */
  diff?: string;
}

export interface Finding {
  step: Step;
  /** A lint rule's name, or "format", "syntax", "prettier", "unreadable", "limit", "stale-output", "missing-input", "minify", "budget", "command". */
  rule: string;
  severity: "error" | "warning";
  message: string;
  /** Why it matters. */
  why?: string;
  /** What to do about it. */
  hint?: string;
  /** Lines and columns count from 1, columns in UTF-16 units. `endColumn` is exclusive. */
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** The source lines around the place, for a code frame. */
  excerpt?: { firstLine: number; lines: string[]; firstColumn?: number };
  /** Whether `--write` would mend it. */
  fixable: boolean;
}

/** Sizes in bytes. */
export interface Sizes {
  raw: number;
  gzip: number;
  brotli: number;
}

export interface OutputReport {
  path: string;
  inputs: string[];
  status: "fresh" | "stale" | "missing" | "rebuilt" | "failed";
  /** Of the output as it should be. Absent when it could not be built. */
  sizes?: Sizes;
  budget?: Partial<Sizes>;
  /** Of the output in the base commit, when the run has one. */
  baseSizes?: Sizes;
}

export interface CommandReport {
  command: string;
  /** The folder it ran in, relative to `root`. */
  folder: string;
  files: string[];
  /** Null when it could not start, or a signal ended it. */
  exitCode: number | null;
  /** Standard output and error, interleaved. */
  output: string;
  /** Present when it ran in a snapshot rather than in the work tree. */
  isolated?: true;
  /** Those of `files` that it fixed, if there are any. */
  fixed?: string[];
}

export interface Notice {
  message: string;
  path?: string;
}

export interface Failure {
  message: string;
  hint?: string;
  path?: string;
  /** Present only for a bug in jscheck. */
  stack?: string;
}

export interface Summary {
  checked: number;
  fixed: number;
  errors: number;
  warnings: number;
}

export interface Stats {
  /** Files whose result came from the cache. */
  cached: number;
  /** Files that were parsed. */
  processed: number;
  /** Files whose content was read. */
  read: number;
  /** Threads started besides the main one. */
  workers: number;
  milliseconds: number;
}
