import { serveOnStandardStreams } from "../../lsp/stdio.ts";
import { checkOptions } from "../../runner/options.ts";
import { UserError } from "../../support/user-error.ts";
import { defineCommand } from "../command.ts";
import { RUN_FLAGS, toRunOptions } from "../run-flags.ts";

const { config, languages, formatter, cache, cacheDir } = RUN_FLAGS;

const FLAGS = {
  stdio: { type: "boolean", describe: "Talk over standard input and output" },
  config,
  languages,
  formatter,
  cache,
  cacheDir,
} as const;

export const command = defineCommand({
  flags: FLAGS,
  examples: [["jscheck lsp --stdio", "What an editor runs"]],
  async run(invocation) {
    if (invocation.flags.stdio === false) {
      throw new UserError({
        problem: "The language server talks only over standard input and output.",
      });
    }
    const options = toRunOptions(invocation);
    checkOptions(options);
    serveOnStandardStreams(options);
    return 0;
  },
});
