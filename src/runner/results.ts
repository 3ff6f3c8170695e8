/** Gathers what the steps find, in any order, into a Report that does not depend on the order. */
import { ConfigError } from "../config/read.ts";
import type {
  CommandReport,
  Failure,
  FileReport,
  Finding,
  Notice,
  OutputReport,
  Report,
  Selection,
} from "../report/report.ts";
import { isSystemError } from "../support/system-error.ts";
import { UserError } from "../support/user-error.ts";
import { relativeTo } from "./context.ts";
import type { RunOptions } from "./options.ts";
import type { PathFinding } from "./write/fix.ts";

export class Results {
  root: string;
  mode: Report["mode"];
  selection: Selection = { kind: "changed" };
  /** The paths that some step looked at. */
  readonly checked = new Set<string>();
  readonly outputs: OutputReport[] = [];
  readonly commands: CommandReport[] = [];
  readonly notices: Notice[] = [];
  readonly failures: Failure[] = [];
  readonly counts = { cached: 0, processed: 0, read: 0, workers: 0 };
  private readonly files = new Map<string, FileReport>();
  private readonly options: RunOptions;
  private readonly startTime = process.hrtime.bigint();

  constructor(root: string, options: RunOptions) {
    this.root = root;
    this.mode = options.write ? "write" : "check";
    this.options = options;
  }

  /** The file's entry, to add to. One that stays empty is left out of the report. */
  file(path: string): FileReport {
    let file = this.files.get(path);
    if (!file) this.files.set(path, (file = { path, findings: [], fixed: false }));
    return file;
  }

  add(outcome: { findings?: PathFinding[]; notices?: Notice[]; failures?: Failure[] }): void {
    for (const { path, finding } of outcome.findings ?? []) this.file(path).findings.push(finding);
    for (const notice of outcome.notices ?? []) this.notices.push(notice);
    for (const failure of outcome.failures ?? []) this.failures.push(failure);
  }

  /** Records what was thrown, once. `path` is the file that was being worked on. */
  fail(error: unknown, path?: string): void {
    const failure = toFailure(error, this.root, path);
    const isSame = (other: Failure) =>
      other.path === failure.path && other.message === failure.message;
    if (!this.failures.some(isSame)) this.failures.push(failure);
  }

  toReport(): Report {
    const { maxWarnings = Infinity, quiet, stats } = this.options;
    const all = [...this.files.values()].sort(byPath);
    const severities = all.flatMap(({ findings }) => findings.map(({ severity }) => severity));
    const errors = severities.filter((severity) => severity === "error").length;
    const warnings = severities.length - errors;
    const files = all
      .map((file) => {
        const shown = file.findings.filter(({ severity }) => !quiet || severity === "error");
        return { ...file, findings: shown.sort(byPlace) };
      })
      .filter(({ findings, fixed }) => findings.length > 0 || fixed);

    const notices = this.notices.toSorted(byPathAndMessage);
    if (warnings > maxWarnings) {
      notices.push({
        message: `There are more warnings than the ${maxWarnings} allowed by --max-warnings.`,
      });
    }
    const hasFailedCommand = this.commands.some(({ exitCode }) => exitCode !== 0);
    const hasFindings = errors > 0 || warnings > maxWarnings || hasFailedCommand;
    const milliseconds = Math.round(Number(process.hrtime.bigint() - this.startTime) / 1e6);
    return {
      version: 1,
      exitCode: this.failures.length > 0 ? 2 : hasFindings ? 1 : 0,
      mode: this.mode,
      root: this.root,
      selection: this.selection,
      files,
      outputs: this.outputs.toSorted(byPath),
      commands: this.commands,
      notices,
      failures: this.failures.toSorted(byPathAndMessage),
      summary: {
        checked: this.checked.size,
        fixed: files.filter(({ fixed }) => fixed).length,
        errors,
        warnings,
      },
      ...(stats && { stats: { ...this.counts, milliseconds } }),
    };
  }
}

/** The report of a run that `error` ended before it began. */
export function reportFailure(error: unknown, options: RunOptions): Report {
  const results = new Results(options.cwd ?? process.cwd(), options);
  results.fail(error);
  return results.toReport();
}

function toFailure(error: unknown, root: string, path: string | undefined): Failure {
  if (error instanceof ConfigError) {
    const hint = ["The files that it applies to were skipped.", error.hint].filter(Boolean);
    return { path: relativeTo(root, error.file), message: error.message, hint: hint.join(" ") };
  }
  const place = path === undefined ? {} : { path };
  if (error instanceof UserError) {
    const message = error.state ? `${error.message} ${error.state}` : error.message;
    return { ...place, message, ...(error.hint && { hint: error.hint }) };
  }
  if (isSystemError(error)) return { ...place, message: error.message };
  return {
    ...place,
    message: `jscheck has a bug: ${error instanceof Error ? error.message : String(error)}`,
    hint: `${path === undefined ? "" : "The file was left as it is. "}Please report this.`,
    ...(error instanceof Error && { stack: error.stack }),
  };
}

function compareText(first = "", second = ""): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

export function byPath(first: { path?: string }, second: { path?: string }): number {
  return compareText(first.path, second.path);
}

function byPathAndMessage(first: Notice, second: Notice): number {
  return byPath(first, second) || compareText(first.message, second.message);
}

function byPlace(first: Finding, second: Finding): number {
  return first.line - second.line || first.column - second.column;
}
