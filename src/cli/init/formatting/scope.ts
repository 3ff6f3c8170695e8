/** Makes a config format what the project's Prettier did, and no more. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { isTurnedOn, type Languages } from "../../../config/languages.ts";
import { readConfigText } from "../../../config/read.ts";
import type { ConfigOverride } from "../../../config/types.ts";
import { fileTypeNamed, fileTypeOf } from "../../../engine/languages.ts";
import type { Plan, PlannedConfig } from "../plan.ts";
import { fromTop } from "../project.ts";
import type { Candidate } from "./measure.ts";
import { matchUse, splitGlobs, type Use } from "./uses.ts";

/** The files that one config is the nearest for. */
export interface Group {
  config: PlannedConfig;
  candidates: Candidate[];
  /** Those that reach into its folder. */
  uses: Use[];
}

const BY_DEFAULT = ["javascript", "typescript", "json"];

/** The globs as the config in `folder` would write them. `**\/*.js` holds in any folder. */
export function rebase(globs: string[], folder: string): string[] {
  const rebased = globs.flatMap((glob) => {
    const parts = glob.split("/");
    for (const name of folder.split("/").filter(Boolean)) {
      if (parts[0] === "**") break;
      const first = parts.shift()!;
      if (parts.length === 0 || !matchUse({ globs: [first] })(name)) return [];
    }
    return parts.join("/");
  });
  return [...new Set(rebased)];
}

/** By the files that are there, and by the endings that the globs name. */
export function languagesOfUses({ candidates, uses }: Group): Languages {
  const tails = uses.flatMap(({ globs }) =>
    splitGlobs(globs).included.map((glob) => posix.basename(glob)),
  );
  if (tails.some((tail) => /^\*+(\.\*)?$|^!\(|^\*\.!\(/.test(tail))) return "all";
  const matchers = uses.map(matchUse);
  const present = candidates.filter(
    ({ path, isDefault }) => !isDefault && matchers.some((matches) => matches(path)),
  );
  const named = tails
    .flatMap((tail) => (tail.startsWith("*") ? (tail.match(/[a-z]\w+/gi) ?? []) : []))
    .map((ending) => fileTypeOf(`a.${ending}`)?.language ?? /^(svelte|astro)$/.exec(ending)?.[0])
    .filter((language) => language !== undefined && !BY_DEFAULT.includes(language));
  return [...new Set([...present.map(({ language }) => language), ...(named as string[])])].sort();
}

/** Where only editors run Prettier: those in which most files are formatted. */
export function languagesByMeasure({ candidates }: Group): Languages {
  const others = candidates.filter(({ isDefault }) => !isDefault);
  const all = [...new Set(others.map(({ language }) => language))].sort();
  const kept = all.filter((name) => {
    const results = others.filter(({ language, result }) => language === name && result);
    return results.filter(({ result }) => result!.isFormatted).length >= results.length * 0.8;
  });
  return kept.length === all.length ? "all" : kept;
}

export function escapeGlob(path: string): string {
  return path.replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
}

/** Whether a script's templates in this language are formatted. SCSS brings CSS with it. */
export function coversTemplates(languages: Languages, language: string): boolean {
  return languages === "all" || languages.some((name) => fileTypeNamed(name)?.folder === language);
}

export function isOn(candidate: Candidate, languages: Languages | undefined): boolean {
  return candidate.isDefault || isTurnedOn(languages, candidate.language);
}

export function addOverride(
  plan: Plan,
  config: PlannedConfig,
  override: ConfigOverride,
  effect: string,
): void {
  const overrides = [...(config.keys.overrides ?? config.current?.overrides ?? []), override];
  plan.configure(config, { overrides }, effect);
}

/** An override's `files` for a use. A glob without a slash would match in any folder. */
export function filesOf(plan: Plan, { folder }: PlannedConfig, globs: string[]) {
  const { included, excluded } = splitGlobs(globs);
  const [files, excludeFiles] = [included, excluded].map((list) =>
    rebase(list, fromTop(plan.project, folder)),
  );
  return {
    files: files.map((glob) => (glob.includes("/") ? glob : `./${glob}`)),
    ...(excludeFiles.length > 0 && { excludeFiles }),
  };
}

/** Takes over the flags of Prettier's command lines. */
export function adoptFlags(plan: Plan, { config, uses }: Group): void {
  const distinct = new Map(uses.map((use) => [JSON.stringify([use.globs, use.options]), use]));
  const sets = new Set(uses.map(({ options }) => JSON.stringify(options)));
  const current = config.current?.format;
  for (const { options, globs, kind, source } of distinct.values()) {
    if (Object.keys(options).length === 0 || current === false) continue;
    const effect = `has the options that ${kind === "eslint" ? "ESLint" : source} gives Prettier`;
    if (sets.size > 1 || options.parser)
      addOverride(plan, config, { ...filesOf(plan, config, globs), format: options }, effect);
    else if (!config.keys.format)
      plan.configure(config, { format: { ...options, ...(current as object) } }, effect);
  }

  const lists = uses
    .filter(({ folder }) => folder === config.folder)
    .flatMap(({ ignoreFiles }) => ignoreFiles.map((name) => posix.normalize(name)))
    .filter(
      (name) => !/^\.(git|prettier)ignore$|\//.test(name) && existsSync(join(config.folder, name)),
    );
  for (const name of new Set(lists)) {
    const patterns = readConfigText(join(config.folder, name)).text.match(/^[^#\s].*/gm) ?? [];
    const ignore = [
      ...new Set([...(config.keys.ignore ?? config.current?.ignore ?? []), ...patterns]),
    ];
    plan.configure(config, { ignore }, `skips what ${name} lists`);
  }
}

/** Returns the files that stay in. The override is added only if some file needs it today. */
export function leaveUncoveredAlone(
  plan: Plan,
  { config, uses }: Group,
  checked: Candidate[],
): Candidate[] {
  const matchers = uses.map(matchUse);
  const isCovered = ({ path }: Candidate) => matchers.some((matches) => matches(path));
  const stray = checked.filter(
    (candidate) => !isCovered(candidate) && !candidate.result?.isFormatted,
  );
  if (stray.length === 0) return checked;

  const effect = `leaves alone what Prettier did not cover, such as ${stray[0].path}`;
  const top = fromTop(plan.project, config.folder);
  const { included, excluded } = splitGlobs(uses.flatMap(({ globs }) => globs));
  const covering = rebase(included, top);
  if (covering.length === 0) plan.configure(config, { format: false }, effect);
  else {
    const matches = matchUse({ globs: included });
    if (stray.some(({ path }) => !matches(path))) {
      addOverride(plan, config, { files: "**/*", excludeFiles: covering, format: false }, effect);
    }
    const needed = excluded.filter((glob) => {
      const isExcluded = matchUse({ globs: [glob] });
      return stray.some(({ path }) => matches(path) && isExcluded(path));
    });
    // What one call leaves out, another may cover.
    const others = uses
      .filter(({ globs }) => splitGlobs(globs).excluded.length === 0)
      .flatMap(({ globs }) => globs.map((glob) => `!${glob}`));
    if (needed.length > 0) {
      const files = filesOf(plan, config, [...needed, ...others]);
      addOverride(plan, config, { ...files, format: false }, effect);
    }
  }
  return checked.filter(isCovered);
}
