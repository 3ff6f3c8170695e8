/** The `commands` key of our config. */
import {
  either,
  fields,
  flag,
  mapOf,
  OptionError,
  readOption,
  text,
  type Rule,
} from "../engine/option-rules.ts";
import { BadCommand, parseCommand } from "./shell-words.ts";
import type { CommandConfig } from "./types.ts";

export interface CommandRule {
  /** Relative to the config's folder. Without a slash, it matches a file's name in any folder. */
  pattern: string;
  /** What runs without `--write`. */
  check: string;
  /** What runs with `--write`. Without it `check` does, and its changes are not fixes. */
  write: string | undefined;
  /** Whether `check` was given as such, rather than being the command that also fixes. */
  isOnlyCheck: boolean;
  passFiles: boolean;
  readOnly: boolean;
  keepGitEnvironment: boolean;
  /** Undefined leaves it to each run. */
  isolate: boolean | undefined;
  includeIgnored: boolean;
}

const commandText: Rule = {
  ...text,
  read(value, path) {
    try {
      const { program, args } = parseCommand(value as string);
      if (program === "git" && args[0] === "add") {
        throw new BadCommand("would stage unstaged edits. Leave it out: jscheck stages the fixes");
      }
    } catch (error) {
      if (error instanceof BadCommand)
        throw new OptionError(`The command at ${path} ${error.message}.`);
      throw error;
    }
    return value;
  },
};

const commandFields = fields({
  run: commandText,
  check: commandText,
  write: commandText,
  passFiles: flag,
  readOnly: flag,
  keepGitEnvironment: flag,
  isolate: flag,
  includeIgnored: flag,
});

const oneCommand = either(commandText, {
  ...commandFields,
  read(value, path) {
    const { run, check, write } = readOption(commandFields, value, path) as CommandFields;
    if (run ?? check ?? write) return value;
    throw new OptionError(`The option ${path} needs "run", "check" or "write".`);
  },
});

const commands = mapOf(
  either(oneCommand, {
    expected: "a list of those",
    schema: { type: "array", items: oneCommand.schema },
    accepts: Array.isArray,
    read: (value, path) =>
      (value as unknown[]).map((item, index) => readOption(oneCommand, item, `${path}[${index}]`)),
  }),
);

type CommandFields = Exclude<CommandConfig, string>;

export const COMMANDS_SCHEMA = commands.schema;

/** In the order they were written, which is the order they run in. Throws an OptionError. */
export function readCommands(value: unknown): CommandRule[] {
  const byPattern = readOption(commands, value, "commands") as Record<
    string,
    CommandConfig | CommandConfig[]
  >;
  return Object.entries(byPattern).flatMap(([pattern, configs]) => {
    if (pattern === "")
      throw new OptionError('A pattern in commands is empty. "*" matches every file.');
    return [configs]
      .flat()
      .map((config) => toRule(pattern, typeof config === "string" ? { run: config } : config));
  });
}

function toRule(pattern: string, { run, check, write, ...switches }: CommandFields): CommandRule {
  return {
    pattern,
    check: (check ?? run ?? write)!,
    write: write ?? run,
    isOnlyCheck: check !== undefined && check !== (write ?? run),
    passFiles: switches.passFiles ?? true,
    readOnly: switches.readOnly ?? false,
    keepGitEnvironment: switches.keepGitEnvironment ?? false,
    isolate: switches.isolate,
    includeIgnored: switches.includeIgnored ?? false,
  };
}
