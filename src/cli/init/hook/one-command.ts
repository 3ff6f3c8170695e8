/** The managers whose config holds one shell command for each hook. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { readConfigValue } from "../../../config/read.ts";
import { changeData, isRecord } from "../data-file.ts";
import type { Plan } from "../plan.ts";
import { describeRun, fromTop, listsPackage, type Project } from "../project.ts";
import { findHuskyVersion } from "./husky.ts";
import { describeInactivity, type Manager, type Surroundings } from "./manager.ts";
import { callsProgram, nameJscheck } from "./script.ts";

interface Kind {
  name: string;
  /** Its key in package.json. */
  key: string;
  /** The first that holds a config counts. */
  files: string[];
  /** Where the command is within the config. */
  path: string[];
  /** Whether it runs the command in the package's folder, with the package's programs on PATH. */
  runsInPackage: boolean;
}

const withEndings = (stems: string[], endings: string[]) =>
  endings.flatMap((ending) => stems.map((stem) => stem + ending));

const HUSKY_4: Kind = {
  name: "husky",
  key: "husky",
  files: [
    "package.json",
    ...withEndings([".huskyrc"], ["", ".json", ".yaml", ".yml", ".js", ".cjs"]),
    ...withEndings(["husky.config"], [".js", ".cjs"]),
  ],
  path: ["hooks", "pre-commit"],
  runsInPackage: true,
};

const YORKIE: Kind = {
  name: "yorkie",
  key: "gitHooks",
  files: ["package.json"],
  path: ["pre-commit"],
  runsInPackage: true,
};

const SIMPLE_GIT_HOOKS: Kind = {
  name: "simple-git-hooks",
  key: "simple-git-hooks",
  files: [
    ...withEndings([".simple-git-hooks", "simple-git-hooks"], [".cjs", ".js", ".mjs", ".json"]),
    "package.json",
  ],
  path: ["pre-commit"],
  runsInPackage: false,
};

export async function findHusky4({ project, hook }: Surroundings): Promise<Manager | undefined> {
  const version = findHuskyVersion(project);
  if (version !== undefined && version >= 5) return undefined;
  const manager = await openConfig(project, HUSKY_4, version !== undefined);
  return manager && { ...manager, inactivity: checkInstalled(project, "husky", hook) };
}

export async function findYorkie({ project, hook }: Surroundings): Promise<Manager | undefined> {
  const manager = await openConfig(project, YORKIE, false);
  return manager && { ...manager, inactivity: checkInstalled(project, "yorkie", hook) };
}

/** These two write their hooks when they are installed. */
function checkInstalled({ packageManager }: Project, name: string, hook = "") {
  if (hook.includes(name)) return undefined;
  const command =
    packageManager === "yarn" ? "yarn install --force" : `${packageManager} rebuild ${name}`;
  return describeInactivity(
    name,
    `Run: ${packageManager === "bun" ? "bun install --force" : command}`,
  );
}

/** It copies the command into the hook, which is therefore out of date after a change. */
export async function findSimpleGitHooks(surroundings: Surroundings): Promise<Manager | undefined> {
  const { project, hooks, hookFile } = surroundings;
  const { name } = SIMPLE_GIT_HOOKS;
  const manager = await openConfig(project, SIMPLE_GIT_HOOKS, !!listsPackage(project, name));
  if (!manager) return undefined;

  const hook = Buffer.from(surroundings.hook ?? "", "latin1").toString();
  const [command] = manager.scripts;
  const isCurrent = command !== "" && hook.trimEnd().endsWith(command.trimEnd());
  const remedy = `Run: ${describeRun(project, name)}`;
  const canUpdate = isCurrent && !hooks.isShared;
  return {
    ...manager,
    inactivity:
      canUpdate || callsProgram(project, hook, "jscheck")
        ? undefined
        : describeInactivity(name, remedy),
    add(plan) {
      manager.add(plan);
      if (!canUpdate || !plan.edits.has(manager.file)) return;
      const start = hook.slice(0, hook.lastIndexOf(command.trimEnd()));
      plan.edit(hookFile, start + manager.wanted, `has that command, as ${name} would write it`);
    },
  };
}

async function openConfig(project: Project, kind: Kind, isListed: boolean) {
  const found = await findConfig(project.folder, kind);
  if (!found && !isListed) return undefined;

  const file = found?.file ?? join(project.folder, "package.json");
  const value = kind.path.reduce<unknown>(
    (config, key) => (isRecord(config) ? config[key] : undefined),
    found?.config,
  );
  const command = typeof value === "string" ? value : "";
  const folder = kind.runsInPackage ? project.folder : project.repository.root;
  const wanted = chain(command, `${nameJscheck(project, folder, kind.runsInPackage)} --write`);

  function add(plan: Plan): void {
    const path = basename(file) === "package.json" ? [kind.key, ...kind.path] : kind.path;
    const content = plan.read(file)!;
    const changed =
      changeData(file, content, [[path, wanted]]) ??
      changeCode(content.toString(), command, wanted);
    if (changed) return plan.edit(file, changed, `has ${kind.name} run jscheck before each commit`);
    const entry = `"pre-commit": ${JSON.stringify(wanted)}`;
    plan.say("problem", `${fromTop(project, file)} is code, so set this in it yourself: ${entry}`);
  }

  return { file, scripts: [command], folder, hasLocalBinaries: kind.runsInPackage, wanted, add };
}

async function findConfig(folder: string, { files, key }: Kind) {
  for (const file of files.map((name) => join(folder, name)).filter(existsSync)) {
    const config = await readConfigValue(file, key);
    if (isRecord(config)) return { file, config };
  }
}

/** Ours goes first where the other command moves away, ends the shell or would swallow it. */
function chain(command: string, ours: string): string {
  if (command.trim() === "") return ours;
  if (/\b(cd|exit|exec)\b|[#\n]|[;&]\s*$/.test(command)) return `${ours} || exit; ${command}`;
  return `${command} && ${ours}`;
}

/** In a module, only a command that stands there as one plain string is replaced. */
function changeCode(code: string, command: string, wanted: string): string | undefined {
  const entries = [
    ...code.matchAll(/(["']pre-commit["']\s*:\s*)(["'`])(.*?)\2(?=\s*([,}]|\/\/))/g),
  ];
  if (entries.length !== 1 || entries[0][3] !== command) return undefined;
  const [{ 0: entry, 1: key, 2: mark, index }] = entries;
  const literal = wanted.includes(mark) ? JSON.stringify(wanted) : mark + wanted + mark;
  return code.slice(0, index) + key + literal + code.slice(index + entry.length);
}
