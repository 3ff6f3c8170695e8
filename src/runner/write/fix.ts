import type { Repository } from "../../git/repository.ts";
import type { Failure, Finding, Notice } from "../../report/report.ts";

/** A file's new content. Both versions have the line endings that git stores. */
export interface Fix {
  /** Relative to the root, with forward slashes. */
  path: string;
  /** Whether `before` is the staged content, and `after` is to be staged. */
  staged: boolean;
  /** The content that was checked. Undefined when there was none, as for a new minified output. */
  before: Buffer | undefined;
  after: Buffer;
  onDisk?: EarlyWrite;
  /** A file that a command wrote besides its own, which the report does not count as fixed. */
  isByproduct?: boolean;
  /** For a fix that no finding has asked for: what to report if it cannot be made. */
  ifRefused?: PathFinding;
}

/** Fixes that reached the work-tree file during the commands. It may have been saved again since. */
export interface EarlyWrite {
  /** The file as it was, and as it became. */
  displaced: Buffer;
  fixed: Buffer;
  /** `fixed` with the line endings that git stores. */
  content: Buffer;
  /** A command made some of the change in place, where an editor can save too. */
  mayHoldSave?: true;
}

/** Where a run works. Outside git, the root is the folder that paths are relative to. */
export interface Workplace {
  root: string;
  repository: Repository | undefined;
}

/** Formats a whole file, without lint fixes. Undefined when it does not parse or is not ours. */
export type Formatter = (path: string, bytes: Buffer) => Promise<Buffer | undefined>;

export interface WriteOptions extends Workplace {
  /** Proves that a fix can be carried over to a file with unstaged edits. */
  format: Formatter;
  /** Let the commit go on when the fixes leave nothing in it. */
  allowEmpty?: boolean;
}

export interface PathFinding {
  path: string;
  finding: Finding;
}

export interface WriteOutcome {
  /** The paths whose fix is in place. For any other, the findings still stand. */
  fixed: Set<string>;
  findings: PathFinding[];
  notices: Notice[];
  failures: Failure[];
}

/** An error that concerns a file as a whole. */
export function findingAt(
  path: string,
  details: Pick<Finding, "step" | "rule" | "message" | "hint"> & { fixable?: boolean },
): PathFinding {
  const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { path, finding: { severity: "error", fixable: false, ...place, ...details } };
}
