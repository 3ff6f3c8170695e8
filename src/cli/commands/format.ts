import { inferParser } from "../../engine/javascript/format/dialect.ts";
import type { FormatOptions } from "../../engine/text/options.ts";
import { languageOf } from "../../engine/javascript/syntax/language.ts";
import { refuseIfTooBig, unsafeResult } from "../../runner/check/step.ts";
import { inspectFile } from "../../runner/inspect.ts";
import { checkOptions, formatOptionsIn } from "../../runner/options.ts";
import { LimitError, Pool } from "../../runner/pool/pool.ts";
import { encodeText } from "../../support/encoding.ts";
import { UserError } from "../../support/user-error.ts";
import { defineCommand } from "../command.ts";
import { CONFIG_FLAG, FORMAT_FLAGS } from "../format-flags.ts";
import { type Input, InputError, readInput } from "../input.ts";
import { writeOutput } from "../output.ts";

const OWN_FLAGS = {
  stdinFilepath: {
    type: "string",
    describe: "The path that standard input stands for, which picks the language and the config",
  },
  config: CONFIG_FLAG,
} as const;

export const command = defineCommand<typeof OWN_FLAGS>({
  flags: { ...OWN_FLAGS, ...FORMAT_FLAGS },
  positionals: { name: "file", describe: "Standard input if there is none, or it is -", max: 1 },
  examples: [
    ["jscheck format src/app.ts", "Print the file formatted"],
    ["jscheck format --stdin-filepath src/app.ts", "Format an editor's buffer"],
  ],
  async run({ flags, positionals: [file] }) {
    checkOptions(formatOptionsIn(flags));
    const input = await readInput(file, flags.stdinFilepath);
    const path = flags.stdinFilepath ?? input.path ?? "stdin.js";
    const inspection = await inspectFile(path, flags);

    // An editor replaces its buffer with what we print, so a skipped file comes back as it is.
    const options = inspection.exclusion ? undefined : inspection.settings.format;
    const text = options ? await format(input, path, options) : input.text;
    await writeOutput(encodeText(text, input.encoding));
    return 0;
  },
});

async function format(
  { name, text }: Input,
  path: string,
  options: FormatOptions,
): Promise<string> {
  if (!options.parser && !languageOf(path) && !inferParser(path).startsWith("json")) {
    throw new UserError({
      problem: `${path} is not named like a JavaScript, TypeScript or JSON file.`,
      hint: "If it is one, say which with --parser babel, typescript or json.",
    });
  }
  try {
    refuseIfTooBig(text.length);
    const result = await new Pool(1).run("format", { path, text, options }, text.length);
    if (result.kind === "formatted") return result.text;
    if (result.kind === "refused") throw unsafeResult(result.refusal);
    const { line, column, message } = result.finding;
    throw new InputError(`${name}:${line}:${column}: ${message}`, undefined, {
      text,
      line,
      column,
    });
  } catch (error) {
    throw error instanceof LimitError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
