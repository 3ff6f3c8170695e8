import { COMMANDS } from "./command-list.ts";
import { command as check } from "./commands/check.ts";
import { parsePlainArguments } from "./plain-arguments.ts";
import { checkPositionals, readFlagVariables } from "./usage.ts";

async function dispatch(argv: string[]): Promise<number> {
  if (argv[0] === "--get-yargs-completions") {
    return (await import("./commands/completion.ts")).complete(argv, check);
  }
  const name = Object.hasOwn(COMMANDS, argv[0]) ? argv[0] : undefined;
  const command = name === undefined ? check : (await COMMANDS[name].load()).command;
  const args = name === undefined ? argv : argv.slice(1);
  if ("runRaw" in command) return command.runRaw(args);

  const parsed =
    parsePlainArguments(args, command) ??
    (await (await import("./full-arguments.ts")).parseAllArguments(args, command, name));
  if (!parsed) return 0;
  checkPositionals(parsed.positionals, command, name);

  const variables = readFlagVariables(command, process.env);
  return command.run({
    flags: { ...variables, ...parsed.flags } as Record<string, string>,
    positionals: parsed.positionals,
    fromEnvironment: new Set(Object.keys(variables).filter((flag) => !(flag in parsed.flags))),
  });
}

dispatch(process.argv.slice(2))
  .catch(async (error: unknown) => (await import("./errors.ts")).printError(error))
  .then((exitCode) => (process.exitCode = exitCode));
