import { beautify } from "../../engine/javascript/whitespace/beautify.ts";
import { isIndent, MAX_INDENT } from "../../engine/javascript/whitespace/options.ts";
import { encodeText } from "../../support/encoding.ts";
import { UserError } from "../../support/user-error.ts";
import { defineCommand } from "../command.ts";
import { InputError, readInput } from "../input.ts";
import { writeOutput } from "../output.ts";

/** `jscheck beautify [FILE]` */
export const command = defineCommand({
  flags: {
    indent: { type: "number", describe: `Spaces for each level, 0 to ${MAX_INDENT} (default 2)` },
    useTabs: { type: "boolean", describe: "Indent with tabs" },
    braceOnOwnLine: { type: "boolean", describe: "Put a block's opening brace on its own line" },
    newlineBeforeLineComment: { type: "boolean", describe: "Start a line before each // comment" },
    newlineBeforeBlockComment: { type: "boolean", describe: "Start a line before each /* */" },
    newlineAfterBlockComment: { type: "boolean", describe: "Start a line after each /* */" },
    stdinFilepath: { type: "string", describe: "A file name that tells the language of stdin" },
  },
  positionals: { name: "file", describe: "The code to beautify (default: stdin)", max: 1 },
  examples: [
    ["jscheck beautify app.min.js > app.js", "Make a minified bundle readable"],
    ["pbpaste | jscheck beautify --indent 4", "Re-space a snippet"],
  ],
  async run({ flags: { stdinFilepath, ...layout }, positionals: [file] }) {
    if (layout.indent !== undefined && !isIndent(layout.indent)) {
      throw new UserError({
        problem: `--indent takes a whole number from 0 to ${MAX_INDENT}, not ${layout.indent}.`,
        hint: "For tabs, pass --use-tabs.",
      });
    }
    const { text, encoding, name, path } = await readInput(file, stdinFilepath);
    try {
      const code = beautify(text, { ...layout, filepath: path ?? stdinFilepath });
      await writeOutput(encodeText(code, encoding));
    } catch (error) {
      throw error instanceof RangeError ? new InputError(`${name}: ${error.message}`) : error;
    }
    return 0;
  },
});
