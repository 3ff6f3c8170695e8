/** From lint-staged's config to `commands`. Patterns mean the same in both. */
import { readCommands } from "../../config/commands.ts";
import { parseCommand } from "../../config/shell-words.ts";
import { OptionError } from "../../engine/option-rules.ts";
import { languageOf } from "../../engine/javascript/syntax/language.ts";

export interface Conversion {
  commands: Record<string, string | string[]>;
  /** The patterns that have something left which only a person can convert. */
  leftOver: string[];
}

const DONE_BY_JSCHECK = /^git\s+add\b|(^|[\s/])jscheck(\s+-|$)/;

export function convertLintStaged(config: object): Conversion {
  const commands = new Map<string, string[]>();
  const leftOver = new Set<string>();
  // Up to version 8 the patterns could stand under this key, beside options.
  const { linters = config } = config as { linters?: object };
  for (const [pattern, value] of Object.entries(linters)) {
    for (const command of [value].flat(Infinity) as unknown[]) {
      if (typeof command === "string" && DONE_BY_JSCHECK.test(command)) continue;
      if (!isStatic(pattern, command)) {
        leftOver.add(pattern);
        continue;
      }
      const remaining = isPlainPrettier(command) ? withoutOurFiles(pattern) : pattern;
      if (remaining) commands.set(remaining, [...(commands.get(remaining) ?? []), command]);
    }
  }
  const entries = [...commands].map(
    ([pattern, list]) => [pattern, list.length > 1 ? list : list[0]] as const,
  );
  return { commands: Object.fromEntries(entries), leftOver: [...leftOver] };
}

function isStatic(pattern: string, command: unknown): command is string {
  try {
    return typeof command === "string" && readCommands({ [pattern]: command }).length > 0;
  } catch (error) {
    if (error instanceof OptionError) return false;
    throw error;
  }
}

/** Prettier with no option that bears on its output, which is then ours. */
function isPlainPrettier(command: string): boolean {
  const { program, args } = parseCommand(command);
  const runner = /^((npx|bunx|yarn|pnpm)( exec| run| --no| --no-install| --)* )?/;
  const call = [program, ...args].join(" ").replace(runner, "");
  return /^prettier( (--write|-w|--check|-c|--list-different|-l|--ignore-unknown|-u|--cache|--log-?level[ =]\w+))*$/.test(
    call,
  );
}

/** `*.{js,css,md}` => `*.{css,md}`. Undefined when nothing is left. */
function withoutOurFiles(pattern: string): string | undefined {
  if (/^(\*\*\/)?\*$/.test(pattern)) return "!*.{js,mjs,cjs,jsx,ts,mts,cts,tsx,json,jsonc}";
  const [, stem, list] = /^(.*)\.(\w+|\{[\w,]+\}|[@+]?\([\w|]+\))$/.exec(pattern) ?? [];
  if (list === undefined) return pattern;
  const others = list.match(/\w+/g)!.filter((extension) => !languageOf(`.${extension}`));
  if (others.length === 0) return;
  return `${stem}.${others.length > 1 ? `{${others.join(",")}}` : others[0]}`;
}
