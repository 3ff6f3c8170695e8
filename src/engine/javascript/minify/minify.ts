import { OptionError } from "../../option-rules.ts";
import { refusingDepth } from "./depth.ts";
import { searchSmallest } from "./effort/search.ts";
import { toSources } from "./input/sources.ts";
import type { MinifyOptions, MinifyResult } from "./options.ts";
import { runPipeline } from "./pipeline.ts";
import { resolveSettings } from "./settings.ts";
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
  return refusingDepth(sources[0], () =>
    settings.effort === "max"
      ? searchSmallest(sources, settings, options.compress)
      : runPipeline(sources, settings),
  );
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
