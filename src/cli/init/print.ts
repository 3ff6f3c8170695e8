import { existsSync, readFileSync } from "node:fs";
import { compareTexts, renderHunks } from "../../report/diff.ts";
import { type Colors, printable } from "../../support/terminal.ts";
import type { Plan, Remark } from "./plan.ts";
import { fromTop } from "./project.ts";

/** What was changed, what was found, and what is left to the user. */
export function printPlan(plan: Plan, isDryRun: boolean, colors: Colors): string {
  const { green, cyan, yellow, red } = colors;
  const labels: Record<Remark["kind"], string> = {
    change: isDryRun ? cyan("planned") : green("done   "),
    ok: green("ok     "),
    note: cyan("note   "),
    "to-do": yellow("to do  "),
    problem: red("problem"),
  };
  const changes = [...plan.edits].map(([file, { effects }]): Remark => {
    return {
      kind: "change",
      text: `${fromTop(plan.project, file)} ${[...new Set(effects)].join("; ")}.`,
    };
  });
  const lines = Object.entries(labels).flatMap(([kind, label]) =>
    [...changes, ...plan.remarks]
      .filter((remark) => remark.kind === kind)
      .map(({ text }) => `${label} ${printable(text)}`),
  );
  const all = isDryRun
    ? [...describeEdits(plan, colors), ...lines, "", "This was a dry run: nothing was changed."]
    : lines;
  return all.map((line) => `${line}\n`).join("");
}

function describeEdits(plan: Plan, { bold, green, red, dim }: Colors): string[] {
  const colorOf = (line: string) => ({ "+": green, "-": red })[line[0]] ?? dim;
  return [...plan.edits].flatMap(([file, { content }]) => {
    const before = existsSync(file) ? readFileSync(file, "utf8") : "";
    const lines = renderHunks(compareTexts(before, content.toString())).trimEnd().split(/\r?\n/);
    const name = printable(fromTop(plan.project, file));
    return [bold(name), ...lines.map((line) => colorOf(line)(printable(line))), ""];
  });
}
