/** One run through the stages: parse, compress, mangle, print. */
import { compressProgram } from "./compress/compress.ts";
import { emit } from "./emit.ts";
import { readInput } from "./input/input.ts";
import type { Source } from "./input/sources.ts";
import { mangleProgram } from "./mangle/mangle.ts";
import type { Namer } from "./mangle/naming/choose-names.ts";
import { mangleProperties, reserveQuotedProperties } from "./mangle/properties.ts";
import type { MinifyResult } from "./options.ts";
import { findUnescaped } from "./print/unescaped.ts";
import type { PrintSettings } from "./print/writer.ts";
import type { Settings } from "./settings.ts";
import { locateWarnings } from "./warnings.ts";

/** Choices that only the search for the smallest output makes. */
export interface Style extends Partial<Pick<PrintSettings, "preferredQuote">> {
  namer?: Namer;
}

export function runPipeline(
  sources: Source[],
  settings: Settings,
  { namer, ...spelling }: Style = {},
): MinifyResult {
  const input = readInput(sources, settings);
  const { program, comments } = input;
  const properties =
    settings.mangleProperties && reserveQuotedProperties(program, settings.mangleProperties);
  const dropped = settings.compress
    ? compressProgram(program, settings.compress, renamesEverything(settings))
    : [];
  if (properties) mangleProperties(program, properties, settings.nameCache);
  if (settings.mangle) mangleProgram(program, settings.mangle, settings.nameCache, namer);
  const unescaped = findUnescaped(program, sources, settings.output);
  return {
    ...emit(program, { sources, comments }, settings, spelling),
    warnings: locateWarnings([...input.warnings, ...dropped, ...unescaped], sources),
  };
}

/** No name that the compressor may change is going to show. */
function renamesEverything({ compress, mangle, nameCache }: Settings): boolean {
  if (!compress || !mangle || nameCache !== undefined || mangle.reserved.length > 0) return false;
  const exposesTopLevel =
    !mangle.toplevel && (compress.toplevel !== false || compress.topRetain !== null);
  return !exposesTopLevel && mangle.keepFnames === false && mangle.keepClassnames === false;
}
