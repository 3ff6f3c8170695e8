import { dirname, join, posix } from "node:path";
import { ConfigError, readConfigValue } from "../../config/read.ts";
import { convertLintStaged } from "./convert.ts";
import type { Plan } from "./plan.ts";
import { fromTop } from "./project.ts";

const CONFIG_NAME =
  /^(package\.(json|yaml)|\.lintstagedrc(\.(json|ya?ml|[cm]?[jt]s))?|lint-staged\.config\.[cm]?[jt]s)$/;

/** Each of lint-staged's configs becomes one of ours in the same folder, and is left in place. */
export async function planLintStaged(plan: Plan): Promise<void> {
  const { project } = plan;
  const paths = (await plan.paths()).filter((path) => CONFIG_NAME.test(posix.basename(path)));
  const outcomes: boolean[] = [];
  for (const path of paths) {
    try {
      const config = await readConfigValue(join(project.repository.root, path), "lint-staged");
      if (config !== undefined) outcomes.push(await adopt(plan, path, config));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const cause = `${fromTop(project, error.file)}: ${error.message}`;
      plan.say("to-do", `${path} was not converted, because of ${cause}`);
    }
  }
  if (outcomes.length > 0) plan.unneeded.add("lint-staged");
}

async function adopt(plan: Plan, source: string, value: unknown): Promise<boolean> {
  const { project } = plan;
  const folder = dirname(join(project.repository.root, source));
  const config = await plan.configAt(folder);
  const name = fromTop(project, config.file);
  if (config.current?.commands) {
    plan.say("ok", `${name} already has commands, so ${source} was not converted.`);
    return true;
  }
  if (typeof value !== "object" || value === null) {
    const text = `The lint-staged config in ${source} is not static. Write its commands into ${name}.`;
    plan.say("to-do", text);
    return false;
  }

  const { commands, leftOver } = convertLintStaged(value);
  for (const pattern of leftOver) {
    plan.say(
      "to-do",
      `"${pattern}" in ${source} needs a function or a shell. Write it into ${name} yourself; { "run": "…", "passFiles": false } runs a tool without file names.`,
    );
  }
  if (Object.keys(commands).length === 0) return leftOver.length === 0;
  const shadowed = config.current ? undefined : await findSettingsAbove(plan, folder);
  if (shadowed) {
    const text = `A config beside ${source} would replace ${fromTop(project, shadowed)} there. Copy its settings to ${name}, and add: "commands": ${JSON.stringify(commands)}`;
    plan.say("to-do", text);
    return false;
  }
  plan.configure(config, { commands }, `has lint-staged's commands from ${source}`);
  return leftOver.length === 0;
}

/** The config that applies to `folder` so far, if it has more to say than commands. */
async function findSettingsAbove(plan: Plan, folder: string): Promise<string | undefined> {
  if (folder === plan.project.repository.root) return;
  const { current, file } = await plan.configAt(dirname(folder));
  if (!current) return findSettingsAbove(plan, dirname(folder));
  return Object.keys(current).some((key) => !/^(commands|ignore|\$schema)$/.test(key))
    ? file
    : undefined;
}
