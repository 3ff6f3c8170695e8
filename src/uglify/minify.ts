import { minify as minifyCode } from "../engine/javascript/minify/minify.ts";
import type { InputMap, SourceMapOptions } from "../engine/javascript/minify/options.ts";
import { ParseError } from "../engine/text/errors.ts";
import { expandWildcards, isObject, readText } from "./files.ts";
import { InputSet, textOfTree } from "./inputs.ts";
import { readNameCache, writeNameCache } from "./name-cache.ts";
import { describeUnknown, refuse } from "./option-table.ts";
import { translateStages } from "./stages.ts";
import type { UglifyOptions, UglifyResult } from "./types.ts";
import { printWarnings, warn } from "./warnings.ts";

const OPTION_NAMES: readonly (keyof UglifyOptions)[] = [
  "compress",
  "exportAll",
  "fromString",
  "inSourceMap",
  "mangle",
  "mangleProperties",
  "nameCache",
  "outFileName",
  "outSourceMap",
  "output",
  "parse",
  "sourceMapIncludeSources",
  "sourceMapInline",
  "sourceMapUrl",
  "sourceRoot",
  "spidermonkey",
  "warnings",
  "wrap",
];

/**
 * UglifyJS 2's `minify`. `files` is a file name or a list of them. With `fromString` it is code, a
 * list of code, or an object of code by name; with `spidermonkey`, an ESTree program.
 */
export function minify(
  files: string | readonly string[] | object,
  options?: UglifyOptions | null,
): UglifyResult {
  const given = options ?? {};
  warnOfUnknown("an option of minify", given, OPTION_NAMES);
  warnOfUnknown("a parse option of minify", given.parse ?? {}, ["bare_returns"]);
  const { compress = true, mangle = true, nameCache: cacheFile } = given;

  const inputs = collectInputs(files, given);
  const nameCache = cacheFile ? readNameCache(cacheFile) : undefined;
  const stages = { ...given, compress, mangle };

  try {
    const { code, map, warnings } = minifyCode(inputs.texts, {
      ...translateStages(stages, inputs.texts, nameCache, refuse),
      wrap: given.wrap ? { name: given.wrap, exportAll: Boolean(given.exportAll) } : undefined,
      bareReturns: given.parse?.bare_returns ? true : undefined,
      sourceMap: wantsSourceMap(given) && translateSourceMap(given, inputs),
    });
    if ((isObject(compress) ? compress.warnings : undefined) ?? given.warnings)
      printWarnings(warnings);
    if (nameCache) writeNameCache(cacheFile!, nameCache);
    return { code, map: map ?? null };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const filename = inputs.nameOf(error.filepath ?? "");
    throw Object.assign(error, { filename, col: error.column - 1, pos: error.offset });
  }
}

/** UglifyJS 2 lets them pass, and build plugins hand it their own options. */
function warnOfUnknown(kind: string, given: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(given)) {
    if (value && !known.includes(name)) warn(describeUnknown(kind, name, known));
  }
}

function collectInputs(files: unknown, options: UglifyOptions): InputSet {
  const inputs = new InputSet();
  if (options.spidermonkey) {
    inputs.add("?", textOfTree(files, wantsSourceMap(options)));
    return inputs;
  }
  for (const [index, item] of [files].flat().entries()) {
    // UglifyJS 2 names pieces of code by their place in the list, and the first one "?".
    const named = isObject(item) ? item : { [index || "?"]: item };
    for (const [name, value] of Object.entries(named)) {
      if (typeof value !== "string") refuse("minify takes file names, or code with fromString.");
      if (options.fromString) inputs.add(name, value);
      else for (const path of expandWildcards(value)) inputs.add(path, readText(path));
    }
  }
  if (Object.keys(inputs.texts).length === 0) inputs.add("?", "");
  return inputs;
}

function wantsSourceMap({ outSourceMap, sourceMapInline }: UglifyOptions): boolean {
  return Boolean(outSourceMap || sourceMapInline);
}

function translateSourceMap(options: UglifyOptions, inputs: InputSet): SourceMapOptions {
  const { inSourceMap, sourceMapUrl } = options;
  const mapName = typeof options.outSourceMap === "string" && options.outSourceMap;
  if (inSourceMap === "inline") inputs.warnOfMissingInlineMaps();
  const isFileName = typeof inSourceMap === "string" && inSourceMap !== "inline";
  return {
    file: options.outFileName || (mapName ? mapName.replace(/\.map$/i, "") : null),
    root: options.sourceRoot || null,
    url: options.sourceMapInline ? "inline" : sourceMapUrl !== false && (sourceMapUrl || mapName),
    includeSources: Boolean(options.sourceMapIncludeSources),
    inputMap: isFileName ? readText(inSourceMap) : ((inSourceMap || null) as InputMap | null),
    renameSource: (key) => inputs.nameOf(key) ?? key,
  };
}
