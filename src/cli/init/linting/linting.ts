/** Takes over ESLint's config: the rules that we have, with their options, globals and ignores. */
import { dirname, join, posix } from "node:path";
import { count } from "../../../support/words.ts";
import { rebase } from "../formatting/scope.ts";
import { listInWords } from "../formatting/verdict.ts";
import { findManager } from "../hook/hook.ts";
import { callsProgram } from "../hook/script.ts";
import type { Plan, PlannedConfig } from "../plan.ts";
import { fromTop } from "../project.ts";
import { dropCommands, keepCommand } from "./command.ts";
import { compact } from "./compact.ts";
import { GlobFinder } from "./globs.ts";
import { findIgnorePatterns } from "./ignore.ts";
import { sortIntoKinds } from "./kinds.ts";
import { findEslintConfigs, LINTED, type Sample, survey, type Survey } from "./survey.ts";

export async function planLinting(plan: Plan): Promise<void> {
  const { project } = plan;
  const { root } = project.repository;
  const own = (await plan.configFor(project.folder)) ?? (await plan.configAt(project.folder));
  const configFor = async (file: string) => (await plan.configFor(dirname(file))) ?? own;

  const found = await findEslintConfigs(plan);
  const surveys: Survey[] = [];
  for (const [config, paths] of found) {
    const source = fromTop(project, config.file);
    const target = await configFor(config.file);
    if (hasLintSettings(target)) {
      plan.say(
        "ok",
        `${fromTop(project, target.file)} already has lint settings, so ${source} was not converted.`,
      );
      continue;
    }
    try {
      surveys.push(await survey(plan, config, paths));
    } catch (error) {
      const cause = String(error instanceof Error ? error.message : error)
        .trim()
        .split("\n")[0]
        .replace(/\.$/, "");
      plan.say("to-do", `${source} was not converted: ${cause}. Then run init again.`);
    }
  }
  if (surveys.length === 0) return;

  const groups = new Map<PlannedConfig, Sample[]>();
  for (const sample of surveys.flatMap(({ samples }) => samples)) {
    const config = await configFor(join(root, sample.path));
    (groups.get(config) ?? groups.set(config, []).get(config)!).push(sample);
  }
  // Files that no config of ESLint's is about keep our defaults.
  const surveyed = new Set(surveys.flatMap(({ config }) => found.get(config)!));
  for (const path of await plan.paths()) {
    if (!LINTED.test(path) || surveyed.has(path)) continue;
    groups.get(await configFor(join(root, path)))?.push({ path, exists: true, wish: "unknown" });
  }
  for (const [config, samples] of groups) {
    if (!hasLintSettings(config)) configure(plan, config, samples, surveys);
  }

  const lacking = [...new Set(surveys.flatMap((each) => each.lacking))].sort();
  if (lacking.length === 0) return surveys.length === found.size ? letEslintGo(plan) : undefined;
  plan.say(
    "note",
    `ESLint stays, for ${count(lacking.length, "rule")} that jscheck lacks: ${lacking.join(", ")}.`,
  );
  for (const each of surveys) {
    if (each.endings.length > 0) await keepCommand(plan, await configFor(each.config.file), each);
  }
}

function hasLintSettings({ current }: PlannedConfig): boolean {
  return (
    current?.lint !== undefined ||
    !!current?.overrides?.some(({ lint }) => typeof lint === "object")
  );
}

function configure(plan: Plan, config: PlannedConfig, fromRoot: Sample[], surveys: Survey[]): void {
  const top = fromTop(plan.project, config.folder);
  const samples = fromRoot
    .map((sample) => ({ ...sample, path: posix.relative(`/${top}`, `/${sample.path}`) }))
    .filter(({ path }) => !path.startsWith("../"));
  const kinds = sortIntoKinds(samples, config.folder);
  const lists = surveys.flatMap(({ hints }) =>
    hints.scopes.flatMap(({ files, excluded }) => [rebase(files, top), rebase(excluded, top)]),
  );
  const { lint, overrides } = compact(
    kinds,
    new GlobFinder(
      kinds.flatMap(({ paths }) => paths),
      lists,
    ),
  );
  const ignore = findIgnorePatterns(
    samples,
    surveys.flatMap(({ hints }) => hints.ignored),
    top,
  );

  // What the user has written stays last, where it wins.
  const theirs = config.keys.overrides ?? config.current?.overrides ?? [];
  const keys = {
    lint: { ...lint, ...(ignore.length > 0 && { ignore }) },
    ...(overrides.length > 0 && { overrides: [...overrides, ...theirs] }),
  };
  plan.configure(config, keys, "has ESLint's rules");
}

async function letEslintGo(plan: Plan): Promise<void> {
  const { project } = plan;
  if (!dropCommands(plan)) {
    return plan.say(
      "note",
      "jscheck has every rule of ESLint's config. A command that does more than run ESLint with it was kept.",
    );
  }
  plan.say("ok", "jscheck has every rule that ESLint's config turns on, so ESLint can go.");
  const { scripts = {}, dependencies, devDependencies } = project.manifest;
  const manager = await findManager(project);
  const callers = [
    ...Object.keys(scripts)
      .filter((name) => callsProgram({ ...project, manifest: {} }, `${scripts[name]}`, "eslint"))
      .map((name) => `the script "${name}"`),
    ...(manager.scripts.some((script) =>
      callsProgram({ ...project, manifest: {} }, script, "eslint"),
    )
      ? [fromTop(project, manager.file)]
      : []),
  ];
  if (callers.length > 0)
    plan.say(
      "to-do",
      `To drop ESLint, call "jscheck --all --only lint" in its place in ${listInWords(callers)}.`,
    );
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    if (
      /^(?:typescript-eslint$|@(?:typescript-)?eslint\/|(?:@[^/]+\/)?eslint(?:$|-config|-plugin))/.test(
        name,
      )
    )
      plan.unneeded.add(name);
  }
}
