import { toKebabCase } from "../support/words.ts";
import type { Command, Flag } from "./command.ts";

export interface ParsedArguments {
  flags: Record<string, unknown>;
  positionals: string[];
}

/**
 * Reads arguments of the everyday kinds, so that a hook need not wait for yargs to load:
 * `--name`, `--no-name`, `--name value`, `--name=value`, `-n value` and positionals.
 * For anything else, help and every mistake included, it returns undefined and yargs takes over.
 */
export function parsePlainArguments(args: string[], command: Command): ParsedArguments | undefined {
  const names = new Map<string, string>();
  for (const [name, { alias }] of Object.entries(command.flags)) {
    names.set(`--${toKebabCase(name)}`, name);
    if (alias) names.set(`-${alias}`, name);
  }

  const flags: Record<string, unknown> = {};
  const positionals: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (argument === "--") {
      positionals.push(...args.slice(index + 1));
      break;
    }
    if (argument === "help") return undefined;
    if (argument === "-" || !argument.startsWith("-")) {
      positionals.push(argument);
      continue;
    }

    const [, spelling, attached] = /^(--[^=]*)=(.*)$/s.exec(argument) ?? ["", argument];
    const name = names.get(spelling) ?? names.get(spelling.replace(/^--no-/, "--"));
    if (name === undefined) return undefined;
    const flag = command.flags[name];

    if (flag.type === "boolean") {
      if (attached !== undefined || /^(true|false)$/.test(args[index + 1])) return undefined;
      flags[name] = names.has(spelling);
      continue;
    }
    const value = names.has(spelling) ? plainValue(attached ?? args[++index], flag) : undefined;
    if (value === undefined) return undefined;
    flags[name] = flag.repeatable ? [...((flags[name] as unknown[]) ?? []), value] : value;
  }
  return { flags, positionals };
}

function plainValue(text: string | undefined, flag: Flag): string | number | undefined {
  if (!text || /^[-"']/.test(text)) return undefined;
  if (flag.type === "number") return /^\d+$/.test(text) ? Number(text) : undefined;
  return flag.choices?.includes(text) === false ? undefined : text;
}
