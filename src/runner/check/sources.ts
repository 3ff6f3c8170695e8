import { resolve } from "node:path";
import { isCheckedByDefault, type Languages } from "../../config/languages.ts";
import { ConfigError } from "../../config/read.ts";
import type { FileSettings } from "../../config/settings.ts";
import type { Folder } from "../../config/tree.ts";
import { extensionOf, languageOf } from "../../engine/javascript/syntax/language.ts";
import { fileTypeOf, type OwnFileType } from "../../engine/languages.ts";
import { DEFAULT_FORMAT_OPTIONS } from "../../engine/text/options.ts";
import type { GitFile } from "../../git/list.ts";
import { count } from "../../support/words.ts";
import { relativeTo, type RunContext } from "../context.ts";
import { resolveLinksAbove } from "../select/choose.ts";
import type { SelectedFile } from "../select/select.ts";
import { findCoverage } from "./coverage.ts";
import type { CheckInput } from "./outcome.ts";

/** All that a verdict depends on besides the text. Files that are treated alike share one. */
export interface Treatment {
  settings: Pick<CheckInput, "type" | "options" | "templates" | "format" | "lint">;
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
  const { options, root, cwd, configs } = context;
  const sources: Source[] = [];
  const resolvers = new Map<Folder["home"], (path: string) => FileSettings>();
  const treatments = new Map<FileSettings, Map<string, Treatment | undefined>>();
  const passedOver: string[] = [];
  let named: Set<string> | undefined;
  const isNamed = (path: string) =>
    (named ??= new Set(
      options.paths?.map((given) => relativeTo(root, resolveLinksAbove(resolve(cwd, given)))),
    )).has(path);

  for (const { path, blob, name, folder } of files) {
    const languages = options.languages ?? folder.config?.languages;
    const isDefault = isCheckedByDefault(name);
    const isKnown = isDefault || fileTypeOf(name) !== undefined;
    if (!isKnown && !languages?.length) continue;
    try {
      const request = { name, languages, isNamed: !isDefault && isNamed(path) };
      // Without `languages`, the configs of a folder with nothing to check stay unread.
      const mayBeOn = isDefault || request.isNamed || languages !== undefined;
      if (mayBeOn && !resolvers.has(folder.home)) {
        resolvers.set(folder.home, await configs.resolverFor(folder));
      }
      let known: FileSettings | undefined;
      const settingsOfFile = () => (known ??= resolvers.get(folder.home)!(folder.prefix + name));
      const coverage = findCoverage({ ...request, parser: () => settingsOfFile().format?.parser });
      const { type } = coverage;
      if (!type) {
        if (coverage.reason === "off" && !languages) passedOver.push(coverage.language);
        continue;
      }
      const settings = settingsOfFile();
      // All that the engine reads from a file's name.
      const kind = `${type.parser} ${languageOf(name)} ${extensionOf(name)}`;
      let byKind = treatments.get(settings);
      if (!byKind) treatments.set(settings, (byKind = new Map()));
      if (!byKind.has(kind)) byKind.set(kind, treat(context, settings, kind, type, languages));
      const treatment = byKind.get(kind);
      if (treatment) sources.push({ path, blob, treatment });
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      // An override may give a file that we do not know a plugin's parser.
      if (isKnown) context.results.fail(error);
    }
  }
  if (passedOver.length > 0 && context.steps.has("format")) {
    context.results.notices.push({ message: describePassedOver(passedOver) });
  }
  return sources;
}

function describePassedOver(languages: string[]): string {
  const names = [...new Set(languages)].sort().join(", ");
  return `Passed over ${count(languages.length, "file")} (${names}). Set "languages" in the config: "all" formats such files too, and [] hides this line.`;
}

/** Undefined when no step applies. */
function treat(
  { steps, cache }: RunContext,
  file: FileSettings,
  kind: string,
  type: OwnFileType,
  languages: Languages | undefined,
) {
  const format = steps.has("format") && file.format !== undefined;
  const lint = steps.has("lint") && type.folder === "javascript" ? file.lint : undefined;
  if (!format && !lint) return undefined;

  const templates = languages?.length ? languages : undefined;
  const withOptions = (options: CheckInput["options"]): Treatment => {
    const settings = { type, options, templates, format, lint };
    return { settings, context: cache?.contextOf([kind, settings]) ?? "" };
  };
  const options = file.format ?? DEFAULT_FORMAT_OPTIONS;
  const treatment = withOptions(options);
  if (options.endOfLine.startsWith("cr")) {
    treatment.normalized = withOptions({ ...options, endOfLine: "lf" });
  }
  return treatment;
}
