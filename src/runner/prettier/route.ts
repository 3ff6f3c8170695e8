/** Decides whether a file goes to the project's Prettier. */
import { createHash, randomBytes } from "node:crypto";
import { basename, dirname, extname } from "node:path";
import { isTurnedOn, type Languages } from "../../config/languages.ts";
import type { FileSettings, PrettierSettings } from "../../config/settings.ts";
import { fileTypeOf, languageOfParser, type OwnFileType } from "../../engine/languages.ts";
import type { FormatOptions } from "../../engine/text/options.ts";
import { UserError } from "../../support/user-error.ts";
import type { Cache } from "../cache.ts";
import type { Pool } from "../pool/pool.ts";
import {
  createFinder,
  type Installation,
  isTooOld,
  listPlugins,
  OUR_PRETTIER,
  shortVersion,
} from "./installation.ts";
import type { KnownLanguage, Profile } from "./messages.ts";
import { isCurrent, type Reads, summarize } from "./reads.ts";

/** How the project's Prettier comes into a file's formatting. A cached result depends on all of it. */
export interface Route {
  installation: Installation;
  /** Prettier's working folder. */
  folder: string;
  overrides: Partial<FormatOptions>;
  language: string;
  /** With "embedded", our engine does the file unless it holds code that only Prettier can do. */
  reason: "language" | "version" | "plugin" | "embedded";
  /** All that are loaded, whether or not they concern the file. */
  plugins: string[];
}

export interface Request {
  /** Absolute. */
  file: string;
  /** Undefined if we have no formatter for it. */
  type: OwnFileType | undefined;
  settings: FileSettings;
  languages: Languages | undefined;
}

/** What a plugin must print to take over one of our languages. */
const TREES: Record<string, string[]> = {
  javascript: ["estree"],
  json: ["estree-json", "json"],
  css: ["postcss"],
  markdown: ["mdast"],
  yaml: ["yaml"],
  graphql: ["graphql"],
};

/** It remembers what is installed, so it serves one run. */
export class Router {
  readonly find = createFinder();
  /** Marks the results of this run that depend on what plugins have read. */
  readonly readsId = randomBytes(12).toString("hex");
  private readonly profiles = new Map<string, Promise<Profile>>();
  private readonly checkedReads = new Map<string, boolean>();
  private readonly pool: Pool;
  private readonly cache: Cache | undefined;

  constructor(pool: Pool, cache?: Cache) {
    this.pool = pool;
    this.cache = cache;
  }

  /** Undefined leaves the file to our engine, or to nobody. Rejects with a UserError. */
  async route({ file, type, settings, languages }: Request): Promise<Route | undefined> {
    if (!settings.format || (type && settings.formatter !== "project")) return undefined;
    const { parser, overrides, configFile } = settings.prettier;
    const name = basename(file);
    const listed = parser ? languageOfParser(parser) : fileTypeOf(name)?.language;
    const installation = this.find(dirname(file));
    if (!installation || isTooOld(installation.version)) {
      const language = listed ?? extname(name).slice(1);
      if (type) throw lacksPrettier('"formatter": "project"', installation);
      if (languages === "all" || !isTurnedOn(languages, language)) return undefined;
      throw lacksPrettier(`The language "${language}"`, installation);
    }

    const place = placeOf(installation, settings.prettier);
    const { plugins } = place;
    const common = { ...place, overrides };
    const isOurVersion = shortVersion(installation) === OUR_PRETTIER;
    // Another version has other names in its table, such as .eslintrc.
    const mayKnowMore = !type && !listed && !isOurVersion && settings.formatter === "project";
    const mayBeWanted = type || !listed || isTurnedOn(languages, listed);
    const profile =
      mayBeWanted && (plugins.length > 0 || mayKnowMore)
        ? await this.profileOf(file, common, configFile)
        : undefined;
    const known = profile && findLanguage(profile, name, parser);

    if (!type) {
      const names = listed ? [listed, ...(known?.names ?? [])] : namesOf(known, settings);
      if (!names.some((language) => isTurnedOn(languages, language))) return undefined;
      return { ...common, language: names[0], reason: "language" };
    }
    const concernsPlugin =
      parser !== undefined ||
      known?.isFromPlugin ||
      profile?.parsers.includes(type.parser) ||
      profile?.printers.some((tree) => TREES[type.folder].includes(tree));
    const reason = concernsPlugin ? "plugin" : isOurVersion ? "embedded" : "version";
    return { ...common, language: type.language, reason };
  }

  /** What `languages` may call the languages that plugins bring to a file's folder. */
  async listPluginLanguages(file: string, { prettier }: FileSettings): Promise<string[]> {
    const installation = this.find(dirname(file));
    if (!installation || isTooOld(installation.version)) return [];
    const place = placeOf(installation, prettier);
    if (place.plugins.length === 0) return [];
    const { languages } = await this.profileOf(file, place, prettier.configFile);
    return languages.flatMap(({ names, isFromPlugin }) => (isFromPlugin ? names : []));
  }

  /** Whether all that plugins read in the run with this id is as it was. */
  areReadsCurrent(id: string): boolean {
    if (!this.checkedReads.has(id)) {
      const reads = id === this.readsId ? undefined : this.cache?.get<Reads>(id, "reads");
      this.checkedReads.set(id, !!reads && isCurrent(reads, this.pool.variables));
    }
    return this.checkedReads.get(id)!;
  }

  /** Until this is called, no result that a plugin had a hand in can be recalled. */
  saveReads(): void {
    const stamps = this.profiles.size > 0 && this.pool.hosts?.stamps;
    const reads = stamps && summarize(stamps);
    if (reads) this.cache?.set(this.readsId, "reads", reads);
  }

  private profileOf(file: string, place: Place, configFile: string | undefined): Promise<Profile> {
    const key = JSON.stringify([place.installation, place.plugins, configFile]);
    if (!this.profiles.has(key)) this.profiles.set(key, this.loadProfile(file, place, key));
    return this.profiles.get(key)!;
  }

  private async loadProfile(file: string, { installation, folder }: Place, key: string) {
    const { cache, pool } = this;
    const id = createHash("sha1").update(key).digest("hex");
    const context = cache?.contextOf("profile") ?? "";
    const known = cache?.get<{ profile: Profile; reads: Reads }>(id, context);
    if (known && isCurrent(known.reads, pool.variables)) return known.profile;

    const answer = await pool.askPrettier(installation, { file, folder });
    if (answer.kind !== "profile") {
      throw new UserError({
        problem: `Prettier ${installation.version} cannot load its config or a plugin: ${"message" in answer ? answer.message : ""}`,
        hint: "Install the project's packages. The files that need Prettier were skipped.",
      });
    }
    const reads = summarize(pool.hosts!.stamps);
    if (reads) cache?.set(id, context, { profile: answer.profile, reads });
    return answer.profile;
  }
}

type Place = Pick<Route, "installation" | "folder" | "plugins">;

function placeOf(installation: Installation, settings: PrettierSettings): Place {
  // Plugins are looked for from here upwards, so it is the deeper of the two.
  const { owner } = installation;
  const folder = settings.configFile?.startsWith(owner) ? dirname(settings.configFile) : owner;
  return { installation, folder, plugins: listPlugins(installation, settings, folder) };
}

function findLanguage({ languages }: Profile, name: string, parser: string | undefined) {
  if (parser) return languages.findLast(({ names }) => names.includes(parser));
  const lower = name.toLowerCase();
  return languages.findLast(
    ({ extensions, filenames }) =>
      extensions.some((extension) => lower.endsWith(extension)) ||
      filenames.some((filename) => filename.toLowerCase() === lower),
  );
}

/** What `languages` may call a file whose name is not in our table. */
function namesOf(known: KnownLanguage | undefined, { formatter }: FileSettings): string[] {
  if (known?.isFromPlugin) return known.names;
  return known?.parser && formatter === "project" ? [languageOfParser(known.parser)] : [];
}

function lacksPrettier(cause: string, found: Installation | undefined): UserError {
  return new UserError({
    problem: found
      ? `${cause} needs Prettier 2.0 or later, and the project has ${found.version}.`
      : `${cause} needs the project's Prettier, which is not installed.`,
    hint: "Install the project's packages, or add it: npm install --save-dev prettier",
  });
}
