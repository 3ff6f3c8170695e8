/** Merges the configs that apply in a folder into the settings of each file. */
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../engine/text/options.ts";
import {
  globalsByName,
  type LintSettings,
  mergeLintSettings,
} from "../engine/javascript/lint/settings.ts";
import { PROPERTIES_OF_OPTION, type Properties, toFormatOptions } from "./editorconfig.ts";
import type { Layer } from "./layer.ts";
import {
  checkPrettierOptions,
  isForeignParser,
  namePlugins,
  readSearchFolders,
} from "./prettier.ts";
import type { FormatterName } from "./types.ts";

/** Files that the same layers apply to share one of these. A step that is off is undefined. */
export interface FileSettings {
  format: FormatOptions | undefined;
  formatter: FormatterName;
  prettier: PrettierSettings;
  lint: LintSettings | undefined;
  /** The layer that decided each of "format", "format.semi", "lint.no-eval", "globals.ga" and so on. */
  origins: ReadonlyMap<string, Origin>;
}

/** For the project's Prettier, which reads its config and .editorconfig for itself. */
export interface PrettierSettings {
  /** Absolute. */
  configFile: string | undefined;
  plugins: string[];
  /** Where Prettier 2 looks for more. Undefined leaves that to it. */
  pluginSearchDirs: string[] | undefined;
  /** The `parser` option, if it names none of ours. */
  parser: string | undefined;
  /** What those files say about this one, unchecked. */
  values: object[];
  /** What the jscheck config and the flags say. */
  overrides: Partial<FormatOptions>;
}

export type Origin = Pick<Layer, "file" | "section"> | "flag";

/** Weakest first, within each list and from one to the next. */
export interface Layers {
  editorconfig: Layer<Properties>[];
  prettier: Layer<Record<string, unknown>>[];
  jscheck: Layer[];
  flags: Partial<FormatOptions>;
  /** From a flag. */
  formatter: FormatterName | undefined;
}

/** The function takes an absolute path with forward slashes. It may throw a ConfigError. */
export function createResolver(layers: Layers): (path: string) => FileSettings {
  const { editorconfig, prettier, jscheck } = layers;
  const conditions = [editorconfig, prettier, jscheck]
    .flat()
    .flatMap(({ matches }) => matches ?? []);
  const known = new Map<string, FileSettings>();

  return (path) => {
    let signature = "";
    for (const matches of conditions) signature += matches(path) ? "1" : "0";
    let settings = known.get(signature);
    if (!settings) {
      const applies = ({ matches }: Layer<unknown>) => !matches || matches(path);
      settings = merge({
        ...layers,
        editorconfig: editorconfig.filter(applies),
        prettier: prettier.filter(applies),
        jscheck: jscheck.filter(applies),
      });
      known.set(signature, settings);
    }
    return settings;
  };
}

function merge(layers: Layers): FileSettings {
  const { editorconfig, prettier, jscheck, flags } = layers;
  const origins = new Map<string, Origin>();
  const format = { ...DEFAULT_FORMAT_OPTIONS };
  let lint: LintSettings = {};
  const overrides: Partial<FormatOptions> = {};
  const choice = { formatter: "jscheck" as FormatterName };
  const isOn = { format: true, lint: true };

  const assign = (target: object, prefix: string, values: object, origin: Origin) => {
    Object.assign(target, values);
    for (const name of Object.keys(values)) origins.set(prefix + name, origin);
  };

  const properties = Object.assign({}, ...editorconfig.map(({ values }) => values)) as Properties;
  for (const [name, value] of Object.entries(toFormatOptions(properties))) {
    const setsIt = ({ values }: Layer<Properties>) =>
      PROPERTIES_OF_OPTION[name].some((property) => property in values);
    assign(format, "format.", { [name]: value }, editorconfig.findLast(setsIt)!);
  }
  for (const layer of prettier) assign(format, "format.", checkPrettierOptions(layer), layer);
  for (const layer of jscheck) {
    const { values } = layer;
    for (const step of ["format", "lint"] as const) {
      if (values[step] !== undefined) assign(isOn, "", { [step]: values[step] !== false }, layer);
    }
    if (values.formatter) assign(choice, "", { formatter: values.formatter }, layer);
    if (typeof values.format === "object") assign(overrides, "format.", values.format, layer);
    if (typeof values.lint === "object") {
      lint = mergeLintSettings(lint, values.lint);
      for (const set of values.lint.extends ?? []) origins.set(`extends.${set}`, layer);
      for (const rule of Object.keys(values.lint.rules ?? {})) origins.set(`lint.${rule}`, layer);
      for (const name of Object.keys(globalsByName(values.lint)))
        origins.set(`globals.${name}`, layer);
    }
  }
  assign(overrides, "format.", flags, "flag");
  if (layers.formatter) assign(choice, "", { formatter: layers.formatter }, "flag");

  const { plugins, ...values } = Object.assign({}, ...prettier.map((layer) => layer.values));
  const parser: unknown = overrides.parser ?? values.parser;
  return {
    format: isOn.format ? Object.assign(format, overrides) : undefined,
    formatter: choice.formatter,
    prettier: {
      configFile: prettier.at(0)?.file,
      plugins: namePlugins(plugins),
      pluginSearchDirs: readSearchFolders(values.pluginSearchDirs),
      parser: isForeignParser(parser) ? parser : undefined,
      values: [properties, values],
      overrides,
    },
    lint: isOn.lint ? lint : undefined,
    origins,
  };
}
