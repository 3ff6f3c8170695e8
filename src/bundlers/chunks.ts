/** What all bundlers share: from a chunk's text to the runner's `minify` task, and back. */
import { resolve } from "node:path";
import type { MinifyOptions } from "../engine/javascript/minify/options.ts";
import { MINIFY_RULES } from "../engine/javascript/minify/rules.ts";
import { resolveSettings } from "../engine/javascript/minify/settings.ts";
import { fields, OptionError, readOption, type Rule } from "../engine/option-rules.ts";
import type { BuildRequest, BuildResult } from "../runner/minify/build.ts";

const LEFT_OUT = new Map([
  ["filepath", "the bundler names the chunks"],
  ["sourceType", "the bundler's output format decides it"],
  ["bareReturns", "the bundler's output format decides it"],
  ["expression", "a chunk is a program"],
  ["sourceMap", "the bundler's own option decides it"],
  ["nameCache", "chunks are minified side by side"],
]);

export interface MinifiedChunk {
  code: string;
  /** JSON text. It leads to the chunk as it was given. */
  map: string | undefined;
  warnings: string[];
}

/** Returns the options that are set. `others` are the rules of those that are not the minifier's. */
export function checkOptions<Options>(given: object, others: Record<string, Rule> = {}): Options {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name] of entries) {
    const reason = LEFT_OUT.get(name);
    if (reason) throw new OptionError(`jscheckMinify does not take ${name}: ${reason}.`);
  }
  const rules = Object.entries(MINIFY_RULES).filter(([name]) => !LEFT_OUT.has(name));
  const rule = fields({ ...Object.fromEntries(rules), ...others });
  const options = readOption(rule, Object.fromEntries(entries), "") as object;
  resolveSettings(Object.fromEntries(Object.entries(options).filter(([name]) => !others[name])));
  return options as Options;
}

/** The chunk's name is no part of it, so that a result can serve under any name. */
export function toRequest(text: string, wantsMap: boolean, options: MinifyOptions): BuildRequest {
  const path = resolve("chunk.js");
  const map = wantsMap ? ({ mode: "hidden", includeSources: false } as const) : undefined;
  return { inputs: [{ path, text, map: false }], output: path, map, options };
}

/** Throws if the chunk could not be minified. */
export function readResult(result: BuildResult, name: string): MinifiedChunk {
  if (result.kind === "refused") throw new Error(`Cannot minify ${name}. ${result.message}`);
  if (result.kind === "unparsed") {
    const { line, column, message } = result.finding;
    throw new Error(`Cannot minify ${name}:${line}:${column}. ${message}`);
  }
  const warnings = result.warnings
    .filter(({ changesBehavior }) => changesBehavior)
    .map(({ line, column, message }) => `${name}:${line}:${column}: ${message}`);
  // What the bundler appends starts with a line break of its own.
  return { code: result.code.replace(/\n$/, ""), map: result.map, warnings };
}
