/** What the main thread and the `check` task say to each other. It loads none of the engine. */
import type { Languages } from "../../config/languages.ts";
import type { OwnFileType } from "../../engine/languages.ts";
import type { FormatOptions } from "../../engine/text/options.ts";
import type { Edit } from "../../engine/javascript/lint/finding.ts";
import type { LintSettings } from "../../engine/javascript/lint/settings.ts";
import type { LineRange } from "../../git/changed-lines.ts";
import type { Finding } from "../../report/report.ts";

export interface FormatInput {
  path: string;
  text: string;
  /** Undefined for a file that only the project's Prettier can format. */
  type: OwnFileType | undefined;
  options: FormatOptions;
  /** The languages whose templates are formatted in a script. */
  templates: Languages | undefined;
}

export type FormatResult =
  | { kind: "formatted"; text: string }
  | { kind: "unparsed"; finding: Finding }
  | { kind: "refused"; refusal: string };

export interface CheckInput extends FormatInput {
  /** Git sees a byte-order mark as part of the first line, so a diff has to show it. */
  hasByteOrderMark: boolean;
  format: boolean;
  lint: LintSettings | undefined;
  /** Only these lines are formatted and reported on. */
  lines: LineRange[] | undefined;
  /** Whether the fixed text is wanted, or only a report. */
  fix: boolean;
  /** Whether each finding is to bring its own fix along. */
  withEdits?: boolean;
}

export type EditableFinding = Finding & { edit?: Edit };

/** What holds for a text under given settings, whatever its path. Empty for a clean text. */
export interface Verdict {
  findings?: Finding[];
  /** The diff to the fixed text, without a header. */
  hunks?: string;
  /** It holds only while what Prettier's plugins read in the run with this id is unchanged. */
  readsId?: string;
  /** It was not looked at any further. */
  isMinified?: true;
}

export interface CheckResult {
  verdict: Verdict;
  /** Present if it was asked for and differs. */
  fixed?: { text: string; verdict: Verdict };
  /** Why the safety check refused what we made of the text. There is then no fix. */
  refusal?: string;
}

export const LARGEST_FILE_BYTES = 32 * 1024 * 1024;
export const IGNORE_IT = "List it in .prettierignore, or under ignore in the jscheck config.";

/** A finding about a file as a whole. */
export function fileFinding(rule: string, message: string, hint: string, line = 1): Finding {
  const place = { line, column: 1, endLine: line, endColumn: 1 };
  return { step: "format", rule, severity: "error", message, hint, ...place, fixable: false };
}
