/** What a run would make of a single path, for the commands that work on one. */
import { basename, dirname, resolve } from "node:path";
import type { Exclusion } from "../config/ignore.ts";
import type { LoadedConfig } from "../config/jscheck.ts";
import type { FileSettings } from "../config/settings.ts";
import { ConfigTree } from "../config/tree.ts";
import type { FormatterName } from "../config/types.ts";
import { createCaseQuestion } from "../git/ignored.ts";
import type { MinifyRole } from "./minify/inspect.ts";
import { formatOptionsIn } from "./options.ts";
import { isWithin, resolveLinksAbove } from "./select/choose.ts";
import { findFileExclusion } from "./select/select.ts";

export type Inspection =
  | { exclusion: Exclusion; minify: MinifyRole[] }
  | {
      exclusion?: undefined;
      /** Absolute. */
      path: string;
      settings: FileSettings;
      config: LoadedConfig | undefined;
      minify: MinifyRole[];
      remarks: ConfigTree["remarks"];
    };

/** The file need not exist. `flags` may hold Prettier's options. Rejects with a ConfigError. */
export async function inspectFile(
  file: string,
  flags: { config?: string; formatter?: FormatterName },
): Promise<Inspection> {
  const cwd = process.cwd();
  const path = resolveLinksAbove(resolve(file));
  const configs = new ConfigTree({
    root: isWithin(cwd, path) ? cwd : dirname(path),
    configFile: flags.config && resolve(flags.config),
    flags: formatOptionsIn(flags),
    formatter: flags.formatter,
    gitIgnoresCase: createCaseQuestion({ root: cwd, environment: process.env }),
  });
  const folder = await configs.folderAt(dirname(path));
  const minify = configs.loaded.some((config) => config.minify.length > 0)
    ? await (await import("./minify/inspect.ts")).findMinifyRoles(configs, path)
    : [];
  const made = minify.find(({ role }) => role === "output");
  const exclusion = made
    ? { pattern: basename(path), file: made.config, isOutput: true }
    : (folder.exclusion ?? findFileExclusion(folder, basename(path)));
  if (exclusion) return { exclusion, minify };

  const settings = (await configs.resolverFor(folder))(folder.prefix + basename(path));
  return { path, settings, config: folder.config, minify, remarks: configs.remarks };
}
