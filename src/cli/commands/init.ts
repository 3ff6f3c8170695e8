import { realpathSync } from "node:fs";
import { findRepository } from "../../git/repository.ts";
import { createColors, supportsColor } from "../../support/terminal.ts";
import { UserError } from "../../support/user-error.ts";
import { defineCommand } from "../command.ts";
import { finish, writeEdits } from "../init/apply.ts";
import { planFormatting } from "../init/formatting/formatting.ts";
import { adviseOnHook, checkHook, planHook } from "../init/hook/hook.ts";
import { planLintStaged } from "../init/lint-staged.ts";
import { planLinting } from "../init/linting/linting.ts";
import { type Concern, Plan } from "../init/plan.ts";
import { printPlan } from "../init/print.ts";
import { findProject, type Project } from "../init/project.ts";
import { tidyEdits } from "../init/tidy.ts";
import { planWorkflow } from "../init/workflow.ts";
import { writeOutput } from "../output.ts";

/** In order: each sees what the earlier ones have planned. Formatting comes after all
 * that may add a config, since each config needs its own `languages`. */
const CONCERNS: Concern[] = [planHook, planLintStaged, planLinting, planFormatting, adviseOnHook];

export const command = defineCommand({
  flags: {
    workflow: { type: "boolean", describe: "Also add a GitHub Actions workflow" },
    dryRun: { type: "boolean", describe: "Show what would be set up, and change nothing" },
    check: { type: "boolean", describe: "Change nothing, and test that the hook starts jscheck" },
  },
  examples: [
    ["jscheck init", "Fix the staged files at every commit"],
    ["jscheck init --dry-run", "See what that would change"],
    ["jscheck init --workflow", "And check every pull request"],
  ],

  async run({ flags: { check, workflow, dryRun = false } }) {
    if (check && workflow) {
      throw new UserError({ problem: "--check changes nothing, so it cannot go with --workflow." });
    }
    const plan = new Plan(await openProject());
    const concerns = check
      ? [checkHook]
      : [...CONCERNS, ...(workflow ? [planWorkflow] : []), finish, tidyEdits];
    for (const concern of concerns) await concern(plan);
    const text = printPlan(plan, dryRun, createColors(supportsColor(process.stdout)));
    if (!dryRun) writeEdits(plan);
    await writeOutput(text);
    return plan.remarks.some(({ kind }) => kind === "problem") ? 1 : 0;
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
