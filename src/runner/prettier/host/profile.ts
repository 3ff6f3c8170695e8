/** Asks Prettier which plugins it loads, and those what they do. */
import type { KnownLanguage, Profile } from "../messages.ts";

/** What versions 2 and 3 have in common. In 2, `format` returns at once. */
export interface Prettier {
  format(text: string, options: object): string | Promise<string>;
  resolveConfig(file: string, options: object): Promise<PluginOptions | null>;
}

interface PluginOptions {
  plugins?: unknown[];
  pluginSearchDirs?: unknown;
}

interface Plugin {
  /** That of its package, or of one of Prettier's own parts. */
  name?: string;
  parsers?: object;
  printers?: object;
  languages?: {
    name: string;
    aliases?: string[];
    parsers?: string[];
    extensions?: string[];
    filenames?: string[];
  }[];
}

export async function readProfile(prettier: Prettier, config: PluginOptions): Promise<Profile> {
  // Prettier 2 loads some plugins unasked.
  const builtIn = (await listPlugins(prettier, {})).filter(
    ({ name }) => !name?.includes("plugin-"),
  );
  const added = (await listPlugins(prettier, config)).filter((plugin) => !builtIn.includes(plugin));
  return {
    languages: [...listLanguages(builtIn, false), ...listLanguages(added, true)],
    parsers: added.flatMap(({ parsers }) => Object.keys(parsers ?? {})),
    printers: added.flatMap(({ printers }) => Object.keys(printers ?? {})),
  };
}

let sighted: Plugin[] | undefined;

/** A parser is handed every plugin among its options, so one of our own takes a look. */
const VISITOR = {
  printers: { jscheck: { print: () => "" } },
  parsers: {
    jscheck: {
      astFormat: "jscheck",
      parse(...args: unknown[]) {
        sighted = (args.at(-1) as { plugins: Plugin[] }).plugins;
        throw new Error("That is all we wanted.");
      },
    },
  },
};

async function listPlugins(prettier: Prettier, config: PluginOptions): Promise<Plugin[]> {
  const { plugins, pluginSearchDirs } = config;
  sighted = undefined;
  try {
    await prettier.format("text", {
      parser: "jscheck",
      plugins: [...(plugins ?? []), VISITOR],
      ...(pluginSearchDirs !== undefined && { pluginSearchDirs }),
    });
  } catch (error) {
    if (!sighted) throw error;
  }
  return sighted!.filter((plugin) => plugin !== VISITOR);
}

function listLanguages(plugins: Plugin[], isFromPlugin: boolean): KnownLanguage[] {
  return plugins
    .flatMap(({ languages = [] }) => languages)
    .map(({ name, aliases = [], parsers = [], extensions = [], filenames = [] }) => ({
      names: [name, ...aliases, ...parsers].map((word) => word.toLowerCase()),
      parser: parsers[0],
      extensions,
      filenames,
      isFromPlugin,
    }));
}
