/** The report for people: in a terminal, a hook or a log. */
import { join, relative } from "node:path";
import { renderCodeFrame } from "../support/code-frame.ts";
import { type Colors, createColors, printable, printableLines } from "../support/terminal.ts";
import { count } from "../support/words.ts";
import type { CommandReport, Failure, FileReport, Finding, Report } from "./report.ts";
import type { ReporterContext } from "./reporter.ts";
import { renderSummary } from "./summary.ts";

const MOST_DIFF_LINES = 60;
const MOST_DIFF_COLUMNS = 240;
const MOST_FRAMES_IN_A_FILE = 20;

interface Style {
  colors: Colors;
  /** A report's path as it would be typed in the current folder, so that terminals can link it. */
  showPath(path: string): string;
  /** Whether this is the first time that a rule gives this advice. */
  isNew(rule: string, advice: string): boolean;
}

export function renderPretty(report: Report, context: ReporterContext): string {
  const colors = createColors(context.colors);
  const isAtRoot = context.cwd === report.root;
  const showPath = (path: string) =>
    printable(isAtRoot ? path : relative(context.cwd, join(report.root, path)));
  const given = new Set<string>();
  const isNew = (rule: string, advice: string) => given.size < given.add(`${rule} ${advice}`).size;
  const style = { colors, showPath, isNew };

  const { oldWarnings = new Set() } = context;
  const shown = report.files.map((file) => {
    return { ...file, findings: file.findings.filter((finding) => !oldWarnings.has(finding)) };
  });

  const fixed = report.files.filter((file) => file.fixed);
  const notices = report.notices.map(({ path, message }) => {
    const place = path === undefined ? "" : `${showPath(path)}: `;
    return `${colors.cyan("note")} ${place}${printable(message)}`;
  });
  const paragraphs = [
    ...shown.flatMap((file) => renderFile(file, style)),
    ...report.commands.flatMap((command) => renderFailedCommand(command, style)),
    ...report.failures.map((failure) => renderFailure(failure, style)),
    [
      ...fixed.map(({ path }) => `${colors.green("fixed")} ${showPath(path)}`),
      ...notices,
      ...(oldWarnings.size > 0 ? [colors.dim(describeOldWarnings(oldWarnings.size))] : []),
      ...renderSummary(report, colors),
    ].join("\n"),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

function describeOldWarnings(total: number): string {
  return `Not shown: ${count(total, "warning")} on lines that this commit does not change. "jscheck FILE" lists them.`;
}

function renderFile({ path, findings, diff, fixed }: FileReport, style: Style): string[] {
  const { colors, showPath } = style;
  const layout = findings.filter(({ rule }) => rule === "format");
  const paragraphs = findings
    .filter(({ rule }) => rule !== "format")
    .map((finding, index) => renderFinding(path, finding, index < MOST_FRAMES_IN_A_FILE, style));

  if (diff === undefined || fixed) return paragraphs;
  // A change of line endings cannot be seen in the diff, so the heading names it.
  const invisible = layout.find(({ message }) => message.includes("endOfLine"));
  const verdict = layout.length > 0 ? "is not formatted." : "would be changed by --write.";
  const heading = `${colors.bold(showPath(path))} ${verdict}${invisible ? ` ${invisible.message}` : ""}`;
  return [...paragraphs, `${heading}\n${renderDiff(diff, colors)}`];
}

function renderFinding(path: string, finding: Finding, inFull: boolean, style: Style): string {
  const { colors, showPath } = style;
  const { severity, rule, message, line, column, excerpt, why, hint } = finding;
  const label = severity === "error" ? colors.red(severity) : colors.yellow(severity);
  const place = colors.bold(`${showPath(path)}:${line}:${column}`);
  const heading = `${place} ${label} ${printable(message)} ${colors.dim(`(${rule})`)}`;
  if (!inFull) return heading;
  const isDue = (text = "") => text !== "" && (finding.step !== "lint" || style.isNew(rule, text));
  const advice = [isDue(why) && colors.dim(printable(why!)), isDue(hint) && printable(hint!)];
  return [
    heading,
    ...(excerpt ? [renderCodeFrame(excerpt, finding, colors)] : []),
    ...advice.filter(Boolean).map((text) => `  ${text}`),
  ].join("\n");
}

/** Whether the report for people has every character of the file's diff. */
export function showsWholeDiff({ diff = "", fixed }: FileReport): boolean {
  const lines = diff.slice(0, -1).split("\n");
  const fits = (line: string) => line.length <= MOST_DIFF_COLUMNS;
  return !fixed && lines.length <= MOST_DIFF_LINES && lines.every(fits);
}

function renderDiff(diff: string, colors: Colors): string {
  const lines = diff.slice(0, -1).split("\n");
  const paints = { "@": colors.cyan, "-": colors.red, "+": colors.green, "\\": colors.dim };
  const shown = lines.slice(0, MOST_DIFF_LINES).map((line, index) => {
    const isCut = line.length > MOST_DIFF_COLUMNS;
    const text = printable(isCut ? `${line.slice(0, MOST_DIFF_COLUMNS)}…` : line);
    const paint = index < 2 ? colors.dim : paints[line[0] as keyof typeof paints];
    return paint ? paint(text) : text;
  });
  const rest = lines.length - shown.length;
  if (rest > 0) shown.push(colors.dim(`… and ${count(rest, "more line")} of diff`));
  return shown.join("\n");
}

function renderFailedCommand({ command, exitCode, output }: CommandReport, { colors }: Style) {
  if (exitCode === 0) return [];
  const ending = exitCode === null ? "did not run to its end" : `exited with ${exitCode}`;
  const heading = `${colors.red("error")} ${colors.bold(printable(command))} ${ending}.`;
  return `${heading}\n${printableLines(output)}`.trimEnd();
}

function renderFailure({ path, message, hint, stack }: Failure, style: Style): string {
  const { colors, showPath } = style;
  const place = path === undefined ? "" : `${colors.bold(showPath(path))}: `;
  const details = [hint, stack].flatMap((text) => (text ? printableLines(text) : []));
  return [`${colors.red("error")} ${place}${printableLines(message)}`, ...details].join("\n");
}
