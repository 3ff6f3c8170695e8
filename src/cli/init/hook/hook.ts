import { join } from "node:path";
import { findHooksFolder } from "../../../git/hooks.ts";
import { WRAPPERS } from "../formatting/call.ts";
import type { Plan } from "../plan.ts";
import { fromTop, type Project } from "../project.ts";
import { findHusky } from "./husky.ts";
import { findLefthook } from "./lefthook.ts";
import { findMissingPermission, type Manager, type ManagerFinder } from "./manager.ts";
import { findHusky4, findSimpleGitHooks, findYorkie } from "./one-command.ts";
import { usePlainHook } from "./plain.ts";
import { findPreCommit } from "./pre-commit.ts";
import { probe } from "./probe.ts";
import { callsProgram, isInstalled, readScript } from "./script.ts";

const FINDERS: ManagerFinder[] = [
  findHusky,
  findLefthook,
  findSimpleGitHooks,
  findHusky4,
  findPreCommit,
  findYorkie,
];

/** Of several, the one that git calls now. */
export async function findManager(project: Project) {
  const hooks = await findHooksFolder(project.repository);
  const hookFile = join(hooks.path, "pre-commit");
  const surroundings = { project, hooks, hookFile, hook: readScript(hookFile) };
  const found: Manager[] = [];
  for (const find of FINDERS) found.push(...[(await find(surroundings)) ?? []].flat());
  const manager = found.find(({ inactivity }) => !inactivity) ?? found.at(0);
  return {
    ...(manager ?? usePlainHook(surroundings)),
    isPlain: !manager,
    missingPermission: findMissingPermission(surroundings),
  };
}

function runs(project: Project, { scripts }: Manager, program: string): boolean {
  return scripts.some((script) => callsProgram(project, script, program));
}

export async function planHook(plan: Plan): Promise<void> {
  const { project } = plan;
  const manager = await findManager(project);
  const name = fromTop(project, manager.file);
  if (runs(project, manager, "jscheck")) {
    manager.mend?.(plan);
    if (!plan.edits.has(manager.file)) plan.say("ok", `${name} already runs jscheck.`);
  } else {
    manager.add(plan);
    if (!plan.edits.has(manager.file)) return;
    if (!manager.isPlain && !isInstalled(project)) {
      plan.say("to-do", "Install jscheck in this project: the hook looks for it in node_modules.");
    }
  }
  if (manager.inactivity) plan.say("to-do", manager.inactivity);
  else if (manager.missingPermission) plan.say("problem", manager.missingPermission);
}

/** The hook keeps its entries, so the user is told which of them do jscheck's work again. */
export async function adviseOnHook(plan: Plan): Promise<void> {
  const { project } = plan;
  const manager = await findManager(project);
  const formatters = plan.leavesToPrettier ? [] : [...WRAPPERS, "prettier"];
  const doubles = ["lint-staged", ...formatters].filter((program) =>
    runs(project, manager, program),
  );
  if (doubles.length === 0) return;
  const name = fromTop(project, manager.file);
  const hook = manager.file.endsWith("pre-commit") ? name : `the pre-commit hook in ${name}`;
  plan.say("to-do", `Take ${doubles.join(" and ")} out of ${hook}, so that tools run once.`);
  for (const program of doubles) if (program !== "prettier") plan.unneeded.add(program);
}

/** Finds the reasons for which git would skip the hook, and then has the hook's call start jscheck. */
export async function checkHook(plan: Plan): Promise<void> {
  const { project } = plan;
  const manager = await findManager(project);
  const name = fromTop(project, manager.file);
  const script = manager.scripts.find((script) => callsProgram(project, script, "jscheck"));
  if (script === undefined) {
    return plan.say("problem", `${name} does not run jscheck. Set it up with: jscheck init`);
  }
  const obstacle = manager.inactivity ?? manager.missingPermission;
  if (obstacle) return plan.say("problem", obstacle);
  const failure = probe(project, manager, script);
  if (failure) plan.say("problem", `${name} cannot start jscheck: ${failure}`);
  else plan.say("ok", `Commits run jscheck through ${name}.`);
}
