/** From lint-staged's config to `commands`. Patterns mean the same in both. */
import { join } from "node:path";
import { readCommands } from "../../config/commands.ts";
import type { CommandConfig } from "../../config/types.ts";
import { OptionError } from "../../engine/option-rules.ts";
import { isChecker } from "./checkers.ts";
import { type PrettierCall, readPrettierCall } from "./formatting/call.ts";
import { readCall, resolveScript } from "./hook/script.ts";

type Command = Extract<CommandConfig, object> & { run: string };

export interface Conversion {
  commands: Record<string, Command | Command[]>;
  /** Prettier's entries. Those that jscheck can stand in for are not among the commands. */
  prettier: (PrettierCall & { pattern: string })[];
  /** The patterns that have something left which only a person can convert. */
  leftOver: string[];
}

interface Task {
  run: string;
  passFiles: boolean;
}

/** `scripts` are those of the package.json, which a command may run. */
export async function convertLintStaged(
  config: object,
  scripts: Record<string, string> = {},
  keepsPrettier = false,
): Promise<Conversion> {
  const conversion: Conversion = { commands: {}, prettier: [], leftOver: [] };
  // Up to version 8 the patterns could stand under this key, beside options.
  const { linters = config } = config as { linters?: object };
  for (const [pattern, value] of Object.entries(linters)) {
    const entries = await Promise.all([value].flat(Infinity).map(readEntry));
    const tasks = entries.flatMap((entry) => entry ?? []).filter(({ run }) => !isDoneByUs(run));
    const usable = tasks.filter(({ run }) => isCommand(pattern, run));
    if (entries.includes(undefined) || usable.length < tasks.length)
      conversion.leftOver.push(pattern);

    const commands = usable.flatMap((task) => {
      const call = readPrettierCall(resolveScript(task.run, scripts));
      if (call) conversion.prettier.push({ ...call, pattern });
      const isOurs = call && !keepsPrettier && call.unknown.length + call.plugins.length === 0;
      return isOurs ? [] : toCommand(task, scripts);
    });
    if (commands.length > 0)
      conversion.commands[pattern] = commands.length > 1 ? commands : commands[0];
  }
  return conversion;
}

function isDoneByUs(command: string): boolean {
  return (
    /^git\s+(add|update-index)\b/.test(command) ||
    /^jscheck( -|$)/.test(`${readCall(command).program} ${readCall(command).rest}`.trim())
  );
}

function toCommand({ run, passFiles }: Task, scripts: Record<string, string>): Command {
  const resolved = resolveScript(run, scripts);
  return {
    run,
    ...(!passFiles && { passFiles }),
    ...(isChecker(resolved) && { readOnly: true }),
    // A container mounts the real folder.
    ...(/^(docker|podman)\b/.test(readCall(resolved).program) && { isolate: false }),
    // lint-staged knows no ignore files, and a secret scanner must see everything.
    includeIgnored: true,
  };
}

function isCommand(pattern: string, run: string): boolean {
  try {
    return readCommands({ [pattern]: run }).length > 0;
  } catch (error) {
    if (error instanceof OptionError) return false;
    throw error;
  }
}

/** What could make a function treat some files differently from others. */
const DECISION =
  /\b(if|switch|filter|find|some|every|slice|length|\w*[mM]atch\w*|env|await)\b|[?<]|&&|\|\|/;

/**
 * A function is tried on two file names. It is understood if it gives the same commands without
 * them, or with both at the end. Otherwise undefined.
 */
async function readEntry(entry: unknown): Promise<Task[] | undefined> {
  if (typeof entry === "string") return [{ run: entry, passFiles: true }];
  if (typeof entry !== "function" || DECISION.test(String(entry))) return undefined;
  const names = ["first-jscheck-file", "second-jscheck-file"];
  const atEnd = new RegExp(
    `^(.*?)${names.map((name) => ` +["']?[^ "']*${name}["']?`).join("")} *$`,
  );
  try {
    const commands: unknown[] = [
      await entry(names.map((name) => join(process.cwd(), name))),
    ].flat();
    const tasks = commands.map((command) => {
      const start = atEnd.exec(command as string)?.[1];
      return { run: start ?? (command as string), passFiles: start !== undefined };
    });
    return tasks.every(({ run }) => !run.includes("-jscheck-file")) ? tasks : undefined;
  } catch {
    return undefined;
  }
}
