import { dirname, join, posix } from "node:path";
import { ConfigError, readConfigValue } from "../../config/read.ts";
import { convertLintStaged } from "./convert.ts";
import { findOldPrettier } from "./formatting/left-to-prettier.ts";
import { anchor } from "./formatting/uses.ts";
import type { Plan } from "./plan.ts";
import { fromTop, readManifest } from "./project.ts";

const CONFIG_NAME =
  /^(package\.(json|yaml)|\.lintstagedrc(\.(json|ya?ml|[cm]?[jt]s))?|lint-staged\.config\.[cm]?[jt]s)$/;

/** Each of lint-staged's configs becomes one of ours in the same folder, and is left in place. */
export async function planLintStaged(plan: Plan): Promise<void> {
  const { project } = plan;
  const paths = (await plan.paths()).filter((path) => CONFIG_NAME.test(posix.basename(path)));
  for (const path of paths) {
    try {
      const config = await readConfigValue(join(project.repository.root, path), "lint-staged");
      if (config === undefined) continue;
      await adopt(plan, path, config);
      plan.unneeded.add("lint-staged");
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const cause = `${fromTop(project, error.file)}: ${error.message}`;
      plan.say("to-do", `${path} was not converted, because of ${cause}`);
    }
  }
}

async function adopt(plan: Plan, source: string, value: unknown): Promise<void> {
  const { project } = plan;
  const folder = dirname(join(project.repository.root, source));
  const config = await plan.configAt(folder);
  const name = fromTop(project, config.file);
  if (typeof value !== "object" || value === null) {
    const text = `The lint-staged config in ${source} is not static. Write its commands into ${name}.`;
    return plan.say("to-do", text);
  }

  const { commands, prettier, leftOver } = await convertLintStaged(
    value,
    readManifest(folder).scripts,
    findOldPrettier(folder) !== undefined,
  );
  for (const { pattern, ...call } of prettier) {
    // Without a slash, a pattern matches a name in any folder.
    const [, mark, glob] = /^(!(?!\())?(.*)/s.exec(pattern)!;
    const full = glob.includes("/") ? glob : `**/${glob}`;
    const globs = (mark ? ["**", `!${full}`] : [full]).map((part) =>
      anchor(posix.dirname(source), part),
    );
    plan.prettierUses.push({ ...call, source, kind: "lint-staged", folder, globs });
  }
  if (config.current?.commands) {
    const present = JSON.stringify(config.current.commands);
    const lacking = Object.entries(commands).filter(([, list]) =>
      [list].flat().some(({ run }) => !present.includes(JSON.stringify(run))),
    );
    if (lacking.length === 0) return plan.say("ok", `${name} has the commands of ${source}.`);
    const entries = JSON.stringify(Object.fromEntries(lacking)).slice(1, -1);
    return plan.say("to-do", `${name} already has commands. Add those of ${source}: ${entries}`);
  }
  for (const pattern of leftOver) {
    plan.say(
      "to-do",
      `"${pattern}" in ${source} needs a function or a shell. Write it into ${name} yourself; { "run": "…", "passFiles": false } runs a tool without file names.`,
    );
  }
  if (Object.keys(commands).length === 0) return;
  const shadowed = config.current ? undefined : await findSettingsAbove(plan, folder);
  if (shadowed) {
    const text = `A config beside ${source} would replace ${fromTop(project, shadowed)} there. Copy its settings to ${name}, and add: "commands": ${JSON.stringify(commands)}`;
    return plan.say("to-do", text);
  }
  plan.configure(config, { commands }, `has lint-staged's commands from ${source}`);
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
