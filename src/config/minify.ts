/** The `minify` key of our config. */
import { posix } from "node:path";
import { holdsFunction, type MinifyOptions } from "../engine/javascript/minify/options.ts";
import { MINIFY_RULES } from "../engine/javascript/minify/rules.ts";
import { resolveSettings } from "../engine/javascript/minify/settings.ts";
import * as rules from "../engine/option-rules.ts";
import type { MapConfig, MinifyConfig } from "./types.ts";

export interface MinifyEntry {
  /** Paths and globs, relative to the config's folder. */
  inputs: string[];
  /** A path, which may hold {dir}, {name} and {ext}. */
  output: string;
  map: MapRequest | undefined;
  budget: Partial<Record<"raw" | "gzip" | "brotli", number>> | undefined;
  precompress: Compression[];
  options: MinifyOptions;
}

const COMPRESSIONS = ["gzip", "brotli"] as const;

export type Compression = (typeof COMPRESSIONS)[number];

export type MapRequest = MapConfig & Required<Pick<MapConfig, "mode">>;

export const MAP_MODES = ["external", "inline", "hidden"] as const;

/** What `--minify` does, and an entry that gives only its input. */
export const DEFAULT_ENTRY: MinifyEntry = {
  inputs: [],
  output: "{dir}/{name}.min.{ext}",
  map: undefined,
  budget: undefined,
  precompress: [],
  options: {},
};

const { either, exactly, fields, flag, OptionError, readOption, text, texts } = rules;

const BYTES_PER_UNIT: Record<string, number> = { b: 1, kb: 1e3, mb: 1e6, kib: 1024, mib: 2 ** 20 };
const SIZE = /^(\d+(?:\.\d+)?) ?([kKmM]i?)?[bB]$/;

const size = either(rules.wholeNumber(0), {
  expected: 'a size such as "12 kB" or "1.5 MiB"',
  schema: { type: "string", pattern: SIZE.source },
  accepts: (value) => typeof value === "string" && SIZE.test(value),
  read(value) {
    const [, amount, prefix = ""] = SIZE.exec(value as string)!;
    return Math.round(Number(amount) * BYTES_PER_UNIT[`${prefix.toLowerCase()}b`]);
  },
});

const compression = exactly(...COMPRESSIONS);

const compressions: rules.Rule = {
  expected: 'a list of "gzip" and "brotli"',
  schema: { type: "array", items: compression.schema },
  accepts: (value) => Array.isArray(value) && value.every((item) => compression.accepts(item)),
};

/** An output depends on its inputs and its entry alone, so there is no name cache. */
const LEFT_OUT = ["filepath", "nameCache"];

const entryFields = fields(
  {
    ...Object.fromEntries(Object.entries(MINIFY_RULES).filter(([key]) => !LEFT_OUT.includes(key))),
    input: either(text, texts),
    output: text,
    print: MINIFY_RULES.output,
    sourceMap: either(
      flag,
      exactly(...MAP_MODES),
      fields({ mode: exactly(...MAP_MODES), root: text, url: text, includeSources: flag }),
    ),
    precompress: compressions,
    budget: fields({ raw: size, gzip: size, brotli: size }),
  },
  ["input"],
);

export const MINIFY_ENTRY: rules.Rule = { ...entryFields, read: readEntry };

function readEntry(value: unknown, path: string): MinifyEntry {
  const { input, output, print, sourceMap, budget, precompress, ...others } = readOption(
    entryFields,
    value,
    path,
  ) as MinifyConfig;
  const entry = {
    inputs: [input].flat(),
    output: output ?? DEFAULT_ENTRY.output,
    map: toMapRequest(sourceMap),
    budget: budget as MinifyEntry["budget"],
    precompress: COMPRESSIONS.filter((kind) => precompress?.includes(kind)),
    options: { ...others, ...(print && { output: print }) },
  };
  resolveSettings(entry.options);
  const fault = findPathFault(entry) ?? findOptionFault(entry);
  if (fault !== undefined) throw new OptionError(`The entry ${path} ${fault}.`);
  return entry;
}

function toMapRequest(given: MinifyConfig["sourceMap"]): MapRequest | undefined {
  if (typeof given === "string") return { mode: given };
  return given ? { mode: "external", ...(given !== true && given) } : undefined;
}

function findPathFault({ inputs, output }: MinifyEntry): string | undefined {
  if (inputs.includes("") || inputs.every((input) => input.startsWith("!"))) return "has no input";
  const absolute = [...inputs, output].find((path) => /^([/\\]|[A-Za-z]:[/\\])/.test(path));
  if (absolute) return `has the absolute path ${absolute}. Give it from the config's folder`;

  const unknown = /\{(?!(?:dir|name|ext)\})[^}]*\}?/.exec(output)?.[0];
  if (unknown) return `has ${unknown} in its output, which takes {dir}, {name} and {ext}`;
  if (/(^|\/)\.{0,2}$/.test(output)) return "needs a file name at the end of its output";
  if (/^\{dir\}\/\{name\}\.(js|\{ext\})$/.test(posix.normalize(output))) {
    return "would overwrite its inputs. Give it an output such as {dir}/{name}.min.js";
  }
  return undefined;
}

function findOptionFault({ options, map }: MinifyEntry): string | undefined {
  if (map?.url !== undefined && map.mode !== "external") {
    return "has a source map url, which only an external map uses";
  }
  if (!holdsFunction(options)) return undefined;
  return "holds a function, whose answers cannot be cached. Use a regular expression";
}
