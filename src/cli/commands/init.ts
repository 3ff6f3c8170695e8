import { realpathSync } from "node:fs";
import { findRepository } from "../../git/repository.ts";
import { createColors, printable, supportsColor } from "../../support/terminal.ts";
import { UserError } from "../../support/user-error.ts";
import { defineCommand } from "../command.ts";
import { checkHook, installHook } from "../init/hook.ts";
import { adoptLintStaged } from "../init/lint-staged.ts";
import { findProject, type Project, type Remark } from "../init/project.ts";
import { installWorkflow } from "../init/workflow.ts";
import { writeOutput } from "../output.ts";

export const command = defineCommand({
  flags: {
    workflow: { type: "boolean", describe: "Also add a GitHub Actions workflow" },
    check: { type: "boolean", describe: "Change nothing, and say whether git will run the hook" },
  },
  examples: [
    ["jscheck init", "Fix the staged files at every commit"],
    ["jscheck init --workflow", "And check every pull request"],
  ],

  async run({ flags }) {
    if (flags.check && flags.workflow) {
      throw new UserError({ problem: "--check changes nothing, so it cannot go with --workflow." });
    }
    const project = await openProject();
    const remarks = flags.check
      ? await checkHook(project)
      : [
          ...(await installHook(project)),
          ...(await adoptLintStaged(project)),
          ...(flags.workflow ? await installWorkflow(project) : []),
        ];
    await writeOutput(render(remarks));
    return remarks.some(({ kind }) => kind === "problem") ? 1 : 0;
  },
});

async function openProject(): Promise<Project> {
  const folder = realpathSync.native(process.cwd());
  const repository = await findRepository(folder);
  if (repository) return findProject(repository, folder);
  throw new UserError({
    problem: "Cannot set up a commit hook: this folder is not in a git repository.",
    hint: 'Run "git init" first.',
  });
}

function render(remarks: Remark[]): string {
  const { green, yellow, red } = createColors(supportsColor(process.stdout));
  const labels = { done: green("done   "), "to-do": yellow("to do  "), problem: red("problem") };
  return Object.entries(labels)
    .flatMap(([kind, label]) =>
      remarks
        .filter((remark) => remark.kind === kind)
        .map(({ text }) => `${label} ${printable(text)}\n`),
    )
    .join("");
}
