/** Our own config: what it may hold, and the form in which the runner uses it. */
import { dirname } from "node:path";
import {
  describeExpectedValue,
  FORMAT_OPTION_RULES,
  type FormatOptionRule,
} from "../engine/format/options.ts";
import { lintSchema, readLintSettings } from "../engine/lint/settings.ts";
import {
  anyObject,
  either,
  fields,
  flag,
  OptionError,
  readOption,
  type Rule,
  text,
  texts,
  wholeNumber,
} from "../engine/option-rules.ts";
import { type CommandRule, COMMANDS_SCHEMA, readCommands } from "./commands.ts";
import { type Layer, matchOverride } from "./layer.ts";
import { ConfigError, readConfigValue } from "./read.ts";
import type { ConfigOverride, FileConfig } from "./types.ts";

export interface LoadedConfig {
  /** Absolute. */
  file: string;
  /** Absolute. Its globs are relative to this. */
  folder: string;
  ignore: string[];
  commands: CommandRule[];
  /** The top level, then each override. */
  layers: Layer[];
}

interface CheckedConfig extends FileConfig, Partial<Omit<LoadedConfig, "layers">> {
  overrides?: ConfigOverride[];
}

/** Undefined for a package.json that has no config. */
export async function loadConfig(file: string): Promise<LoadedConfig | undefined> {
  const value = await readConfigValue(file, "jscheck");
  if (value === undefined) return undefined;

  const { format, lint, overrides = [], ...others } = checkConfig(value, file);
  const folder = dirname(file);
  const layers: Layer[] = [
    { file, section: "", matches: undefined, values: { format, lint } },
    ...overrides.map(({ files, excludeFiles, ...values }, index) => {
      const matches = matchOverride(folder, files, excludeFiles);
      return { file, section: `overrides[${index}]`, matches, values };
    }),
  ];
  return { ignore: [], commands: [], ...others, file, folder, layers };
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

/** Checks a config, and holds its JSON Schema. */
export function configRule(): Rule {
  const globs = either(text, texts);
  const perFile = {
    format: described(
      either(flag, fields(formatRules())),
      "Prettier's options, over those of a Prettier config. false turns formatting off.",
    ),
    lint: described(
      either(flag, { ...anyObject, schema: lintSchema(), read: readLintSettings }),
      "Rules and global names. false turns linting off.",
    ),
  };
  const override = fields({ files: globs, excludeFiles: globs, ...perFile }, ["files"]);
  return fields({
    $schema: text,
    ignore: described(texts, "Files to skip, in the syntax of .gitignore."),
    ...perFile,
    commands: described(
      { ...anyObject, schema: COMMANDS_SCHEMA, read: readCommands },
      "Other tools to run on the selected files, by glob.",
    ),
    overrides: described(listOf(override), "Settings for some files only. Later entries win."),
  });
}

export function formatRules(): Record<string, Rule> {
  const entries = Object.entries(FORMAT_OPTION_RULES).map(([name, rule]): [string, Rule] => [
    name,
    {
      expected: describeExpectedValue(rule, undefined)!,
      accepts: (value) => describeExpectedValue(rule, value) === undefined,
      schema: { description: rule.description, ...schemaOf(rule) },
    },
  ]);
  return Object.fromEntries(entries);
}

function schemaOf(rule: FormatOptionRule): object | undefined {
  if (rule.type === "choice") return { enum: rule.choices };
  return (rule.type === "boolean" ? flag : wholeNumber(0)).schema;
}

function listOf(rule: Rule): Rule {
  return {
    expected: "a list",
    schema: { type: "array", items: rule.schema },
    accepts: Array.isArray,
    read: (value, path) =>
      (value as unknown[]).map((item, index) => readOption(rule, item, `${path}[${index}]`)),
  };
}

function described(rule: Rule, description: string): Rule {
  return { ...rule, schema: { description, ...rule.schema } };
}
