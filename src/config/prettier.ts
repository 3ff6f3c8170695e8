import { dirname } from "node:path";
import {
  DEFAULT_FORMAT_OPTIONS,
  FORMAT_OPTION_RULES,
  type FormatOptions,
  IRRELEVANT_PRETTIER_OPTIONS,
} from "../engine/text/options.ts";
import { describeMisfit } from "../engine/option-rules.ts";
import { nearestName } from "../engine/suggest.ts";
import { type Layer, matchOverride } from "./layer.ts";
import { ConfigError, readConfigValue } from "./read.ts";

export interface PrettierConfig {
  /** Their values are unchecked: an override may be for a language that is not ours. */
  layers: Layer<Record<string, unknown>>[];
  /** What the user should know about the config as a whole. */
  remarks: string[];
}

const OTHER_KEYS = [
  ...IRRELEVANT_PRETTIER_OPTIONS,
  "$schema",
  "plugins",
  "pluginSearchDirs",
  "jsxBracketSameLine",
];

/** Undefined for a package manifest that has no config. */
export async function loadPrettierConfig(file: string): Promise<PrettierConfig | undefined> {
  let value = await readConfigValue(file, "prettier");
  if (value === undefined) return undefined;
  if (typeof value === "string") value = await readSharedConfig(value, file);
  value ||= {};
  if (typeof value !== "object") {
    throw new ConfigError(file, "A Prettier config must be an object, or the name of a module.");
  }

  const { overrides: listed, ...values } = value as Record<string, unknown>;
  const overrides = listed || [];
  if (!Array.isArray(overrides)) throw new ConfigError(file, '"overrides" must be a list.');
  const layers: PrettierConfig["layers"] = [
    { file, section: "", matches: undefined, values },
    ...overrides.map((override, index) => readOverride(file, `overrides[${index}]`, override)),
  ];
  return { layers, remarks: remarkOn(layers.map((layer) => layer.values)) };
}

async function readSharedConfig(name: string, file: string): Promise<unknown> {
  const { createRequire } = await import("node:module");
  let shared: string;
  try {
    shared = createRequire(file).resolve(name);
  } catch {
    shared = (await import("./shared-config.ts")).resolveForImport(name, file);
  }
  return readConfigValue(shared, "prettier");
}

function readOverride(file: string, section: string, override: unknown) {
  const { files, excludeFiles: excluded, options } = (override ?? {}) as Record<string, unknown>;
  const excludeFiles = excluded ?? [];
  if (!isGlobs(files) || !isGlobs(excludeFiles)) {
    throw new ConfigError(file, `${section} needs "files": a glob, or a list of globs.`);
  }
  const matches = matchOverride(dirname(file), files, excludeFiles);
  return { file, section, matches, values: { ...(options as object) } };
}

function isGlobs(value: unknown): value is string | string[] {
  return [value].flat().every((item) => typeof item === "string");
}

/** An unknown option does not stop Prettier, and may belong to a plugin, so it does not stop us. */
function remarkOn(sections: Record<string, unknown>[]): string[] {
  if (sections.some(({ plugins }) => namePlugins(plugins).length > 0)) return [];
  const known = [...Object.keys(FORMAT_OPTION_RULES), ...OTHER_KEYS];
  const unknown = new Set(sections.flatMap(Object.keys).filter((key) => !known.includes(key)));
  return [...unknown].map((key) => {
    const nearest = nearestName(key, known);
    return `The unknown option "${key}" has no effect.${nearest ? ` Did you mean ${nearest}?` : ""}`;
  });
}

/** A config in JavaScript may hold a plugin itself, or its URL. */
export function namePlugins(plugins: unknown): string[] {
  return [plugins ?? []]
    .flat()
    .map((plugin) =>
      typeof plugin === "string" || plugin instanceof URL ? `${plugin}` : "one in the config",
    );
}

/** For people: the package of a plugin that a config has resolved to a path. */
export function describePlugin(plugin: string): string {
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(plugin.replaceAll("\\", "/"))?.[1] ?? plugin;
}

/** `false` turns the search off, and an empty list leaves it as it is. */
export function readSearchFolders(value: unknown): string[] | undefined {
  if (value === false) return [];
  return Array.isArray(value) && value.length > 0 ? value.map(String) : undefined;
}

/** Such as "vue", or a plugin's. */
export function isForeignParser(parser: unknown): parser is string {
  return typeof parser === "string" && !FORMAT_OPTION_RULES.parser.accepts(parser);
}

/** The options of a layer that applies to one of our files. */
export function checkPrettierOptions(
  layer: Layer<Record<string, unknown>>,
): Partial<FormatOptions> {
  const options: Record<string, unknown> = {};
  for (const [name, rule] of Object.entries(FORMAT_OPTION_RULES)) {
    const value = layer.values[name];
    if (value === undefined || value === null || (name === "parser" && isForeignParser(value))) {
      // An empty value takes back what an earlier layer has set.
      if (name in layer.values) options[name] = DEFAULT_FORMAT_OPTIONS[name as keyof FormatOptions];
      continue;
    }
    if (!rule.accepts(value)) throw new ConfigError(layer.file, describeMisfit(rule, value, name));
    options[name] = value;
  }
  // The option's old name, which Prettier still obeys.
  if (layer.values.jsxBracketSameLine === true) options.bracketSameLine = true;
  return options;
}
