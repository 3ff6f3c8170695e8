import { relative } from "node:path";
import { ConfigError } from "../config/read.ts";
import { renderCodeFrame, splitLines, takeExcerpt } from "../support/code-frame.ts";
import { isSystemError } from "../support/system-error.ts";
import { createColors, printableLines, supportsColor } from "../support/terminal.ts";
import { UserError } from "../support/user-error.ts";
import { InputError } from "./input.ts";

/** Prints what a command threw, and returns the exit code that goes with it. */
export function printError(error: unknown): number {
  const colors = createColors(supportsColor(process.stderr));
  const [first, ...rest] = describe(error).map(printableLines);
  const lines = [`${colors.bold(colors.red("error"))} ${first}`, ...rest];
  if (error instanceof InputError && error.place) {
    const excerpt = takeExcerpt(splitLines(error.place.text), error.place);
    lines.splice(1, 0, renderCodeFrame(excerpt, error.place, colors));
  }
  process.stderr.write(`${lines.join("\n")}\n`);
  return error instanceof InputError ? 1 : 2;
}

function describe(error: unknown): string[] {
  if (error instanceof UserError) {
    return [error.message, error.state, error.hint].filter((line) => line !== undefined);
  }
  if (error instanceof ConfigError) {
    const heading = `${relative(process.cwd(), error.file)}: ${error.message}`;
    return error.hint ? [heading, error.hint] : [heading];
  }
  if (isSystemError(error)) return [error.message];
  return [
    "This is a bug in jscheck. Please report it with the lines below.",
    String(error instanceof Error ? error.stack : error),
  ];
}
