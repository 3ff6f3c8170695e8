/** The whole grammar, through yargs: help, completion, rarer spellings and usage errors. */
import yargs, { type Argv } from "yargs";
import manifest from "../../package.json" with { type: "json" };
import { nearestName } from "../engine/suggest.ts";
import { UserError } from "../support/user-error.ts";
import { toKebabCase } from "../support/words.ts";
import { COMMANDS } from "./command-list.ts";
import type { Command, Flag } from "./command.ts";
import type { ParsedArguments } from "./plain-arguments.ts";
import { helpHint } from "./usage.ts";

/** `name` is undefined for the main command. Resolves to undefined after help or the version. */
export async function parseAllArguments(
  args: string[],
  command: Command,
  name: string | undefined,
): Promise<ParsedArguments | undefined> {
  const parser = describeCommand(yargs(args), command, name)
    .strictOptions()
    .fail((message, error) => {
      throw message ? usageError(message, command, name) : error;
    });
  const parsed = await parser.parseAsync();
  if (parsed.help || parsed.version) return undefined;

  const flags: Record<string, unknown> = {};
  for (const [key, flag] of Object.entries(command.flags)) {
    const value = parsed[toKebabCase(key)];
    if (value === undefined) continue;
    const values = [value].flat();
    if (values.some((item) => typeof item !== flag.type || Number.isNaN(item))) {
      const expected = flag.type === "number" ? "a number" : "a value";
      throw usageError(`--${toKebabCase(key)} takes ${expected}.`, command, name);
    }
    flags[key] = flag.repeatable ? values : values.at(-1);
  }
  return { flags, positionals: parsed._.map(String) };
}

export function describeCommand(parser: Argv, command: Command, name: string | undefined): Argv {
  parser
    .scriptName("jscheck")
    .locale("en")
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .exitProcess(false)
    .wrap(Math.min(100, process.stdout.columns || 100))
    .usage(usageOf(command, name))
    .version(manifest.version)
    .help()
    .alias("help", "h");
  for (const [key, flag] of Object.entries(command.flags)) {
    parser.option(toKebabCase(key), toOption(flag));
  }
  // They are only listed here: a command is recognised before yargs is loaded.
  for (const [key, { summary }] of Object.entries(name === undefined ? COMMANDS : {})) {
    parser.command(key, summary);
  }
  for (const [example, explanation] of command.examples ?? []) parser.example(example, explanation);
  return parser;
}

function toOption({ type, describe, alias, choices, optionalValue, group }: Flag) {
  const requiresArg = type !== "boolean" && !optionalValue;
  return { type, describe, alias, choices, group, requiresArg };
}

function usageOf({ positionals }: Command, name: string | undefined): string {
  const label = positionals && `${positionals.name}${positionals.max === 1 ? "" : "…"}`;
  const operands = label && (positionals.min ? `<${label}>` : `[${label}]`);
  const paragraphs = [
    ["Usage: jscheck", name, "[options]", operands].filter(Boolean).join(" "),
    `${name === undefined ? manifest.description : COMMANDS[name].summary}.`,
  ];
  if (positionals) paragraphs.push(`${positionals.name}: ${positionals.describe}`);
  return paragraphs.join("\n\n");
}

function usageError(message: string, command: Command, name: string | undefined): UserError {
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(message)?.[1];
  if (unknown === undefined) return new UserError({ problem: message, hint: helpHint(name) });

  const known = [...Object.keys(command.flags).map(toKebabCase), "help", "version"];
  const nearest = nearestName(unknown, known);
  return new UserError({
    problem: `Unknown flag ${unknown.length === 1 ? "-" : "--"}${unknown}.`,
    hint: nearest === undefined ? helpHint(name) : `Did you mean --${nearest}?`,
  });
}
