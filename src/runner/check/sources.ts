import { join } from "node:path";
import { isCheckedByDefault, isLintedComponent, type Languages } from "../../config/languages.ts";
import { ConfigError } from "../../config/read.ts";
import type { FileSettings } from "../../config/settings.ts";
import type { Folder } from "../../config/tree.ts";
import { extensionOf, languageOf } from "../../engine/javascript/syntax/language.ts";
import { fileTypeOf, type OwnFileType } from "../../engine/languages.ts";
import { DEFAULT_FORMAT_OPTIONS } from "../../engine/text/options.ts";
import type { GitFile } from "../../git/list.ts";
import { UserError } from "../../support/user-error.ts";
import { count } from "../../support/words.ts";
import type { RunContext } from "../context.ts";
import type { Route } from "../prettier/route.ts";
import { isNamedByPath } from "../select/choose.ts";
import type { SelectedFile } from "../select/select.ts";
import { findCoverage } from "./coverage.ts";
import type { CheckInput } from "./outcome.ts";

/** All that a verdict depends on besides the text. Files that are treated alike share one. */
export interface Treatment {
  settings: Pick<CheckInput, "type" | "options" | "templates" | "format" | "lint" | "withEdits">;
  file: FileSettings;
  /** Present if the project's Prettier has a say. */
  route: Route | undefined;
  /** For the cache. */
  context: string;
  /** The same for a file whose line endings git turns into LF. Absent if that changes nothing. */
  normalized?: Treatment;
}

/** A file to lint or format. */
export interface Source extends GitFile {
  folder: Folder;
  treatment: Treatment;
}

export async function findSources(context: RunContext, files: SelectedFile[]): Promise<Source[]> {
  const { options, root, configs, pool, cache } = context;
  const sources: Source[] = [];
  const resolvers = new Map<Folder["home"], (path: string) => FileSettings>();
  const treatments = new Map<FileSettings, Map<string, Treatment | undefined>>();
  const passedOver: PassedOver[] = [];

  for (const { path, blob, name, folder } of files) {
    const languages = options.languages ?? folder.config?.languages;
    const isDefault = isCheckedByDefault(name);
    const isKnown = isDefault || fileTypeOf(name) !== undefined;
    if (!isKnown && !languages?.length) continue;
    try {
      const request = { name, languages, isNamed: !isDefault && isNamedByPath(context, path) };
      // Without `languages`, the configs of a folder with nothing to check stay unread.
      const mayBeOn = isDefault || request.isNamed || languages !== undefined;
      if (mayBeOn && !resolvers.has(folder.home)) {
        resolvers.set(folder.home, await configs.resolverFor(folder));
      }
      let known: FileSettings | undefined;
      const settingsOfFile = () => (known ??= resolvers.get(folder.home)!(folder.prefix + name));
      const coverage = findCoverage({ ...request, settings: settingsOfFile });
      const { type } = coverage;
      const mayNeedPrettier = type
        ? settingsOfFile().formatter === "project"
        : coverage.reason === "unknown" && !!languages?.length;
      let route: Route | undefined;
      if (mayNeedPrettier && context.steps.has("format")) {
        context.router ??= new (await import("../prettier/route.ts")).Router(pool, cache);
        const file = join(root, path);
        route = await context.router.route({ file, type, settings: settingsOfFile(), languages });
      }
      const isScript = type?.folder === "javascript" || isLintedComponent(name, languages);
      if (!type && !route && !isScript) {
        if (coverage.reason === "off" && !languages) {
          passedOver.push({ path, folder, language: coverage.language });
        }
        continue;
      }
      const settings = settingsOfFile();
      const kind = describeKind(folder.prefix, name, type, route);
      let byKind = treatments.get(settings);
      if (!byKind) treatments.set(settings, (byKind = new Map()));
      if (!byKind.has(kind)) {
        byKind.set(
          kind,
          treat(context, { file: settings, kind, type, route, isScript, languages }),
        );
      }
      const treatment = byKind.get(kind);
      if (treatment) sources.push({ path, blob, folder, treatment });
    } catch (error) {
      if (!(error instanceof ConfigError || error instanceof UserError)) throw error;
      // A broken config is nothing to a file that nobody would format.
      if (isKnown || error instanceof UserError) context.results.fail(error);
    }
  }
  const unchecked = context.steps.has("format") ? await dropCommandFiles(root, passedOver) : [];
  if (unchecked.length > 0) {
    const message = describePassedOver(unchecked.map(({ language }) => language));
    context.results.notices.push({ message });
  }
  return sources;
}

type PassedOver = Pick<SelectedFile, "path" | "folder"> & { language: string };

/** A project that gives a file to one of its own tools needs no reminder of it. */
async function dropCommandFiles(root: string, files: PassedOver[]): Promise<PassedOver[]> {
  const candidates = files.flatMap(({ path, folder: { config } }) =>
    config?.commands.length ? { path, blob: undefined, config, isIgnored: false } : [],
  );
  if (candidates.length === 0) return files;
  const { findTasks } = await import("../commands/tasks.ts");
  const taken = new Set(findTasks(root, candidates).flatMap(({ paths }) => paths));
  return files.filter(({ path }) => !taken.has(path));
}

function describePassedOver(languages: string[]): string {
  const names = [...new Set(languages)].sort().join(", ");
  return `Passed over ${count(languages.length, "file")} (${names}). Set "languages" in the config: "all" formats such files too, and [] hides this line.`;
}

/** All that a formatter reads from a file's name, and which Prettier that is. */
function describeKind(prefix: string, name: string, type?: OwnFileType, route?: Route): string {
  const kind = `${type?.parser} ${languageOf(name)} ${extensionOf(name)}`;
  if (!route) return kind;
  const { installation, reason, plugins } = route;
  // A plugin may go by the folder too, and each version has its own list of special names.
  const place = plugins.length > 0 ? prefix + name : type?.folder === "javascript" ? "" : name;
  return `${kind} ${installation.version} ${reason} ${plugins} ${place}`;
}

interface Subject extends Pick<Treatment, "file" | "route"> {
  kind: string;
  type: OwnFileType | undefined;
  /** Or has scripts in it. */
  isScript: boolean;
  languages: Languages | undefined;
}

/** Undefined when no step applies. */
function treat({ steps, cache }: RunContext, subject: Subject) {
  const { file, kind, type, route, isScript, languages } = subject;
  const format = steps.has("format") && file.format !== undefined && !!(type ?? route);
  const lint = steps.has("lint") && isScript ? file.lint : undefined;
  if (!format && !lint) return undefined;

  const templates: Languages | undefined = route
    ? "all"
    : languages?.length
      ? languages
      : undefined;
  const options = file.format ?? DEFAULT_FORMAT_OPTIONS;
  const withChanges = (changes: Partial<CheckInput["options"]>): Treatment => {
    const settings = { type, options: { ...options, ...changes }, templates, format, lint };
    const overrides = { ...route?.overrides, ...changes };
    const forPrettier = route && [file.prettier.values, overrides];
    const context = cache?.contextOf([kind, settings, forPrettier]) ?? "";
    return { settings, file, route: route && { ...route, overrides }, context };
  };
  const treatment = withChanges({});
  if (options.endOfLine.startsWith("cr")) treatment.normalized = withChanges({ endOfLine: "lf" });
  return treatment;
}
