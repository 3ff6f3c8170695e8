/** Our own config, in the form in which the runner uses it. */
import { dirname } from "node:path";
import { isOff } from "../engine/javascript/lint/settings.ts";
import { FORMAT_OPTION_RULES } from "../engine/text/options.ts";
import { anyObject, OptionError, readOption } from "../engine/option-rules.ts";
import type { CommandRule } from "./commands.ts";
import type { Languages } from "./languages.ts";
import { type Layer, matchOverride } from "./layer.ts";
import { findLintIgnores } from "./lint-ignore.ts";
import type { MinifyEntry } from "./minify.ts";
import { ConfigError, readConfigValue } from "./read.ts";
import { configRule } from "./rules.ts";
import type { ConfigOverride, FileConfig } from "./types.ts";

export interface LoadedConfig {
  /** Absolute. */
  file: string;
  /** Absolute. Its globs are relative to this. */
  folder: string;
  ignore: string[];
  languages?: Languages;
  minify: MinifyEntry[];
  commands: CommandRule[];
  /** The top level, then each override, then each `lint.ignore`. */
  layers: Layer[];
}

interface CheckedConfig extends FileConfig, Partial<Omit<LoadedConfig, "layers">> {
  overrides?: ConfigOverride[];
}

/** Undefined for a package.json that has no config. */
export async function loadConfig(file: string): Promise<LoadedConfig | undefined> {
  const value = await readConfigValue(file, "jscheck");
  if (value === undefined) return undefined;

  const { format, formatter, lint, overrides = [], ...others } = checkConfig(value, file);
  const folder = dirname(file);
  const layers: Layer[] = [
    { file, section: "", matches: undefined, values: { format, formatter, lint } },
    ...overrides.map(({ files, excludeFiles, ...values }, index) => {
      const matches = matchOverride(folder, files, excludeFiles);
      return { file, section: `overrides[${index}]`, matches, globs: [files].flat(), values };
    }),
  ];
  for (const { values } of layers) await checkSelectorsIn(values, file);
  layers.push(...findLintIgnores(layers));
  return { ignore: [], minify: [], commands: [], ...others, file, folder, layers };
}

function checkConfig(value: unknown, file: string): CheckedConfig {
  try {
    return readOption(configRule(), value, "") as CheckedConfig;
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const keys = anyObject.accepts(value) ? Object.keys(value as object) : [];
    const stray = keys.find((key) => Object.hasOwn(FORMAT_OPTION_RULES, key));
    if (stray === undefined) throw new ConfigError(file, error.message);
    throw new ConfigError(file, `The option ${stray} belongs inside "format": { … }.`);
  }
}

async function checkSelectorsIn({ lint }: FileConfig, file: string): Promise<void> {
  if (typeof lint !== "object") return;
  const setting = lint.rules?.["no-restricted-syntax"];
  if (typeof setting !== "object" || isOff(setting)) return;
  const { checkSelectors } =
    await import("../engine/javascript/lint/rules/selectors/parse-selector.ts");
  try {
    checkSelectors(lint);
  } catch (error) {
    throw error instanceof OptionError ? new ConfigError(file, error.message) : error;
  }
}
