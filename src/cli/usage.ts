import { UserError } from "../support/user-error.ts";
import { type Command, type Flag, variableNameOf } from "./command.ts";

export function helpHint(commandName: string | undefined): string {
  return `See "jscheck ${commandName === undefined ? "" : `${commandName} `}--help".`;
}

export function checkPositionals(given: string[], command: Command, name?: string): void {
  const { min = 0, max = Infinity, name: label = "" } = command.positionals ?? { max: 0 };
  if (given.length >= min && given.length <= max) return;
  const problem =
    given.length < min ? `The ${label} is missing.` : `Unexpected argument "${given[max]}".`;
  throw new UserError({ problem, hint: helpHint(name) });
}

/** The flags that JSCHECK_* variables set. An empty variable counts as unset. */
export function readFlagVariables(
  command: Command,
  env: NodeJS.ProcessEnv,
): Record<string, unknown> {
  const flags: Record<string, unknown> = {};
  if (!Object.keys(env).some((variable) => variable.startsWith("JSCHECK_"))) return flags;
  for (const [name, flag] of Object.entries(command.flags)) {
    const variable = variableNameOf(name);
    const text = env[variable];
    if (!text) continue;
    flags[name] = flag.repeatable
      ? text.split(",").map((item) => parseVariable(variable, item, flag))
      : parseVariable(variable, text, flag);
  }
  return flags;
}

function parseVariable(variable: string, text: string, flag: Flag): boolean | number | string {
  const refuse = (expected: string) =>
    new UserError({ problem: `${variable} must be ${expected}, not "${text}".` });
  if (flag.type === "boolean") {
    if (/^(1|true|yes|on)$/i.test(text)) return true;
    if (/^(0|false|no|off)$/i.test(text)) return false;
    throw refuse("true or false");
  }
  if (flag.type === "number") {
    if (Number.isNaN(Number(text))) throw refuse("a number");
    return Number(text);
  }
  if (flag.choices?.includes(text) === false) throw refuse(`one of ${flag.choices.join(", ")}`);
  return text;
}
