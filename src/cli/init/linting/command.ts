/** ESLint stays among the commands for as long as it has rules that we lack. */
import type { CommandConfig } from "../../../config/types.ts";
import { findManager } from "../hook/hook.ts";
import { callsProgram, expandScripts, readCall } from "../hook/script.ts";
import type { Plan, PlannedConfig } from "../plan.ts";
import { fromTop, readManifest } from "../project.ts";
import type { Survey } from "./survey.ts";

/** With one of these, a command has rules that its config does not show. */
const OWN_SETTINGS =
  /(?:^|\s)(?:--(?:rule|rulesdir|plugin)|(?:-c|--config)(?![\s=]+(?:\.\/)?(?:eslint\.config\.\w+|\.eslintrc(?:\.\w+)?)(?:\s|$)))(?=[\s=])/;

/** What a command runs in the end, through the scripts of the package.json. */
function callsOf(command: CommandConfig, { folder }: PlannedConfig) {
  const text =
    typeof command === "string" ? command : (command.run ?? command.check ?? command.write ?? "");
  const { scripts = {} } = readManifest(folder);
  return expandScripts(text, scripts)
    .map(readCall)
    .filter(
      ({ start, program }) =>
        !(Object.hasOwn(scripts, program) && /\b(p?npm|yarn|bun)\s/.test(start)),
    );
}

function isEslint({ program, rest }: { program: string; rest: string }): boolean {
  return /^(eslint(_d)? |(next|ng|vue-cli-service) lint\b)/.test(`${program} ${rest}`);
}

export async function keepCommand(
  plan: Plan,
  config: PlannedConfig,
  { config: { folder, isFlat }, endings, version }: Survey,
): Promise<void> {
  const { project } = plan;
  const commandsOf = ({ current, keys }: PlannedConfig) => keys.commands ?? current?.commands ?? {};
  const isThere = [...plan.configs.values()].some((other) =>
    Object.values(commandsOf(other))
      .flat()
      .some((command) => callsOf(command, other).some(isEslint)),
  );
  const { scripts } = await findManager(project);
  if (isThere || scripts.some((script) => callsProgram(project, script, "eslint"))) return;
  if (folder !== config.folder || (version > 8 && !isFlat)) {
    return plan.say(
      "to-do",
      `To run ESLint at each commit, add it to "commands" in ${fromTop(project, config.file)}, as you run it in ${fromTop(project, folder) || "this folder"}.`,
    );
  }
  const names = endings.map((ending) => ending.slice(1));
  const pattern = names.length === 1 ? `*.${names[0]}` : `*.{${names.join(",")}}`;
  const check = version > 8 ? "eslint --no-warn-ignored" : "eslint";
  const commands = commandsOf(config);
  const entry = { check, write: `${check} --fix` };
  plan.configure(
    config,
    {
      commands: {
        ...commands,
        [pattern]: pattern in commands ? [commands[pattern], entry].flat() : entry,
      },
    },
    "runs ESLint for the rules that jscheck lacks",
  );
}

/** From what was converted from lint-staged. Returns whether ESLint is then gone from all commands. */
export function dropCommands(plan: Plan): boolean {
  let isGone = true;
  for (const config of plan.configs.values()) {
    const { commands } = config.keys;
    if (!commands) continue;
    const stays = (command: CommandConfig) => {
      const calls = callsOf(command, config);
      if (!calls.some(isEslint)) return true;
      const text = `${JSON.stringify(command).replaceAll('"', " ")} ${calls[0].rest}`;
      if (calls.length > 1 || OWN_SETTINGS.test(text)) return !(isGone = false);
      const [limit] = /--max-warnings[ =]\d+/.exec(text) ?? [];
      const advice = `ESLint ran with ${limit}. To keep that limit, add it to jscheck in the hook.`;
      if (limit && !plan.remarks.some((remark) => remark.text === advice))
        plan.say("to-do", advice);
      return false;
    };
    for (const [pattern, value] of Object.entries(commands)) {
      const kept = [value].flat().filter(stays);
      if (kept.length === 0) delete commands[pattern];
      else commands[pattern] = kept.length > 1 ? kept : kept[0];
    }
    if (Object.keys(commands).length > 0) continue;
    delete config.keys.commands;
    config.effects = config.effects.filter((effect) => !effect.includes("lint-staged's commands"));
  }
  return isGone;
}
