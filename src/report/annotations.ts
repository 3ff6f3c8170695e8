import { count } from "../support/words.ts";
import { describe, lastLine, listProblems, listRunErrors, type Problem } from "./problems.ts";
import type { Report } from "./report.ts";
import { workflowCommand } from "./workflow-commands.ts";

/** GitHub shows this many of each level for one step, and drops the rest without a word. */
const MAX_PER_LEVEL = 10;

/** The workflow commands that pin a report's findings to their lines. */
export function renderAnnotations(report: Report): string {
  const problems = byImportance(listProblems(report));
  const ofSeverity = (wanted: string) => problems.filter(({ severity }) => severity === wanted);

  const failures = listRunErrors(report)
    .slice(0, MAX_PER_LEVEL)
    .map((failure) =>
      workflowCommand(
        "error",
        { file: failure.path, title: `jscheck ${failure.rule}` },
        describe(failure),
      ),
    );
  const shown = [
    ...ofSeverity("error").slice(0, MAX_PER_LEVEL - failures.length),
    ...ofSeverity("warning").slice(0, MAX_PER_LEVEL),
  ];
  const commands = [...failures, ...shown.map(annotate)];

  if (shown.length < problems.length) {
    const rest = count(problems.length - shown.length, "more finding");
    const message = `GitHub shows ${MAX_PER_LEVEL} annotations of a kind. See the log for ${rest}.`;
    commands.push(workflowCommand("notice", { title: "jscheck" }, message));
  }
  return commands.join("");
}

/** What needs a person comes before what `--write` mends, and each file gets a turn before any gets two. */
function byImportance(problems: Problem[]): Problem[] {
  const turnsTaken = new Map<string, number>();
  return problems
    .map((problem) => {
      const key = `${problem.fixable} ${problem.severity} ${problem.path}`;
      const turn = turnsTaken.get(key) ?? 0;
      turnsTaken.set(key, turn + 1);
      return { problem, turn, isFixable: Number(problem.fixable) };
    })
    .sort((first, second) => first.isFixable - second.isFixable || first.turn - second.turn)
    .map(({ problem }) => problem);
}

function annotate(problem: Problem): string {
  const { path, line, column, endLine, endColumn, rule, severity, message, why, hint } = problem;
  // The runner drops the columns of a range that spans lines.
  const columns = line === endLine && { col: column, endColumn };
  return workflowCommand(
    severity,
    { file: path, line, endLine: lastLine(problem), ...columns, title: `jscheck ${rule}` },
    [message, why, hint].filter(Boolean).join("\n"),
  );
}
