/** The pipeline: parse, compress, mangle, print. */
import { OptionError } from "../option-rules.ts";
import { compressProgram } from "./compress/compress.ts";
import { refusingDepth } from "./depth.ts";
import { emit } from "./emit.ts";
import { readInput } from "./input/input.ts";
import { toSources, type Source } from "./input/sources.ts";
import { mangleProgram } from "./mangle/mangle.ts";
import { mangleProperties, reserveQuotedProperties } from "./mangle/properties.ts";
import type { MinifyOptions, MinifyResult } from "./options.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { locateWarnings } from "./warnings.ts";
import { stripSources } from "./whitespace-only.ts";

/**
 * Minifies one text, or several by name into one output in which they share a scope. Throws a
 * SyntaxError for bad input and a TypeError for a bad option.
 */
export function minify(
  input: string | Readonly<Record<string, string>>,
  options: MinifyOptions = {},
): MinifyResult {
  const settings = resolveSettings(options);
  const sources = toSources(nameTexts(input, settings.filepath));
  if (settings.whitespaceOnly) return { ...stripSources(sources, settings), warnings: [] };
  return refusingDepth(sources[0], () => minifySources(sources, settings));
}

function minifySources(sources: Source[], settings: Settings): MinifyResult {
  const { program, comments, warnings } = readInput(sources, settings);
  const properties =
    settings.mangleProperties && reserveQuotedProperties(program, settings.mangleProperties);
  if (settings.compress) {
    warnings.push(...compressProgram(program, settings.compress, renamesEverything(settings)));
  }
  if (properties) mangleProperties(program, properties, settings.nameCache);
  if (settings.mangle) mangleProgram(program, settings.mangle, settings.nameCache);
  return {
    ...emit(program, { sources, comments }, settings),
    warnings: locateWarnings(warnings, sources),
  };
}

/** No name that the compressor may change is going to show. */
function renamesEverything({ compress, mangle, nameCache }: Settings): boolean {
  if (!compress || !mangle || nameCache !== undefined || mangle.reserved.length > 0) return false;
  const exposesTopLevel =
    !mangle.toplevel && (compress.toplevel !== false || compress.topRetain !== null);
  return !exposesTopLevel && mangle.keepFnames === false && mangle.keepClassnames === false;
}

function nameTexts(input: unknown, filepath: string | undefined): [string | undefined, string][] {
  if (typeof input === "string") return [[filepath, input]];
  const isRecord = Object.prototype.toString.call(input) === "[object Object]";
  const entries = isRecord ? Object.entries(input as object) : [];
  if (entries.length === 0 || entries.some(([, text]) => typeof text !== "string")) {
    throw new OptionError("The input must be a string of code, or an object of them by file name.");
  }
  return entries;
}
