import manifest from "../../../package.json" with { type: "json" };
import { readInput as readProgram } from "../../engine/javascript/minify/input/input.ts";
import { toSources } from "../../engine/javascript/minify/input/sources.ts";
import { minify } from "../../engine/javascript/minify/minify.ts";
import { locateWarnings } from "../../engine/javascript/minify/warnings.ts";
import type { MinifyOptions } from "../../engine/javascript/minify/options.ts";
import { OptionError } from "../../engine/option-rules.ts";
import { toEstree } from "../../engine/javascript/syntax/estree/export.ts";
import { parseSource } from "../../engine/javascript/syntax/parse.ts";
import { saveFile } from "../../support/save-file.ts";
import { printable } from "../../support/terminal.ts";
import { UserError } from "../../support/user-error.ts";
import { count } from "../../support/words.ts";
import { isObject } from "../../uglify/files.ts";
import { writeNameCache } from "../../uglify/name-cache.ts";
import { findScopeWarnings } from "../../uglify/scope-warnings.ts";
import { printWarnings } from "../../uglify/warnings.ts";
import type { RawCommand } from "../command.ts";
import { printError } from "../errors.ts";
import { withCodeFrames } from "../input.ts";
import { writeOutput } from "../output.ts";
import { describeFlags, Flags } from "../uglify/flags.ts";
import { readInputs } from "../uglify/inputs.ts";
import { readInputMap, readSourceMapFlags, wantsSourceMap } from "../uglify/source-map-flags.ts";
import { readStageFlags, toMinifyOptions } from "../uglify/stage-flags.ts";

const VERSION = `jscheck ${manifest.version}, standing in for uglify-js 2.8.29\n`;

/** `jscheck uglify …` */
export const command: RawCommand = {
  async runRaw(args) {
    try {
      const flags = new Flags(args);
      if (flags.has("help")) await writeOutput(describeFlags());
      else if (flags.has("version")) await writeOutput(VERSION);
      else await uglify(flags);
      return 0;
    } catch (error) {
      printError(error instanceof OptionError ? new UserError({ problem: error.message }) : error);
      // UglifyJS 2 has one code for every failure.
      return 1;
    }
  },
};

async function uglify(flags: Flags): Promise<void> {
  const started = performance.now();
  const stages = readStageFlags(flags);
  const inputMap = readInputMap(flags);
  const { set, list } = await readInputs(flags, inputMap);
  const options: MinifyOptions = {
    ...toMinifyOptions(flags, stages, set.texts),
    sourceMap: wantsSourceMap(flags) && readSourceMapFlags(flags, set, inputMap),
  };

  const read = performance.now();
  const { code, map, warnings } = withCodeFrames(list, () => minify(set.texts, options));
  const minified = performance.now();
  if (flags.has("lint")) lint(set.texts, options);
  if (!isObject(stages.compress) || stages.compress.warnings) printWarnings(warnings);

  // The cache goes first: output whose names it does not know would not fit the next run's.
  if (options.nameCache) writeNameCache(flags.get("name-cache")!, options.nameCache);
  const mapFile = flags.get("source-map");
  if (mapFile !== undefined && !flags.has("source-map-inline")) saveFile(mapFile, map!);
  const result = flags.has("dump-spidermonkey-ast") ? dumpTree(code, flags.has("expr")) : code;
  const output = flags.get("output");
  if (output === undefined) await writeOutput(`${result}\n`);
  else saveFile(output, result);

  if (flags.has("verbose")) {
    for (const { name, text } of list) printSize(`Read ${name}`, text);
    printSize(`Wrote ${output ?? "stdout"}`, result);
  }
  if (flags.has("stats")) {
    printTimings(list.length, {
      read: read - started,
      "parse, compress, mangle and generate": minified - read,
      write: performance.now() - minified,
    });
  }
}

function lint(texts: Record<string, string>, { expression, bareReturns }: MinifyOptions): void {
  const sources = toSources(Object.entries(texts));
  const { program } = readProgram(sources, { expression, bareReturns });
  printWarnings(locateWarnings(findScopeWarnings(program), sources));
}

function dumpTree(code: string, isExpression: boolean): string {
  const text = isExpression ? `(${code}\n)` : code;
  const tree = toEstree(parseSource(text, { allowTopLevelReturn: true }).program, text);
  try {
    // ESTree's way to write a value that JSON lacks: the literal's `bigint` holds the digits.
    return JSON.stringify(tree, (_, value) => (typeof value === "bigint" ? null : value), 2);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UserError({ problem: "The tree is too deep or too large to print as JSON." });
  }
}

function printSize(action: string, text: string): void {
  process.stderr.write(`INFO: ${printable(action)}: ${Buffer.byteLength(text)} bytes\n`);
}

function printTimings(fileCount: number, milliseconds: Record<string, number>): void {
  const rows = Object.entries(milliseconds).map(([step, time]) => {
    return `- ${step}: ${(time / 1000).toFixed(3)}s\n`;
  });
  process.stderr.write(`Timing for ${count(fileCount, "file")}:\n${rows.join("")}`);
}
