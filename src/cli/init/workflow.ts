import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { WORKFLOW_PATH, workflowText, type PackageManager } from "../../ci/workflow.ts";
import { findDefaultBranch } from "../../git/history.ts";
import { findUpwards, fromTop, type Project, type Remark } from "./project.ts";

const LOCKFILES: [name: string, packageManager: PackageManager][] = [
  ["pnpm-lock.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
];

export async function installWorkflow(project: Project): Promise<Remark[]> {
  const { repository, folder } = project;
  const file = join(repository.root, WORKFLOW_PATH);
  if (existsSync(file)) return [{ kind: "done", text: `${WORKFLOW_PATH} is already there.` }];

  const text = workflowText({
    packageManager: LOCKFILES.find(([name]) => findUpwards(repository, folder, name))?.[1] ?? "npm",
    defaultBranch: await findDefaultBranch(repository),
    folder: fromTop(project, folder),
  });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { flag: "wx" });
  return [{ kind: "done", text: `Created ${WORKFLOW_PATH}.` }];
}
