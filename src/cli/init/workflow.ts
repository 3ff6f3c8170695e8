import { existsSync } from "node:fs";
import { join } from "node:path";
import { WORKFLOW_PATH, workflowText } from "../../ci/workflow.ts";
import { findDefaultBranch } from "../../git/history.ts";
import type { Plan } from "./plan.ts";
import { fromTop } from "./project.ts";

export async function planWorkflow(plan: Plan): Promise<void> {
  const { repository, folder, packageManager } = plan.project;
  const file = join(repository.root, WORKFLOW_PATH);
  if (existsSync(file)) return plan.say("ok", `${WORKFLOW_PATH} is already there.`);

  const defaultBranch = await findDefaultBranch(repository);
  const text = workflowText({
    packageManager,
    defaultBranch,
    folder: fromTop(plan.project, folder),
  });
  plan.edit(file, text, `checks pull requests and pushes to ${defaultBranch}`);
}
