import { formatFile, type FormatRequest } from "../../runner/format-file.ts";
import { inspectFile } from "../../runner/inspect.ts";
import { checkOptions, formatOptionsIn } from "../../runner/options.ts";
import { LimitError, Pool } from "../../runner/pool/pool.ts";
import { encodeText } from "../../support/encoding.ts";
import { UserError } from "../../support/user-error.ts";
import { defineCommand } from "../command.ts";
import {
  CONFIG_FLAG,
  FORMAT_FLAGS,
  FORMATTER_FLAG,
  LANGUAGES_FLAG,
  readLanguages,
} from "../format-flags.ts";
import { type Input, InputError, readInput } from "../input.ts";
import { writeOutput } from "../output.ts";

const OWN_FLAGS = {
  stdinFilepath: {
    type: "string",
    describe: "The path that standard input stands for, which picks the language and the config",
  },
  config: CONFIG_FLAG,
  formatter: FORMATTER_FLAG,
  languages: { ...LANGUAGES_FLAG, describe: "Format templates in these languages, or in all" },
} as const;

export const command = defineCommand<typeof OWN_FLAGS>({
  flags: { ...OWN_FLAGS, ...FORMAT_FLAGS },
  positionals: { name: "file", describe: "Standard input if there is none, or it is -", max: 1 },
  examples: [
    ["jscheck format src/app.ts", "Print the file formatted"],
    ["jscheck format --stdin-filepath src/app.ts", "Format an editor's buffer"],
  ],
  async run({ flags, positionals: [file] }) {
    const flagged = readLanguages(flags.languages);
    checkOptions({ ...formatOptionsIn(flags), languages: flagged });
    const input = await readInput(file, flags.stdinFilepath);
    const path = flags.stdinFilepath ?? input.path ?? "stdin.js";
    const inspection = await inspectFile(path, flags);

    // An editor replaces its buffer with what we print, so a skipped file comes back as it is.
    let { text } = input;
    if (!inspection.exclusion && inspection.settings.format) {
      const languages = flagged ?? inspection.config?.languages;
      const { path: file, settings } = inspection;
      text = await format(input, path, { file, text, settings, languages });
    }
    await writeOutput(encodeText(text, input.encoding));
    return 0;
  },
});

async function format(
  { name, text }: Input,
  path: string,
  request: FormatRequest,
): Promise<string> {
  const pool = new Pool(1);
  try {
    const result = await formatFile(pool, request);
    if (result.kind === "formatted") return result.text;
    if (result.kind === "unknown") {
      throw new UserError({
        problem: `${path} is not named like a file in a language that jscheck formats.`,
        hint: "If it is one, say which with --parser, as in --parser yaml. Others need the project's Prettier.",
      });
    }
    const { line, column, message } = result.finding;
    throw new InputError(`${name}:${line}:${column}: ${message}`, undefined, {
      text,
      line,
      column,
    });
  } catch (error) {
    throw error instanceof LimitError ? new InputError(`${name}: ${error.message}`) : error;
  } finally {
    pool.close();
  }
}
