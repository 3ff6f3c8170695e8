import type { MinifyWarning } from "../engine/javascript/minify/options.ts";
import { printable } from "../support/terminal.ts";

export function warn(message: string): void {
  process.stderr.write(`WARN: ${printable(message)}\n`);
}

/** In UglifyJS 2's form, where columns count from 0. */
export function printWarnings(warnings: readonly MinifyWarning[]): void {
  for (const { message, file, line, column } of warnings) {
    warn(`${message} [${file}:${line},${column - 1}]`);
  }
}
