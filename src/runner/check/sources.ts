import { inferParser } from "../../engine/javascript/format/dialect.ts";
import { DEFAULT_FORMAT_OPTIONS } from "../../engine/text/options.ts";
import { extensionOf, languageOf } from "../../engine/javascript/syntax/language.ts";
import { ConfigError } from "../../config/read.ts";
import type { FileSettings } from "../../config/settings.ts";
import type { Folder } from "../../config/tree.ts";
import type { GitFile } from "../../git/list.ts";
import type { RunContext } from "../context.ts";
import type { SelectedFile } from "../select/select.ts";
import type { CheckInput } from "./outcome.ts";

/** All that a verdict depends on besides the text. Files that are treated alike share one. */
export interface Treatment {
  settings: Pick<CheckInput, "options" | "format" | "lint">;
  /** For the cache. */
  context: string;
  /** The same for a file whose line endings git turns into LF. Absent if that changes nothing. */
  normalized?: Treatment;
}

/** A file to lint or format. */
export interface Source extends GitFile {
  treatment: Treatment;
}

export async function findSources(context: RunContext, files: SelectedFile[]): Promise<Source[]> {
  const sources: Source[] = [];
  const resolvers = new Map<Folder["home"], (path: string) => FileSettings>();
  const kinds = new Map<string, string>();
  const treatments = new Map<FileSettings, Map<string, Treatment | undefined>>();

  for (const { path, blob, name, folder } of files) {
    const suffix = /json$/i.test(name) ? name : name.slice(name.indexOf("."));
    let kind = kinds.get(suffix);
    if (kind === undefined) kinds.set(suffix, (kind = kindOf(name)));
    if (kind === "") continue;
    try {
      let resolve = resolvers.get(folder.home);
      if (!resolve)
        resolvers.set(folder.home, (resolve = await context.configs.resolverFor(folder)));
      const settings = resolve(folder.prefix + name);
      let byKind = treatments.get(settings);
      if (!byKind) treatments.set(settings, (byKind = new Map()));
      if (!byKind.has(kind)) byKind.set(kind, treat(context, settings, kind));
      const treatment = byKind.get(kind);
      if (treatment) sources.push({ path, blob, treatment });
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      context.results.fail(error);
    }
  }
  return sources;
}

/** All that the engine reads from a file's name. Empty for a file of another type. */
function kindOf(name: string): string {
  const language = languageOf(name);
  return language ? `${language} ${extensionOf(name)} ${inferParser(name)}` : "";
}

/** Undefined when no step applies. */
function treat({ steps, cache }: RunContext, file: FileSettings, kind: string) {
  const format = steps.has("format") && file.format !== undefined;
  const lint = steps.has("lint") && !kind.startsWith("json") ? file.lint : undefined;
  if (!format && !lint) return undefined;

  const withOptions = (options: CheckInput["options"]): Treatment => {
    const settings = { options, format, lint };
    return { settings, context: cache?.contextOf([kind, settings]) ?? "" };
  };
  const options = file.format ?? DEFAULT_FORMAT_OPTIONS;
  const treatment = withOptions(options);
  if (options.endOfLine.startsWith("cr")) {
    treatment.normalized = withOptions({ ...options, endOfLine: "lf" });
  }
  return treatment;
}
