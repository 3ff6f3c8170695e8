/** The framework from pre-commit.com. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readConfigValue } from "../../../config/read.ts";
import { type Change, changeData } from "../data-file.ts";
import type { Plan } from "../plan.ts";
import { describeInactivity, type Manager, RUNS_JSCHECK, type Surroundings } from "./manager.ts";
import { nameJscheck } from "./script.ts";

interface Config {
  repos?: { repo?: string; hooks?: { id?: string; entry?: string; stages?: string[] }[] }[] | null;
  ci?: { skip?: string[] } | null;
}

export async function findPreCommit({ project, hook }: Surroundings): Promise<Manager | undefined> {
  const { root } = project.repository;
  const file = join(root, ".pre-commit-config.yaml");
  if (!existsSync(file)) return undefined;
  const { repos, ci } = (await readConfigValue(file, "")) as Config;

  function add(plan: Plan): void {
    // It takes unstaged edits off the disk, and can put them back only over an unchanged index.
    // So jscheck gets file names, and fixes nothing but the files.
    const entry = {
      id: "jscheck",
      name: "jscheck",
      entry: `${nameJscheck(project, root)} --write`,
      language: "system",
      require_serial: true,
    };
    const changes: Change[] = [[["repos", repos?.length ?? 0], { repo: "local", hooks: [entry] }]];
    // The service pre-commit.ci has no node_modules.
    if (ci) changes.push([["ci", "skip", ci.skip?.length ?? 0], "jscheck"]);
    plan.edit(file, changeData(file, plan.read(file), changes)!, RUNS_JSCHECK);
  }

  const hooks = (repos ?? [])
    .flatMap(({ hooks }) => hooks ?? [])
    .filter(({ stages }) => !stages || stages.some((stage) => /^(pre-)?commit$/.test(stage)));
  return {
    file,
    scripts: hooks.map(({ id = "", entry }) => entry ?? describeFetchedHook(id)),
    folder: root,
    hasLocalBinaries: false,
    inactivity: hook?.includes("pre-commit.com")
      ? undefined
      : describeInactivity("pre-commit", "Run: pre-commit install"),
    add,
  };
}

/** Marks a command whose program the framework installs for itself. */
export const FETCHED = "PRE_COMMIT=1";

function describeFetchedHook(id: string): string {
  return `${FETCHED} ${id.replace(/^jscheck-check$/, "jscheck")} .`;
}
