import { existsSync } from "node:fs";
import { join } from "node:path";
import { readConfigValue } from "../../../config/read.ts";
import { type Change, changeData } from "../data-file.ts";
import type { Plan } from "../plan.ts";
import { describeRun, listsPackage } from "../project.ts";
import { describeInactivity, type Manager, RUNS_JSCHECK, type Surroundings } from "./manager.ts";
import { nameJscheck, quote } from "./script.ts";

interface Job {
  run?: string;
  root?: string;
  glob?: string | string[];
  skip?: unknown;
  commands?: Record<string, Job | null> | null;
  jobs?: Job[] | null;
  group?: Job;
}

const CONFIG_NAMES = ["yml", "yaml", "json", "jsonc", "toml"].flatMap((extension) =>
  ["lefthook", ".lefthook", ".config/lefthook"].map((name) => `${name}.${extension}`),
);
const PACKAGES = ["lefthook", "@evilmartians/lefthook", "@evilmartians/lefthook-installer"];

export async function findLefthook({ project, hook }: Surroundings): Promise<Manager | undefined> {
  const { root } = project.repository;
  const found = CONFIG_NAMES.map((name) => join(root, name)).find(existsSync);
  const isListed = PACKAGES.some((name) => listsPackage(project, name));
  if (!found && !isListed) return undefined;

  const file = found ?? join(root, "lefthook.yml");
  const config = found ? ((await readConfigValue(found, "")) as Record<string, Job | null>) : {};
  const stage = config["pre-commit"] ?? {};
  // It takes unstaged edits off the disk, and can put them back only over an unchanged index.
  // So jscheck fixes nothing but the files, and lefthook stages them.
  const run = `${nameJscheck(project, root)} --write -- {staged_files}`;
  const install = isListed ? describeRun(project, "lefthook install") : "lefthook install";

  function add(plan: Plan): void {
    const change: Change = stage.jobs?.length
      ? [["pre-commit", "jobs", stage.jobs.length], { name: "jscheck", run, stage_fixed: true }]
      : [["pre-commit", "commands", "jscheck"], { run, stage_fixed: true }];
    const content = plan.read(file);
    const table = `\n[pre-commit.commands.jscheck]\nrun = ${JSON.stringify(run)}\nstage_fixed = true\n`;
    plan.edit(file, changeData(file, content, [change]) ?? `${content}${table}`, RUNS_JSCHECK);
  }

  return {
    file,
    scripts: listScripts(stage),
    folder: root,
    hasLocalBinaries: false,
    inactivity: hook?.includes("lefthook")
      ? undefined
      : describeInactivity("lefthook", `Run: ${install}`),
    add,
  };
}

/** A job's glob stands in for the files that it selects. */
function listScripts({ run, root, glob = "*", skip, commands, jobs, group }: Job): string[] {
  if (skip === true) return [];
  const inner = [...Object.values(commands ?? {}), ...(jobs ?? []), group];
  const globs = [glob].flat().map((pattern) => quote(pattern.replace(/^(?=\*(?!\*))/, "**/")));
  const scripts = [
    ...(typeof run === "string" ? [run.replace(/\{\w*files\}/g, () => globs.join(" "))] : []),
    ...inner.flatMap((job) => (job ? listScripts(job) : [])),
  ];
  return root ? scripts.map((script) => `cd ${quote(root)}\n${script}`) : scripts;
}
