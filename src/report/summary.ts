/** The last lines of the report for people. */
import { type Colors, printable } from "../support/terminal.ts";
import { count } from "../support/words.ts";
import type { CommandReport, Report, Selection, Stats } from "./report.ts";

const NOUNS: Record<Selection["kind"], string> = {
  changed: "changed file",
  since: "changed file",
  staged: "staged file",
  all: "file",
  paths: "file",
};

export function renderSummary(report: Report, colors: Colors): string[] {
  const { fixCommand, stats } = report;
  return [
    renderTotals(report, colors),
    fixCommand && `To fix, run: ${colors.bold(printable(fixCommand))}`,
    stats && colors.dim(renderStats(stats)),
  ].filter((line) => line !== undefined);
}

function renderTotals(report: Report, colors: Colors): string | undefined {
  const { summary, selection, files, commands, failures, exitCode } = report;
  const noun = NOUNS[selection.kind];
  if (summary.checked === 0 && commands.length === 0) {
    if (failures.length > 0) return undefined;
    const advice = noun === "changed file" ? " Use --all to check every file." : "";
    if (exitCode === 0) return `No ${noun}s to check.${advice}`;
  }

  const layout = files.map(({ findings }) => findings.filter(({ rule }) => rule === "format"));
  const unformatted = layout.filter((findings) => findings.length > 0).length;
  const errors = summary.errors - layout.flat().length;
  const failed = countCommands(commands.filter((command) => command.exitCode !== 0));
  const passed = countCommands(commands) - failed;
  const warnings = count(summary.warnings, "warning");
  const failsOnWarnings = exitCode === 1 && summary.errors === 0 && failed === 0;
  const parts = [
    summary.fixed > 0 && colors.green(`${summary.fixed} fixed`),
    unformatted > 0 && colors.red(`${unformatted} not formatted`),
    errors > 0 && colors.red(count(errors, "error")),
    summary.warnings > 0 && (failsOnWarnings ? colors.red : colors.yellow)(warnings),
    failed > 0 && colors.red(`${count(failed, "command")} failed`),
    failures.length > 0 && colors.red(count(failures.length, "failure")),
  ].filter(Boolean);
  const outcome = parts.length > 0 ? parts.join(", ") : colors.green("all clean");
  // Beside a failure, "passed" as the last word would say the opposite of the exit code.
  const others = exitCode === 0 && passed > 0 ? ` ${count(passed, "command")} passed.` : "";
  return `Checked ${count(summary.checked, noun)}: ${outcome}.${others}`;
}

/** A long list of files takes several calls of one command. */
function countCommands(calls: CommandReport[]): number {
  return new Set(calls.map(({ folder, command }) => `${folder}\0${command}`)).size;
}

function renderStats({ cached, read, processed, workers, milliseconds }: Stats): string {
  const files = `${cached} from the cache, ${read} read, ${processed} processed`;
  return `${files}; ${count(workers, "worker")}; ${milliseconds} ms`;
}
