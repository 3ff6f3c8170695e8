/** Sets `languages` and `formatter`, so that the next commit has no foreign diff. */
import { dirname, join } from "node:path";
import type { Languages } from "../../../config/languages.ts";
import { isOwn, fileTypeNamed } from "../../../engine/languages.ts";
import { Pool } from "../../../runner/pool/pool.ts";
import {
  createFinder,
  isTooOld,
  OUR_PRETTIER,
  shortVersion,
} from "../../../runner/prettier/installation.ts";
import { isWithin } from "../../../runner/select/choose.ts";
import type { Plan, PlannedConfig } from "../plan.ts";
import { fromTop, listsPackage } from "../project.ts";
import {
  ignoreLockfiles,
  leaveDifferingAlone,
  leaveFlaggedAlone,
  leaveToOldPrettier,
} from "./left-to-prettier.ts";
import { type Candidate, findCandidates, measure } from "./measure.ts";
import {
  addOverride,
  adoptFlags,
  coversTemplates,
  filesOf,
  type Group,
  isOn,
  languagesByMeasure,
  languagesOfUses,
  leaveUncoveredAlone,
  rebase,
} from "./scope.ts";
import { findUses, matchUse, splitGlobs, type Use } from "./uses.ts";
import { listInWords, sumUp, sumUpWithoutPrettier } from "./verdict.ts";

const OTHER_FORMATTERS = [
  "@biomejs/biome",
  "dprint",
  "oxfmt",
  "standard",
  "xo",
  "@antfu/eslint-config",
  "@stylistic/eslint-plugin",
];

export async function planFormatting(plan: Plan): Promise<void> {
  const pool = new Pool();
  try {
    await planWith(plan, pool);
  } finally {
    pool.close();
  }
}

async function planWith(plan: Plan, pool: Pool): Promise<void> {
  const { project } = plan;
  const uses = await findUses(plan);
  const { candidates, lockfiles } = await findCandidates(plan, pool);
  const groups = await groupByConfig(plan, candidates, uses);
  const hasPrettier =
    uses.length > 0 ||
    !!listsPackage(project, "prettier") ||
    candidates.some(({ settings }) => settings.prettier.configFile);

  const languagesOf = new Map<Group, Languages | undefined>();
  for (const group of groups) {
    const byUse = uses.length > 0 ? languagesOfUses(group) : hasPrettier ? undefined : [];
    const languages = group.config.current?.languages ?? byUse;
    languagesOf.set(group, languages);
    for (const use of group.uses) {
      const matches = matchUse(use);
      for (const { path, options } of group.candidates)
        if (matches(path)) Object.assign(options, use.options);
    }
    for (const candidate of group.candidates) {
      if (!hasPrettier) candidate.route = undefined;
      if (!candidate.route && languages)
        candidate.templates = languages.length > 0 ? languages : undefined;
    }
  }
  const wanted = groups.flatMap((group) =>
    group.candidates.filter((candidate) => isOn(candidate, languagesOf.get(group) ?? "all")),
  );
  await measure(plan, wanted, pool);

  if (!hasPrettier) return planWithoutPrettier(plan, groups, wanted);
  const checked = groups.flatMap((group) =>
    configure(plan, group, languagesOf.get(group) ?? languagesByMeasure(group), uses.length > 0),
  );
  if (checked.length > 0) ignoreLockfiles(plan, lockfiles, uses);
  sumUp(plan, checked, uses);
}

/** The project's own group comes first. Files outside it are the business of a config at the top. */
async function groupByConfig(plan: Plan, candidates: Candidate[], uses: Use[]): Promise<Group[]> {
  const { project } = plan;
  const { root } = project.repository;
  const own = (await plan.configFor(project.folder)) ?? (await plan.configAt(project.folder));
  const groups = new Map<PlannedConfig, Candidate[]>([[own, []]]);
  for (const candidate of candidates) {
    const file = join(root, candidate.path);
    const config =
      (await plan.configFor(dirname(file))) ??
      (isWithin(own.folder, file) ? own : await plan.configAt(root));
    if (!groups.has(config)) groups.set(config, []);
    groups.get(config)!.push(candidate);
  }
  return [...groups].map(([config, members]) => {
    const top = fromTop(project, config.folder);
    const below = [...groups.keys()].filter(
      (other) => other !== config && isWithin(config.folder, other.folder),
    );
    const reaches = (use: Use) => {
      if (rebase(splitGlobs(use.globs).included, top).length === 0) return false;
      // One that has no files yet counts where it runs.
      const isHome = config === own && !below.some(({ folder }) => isWithin(folder, use.folder));
      const matches = matchUse(use);
      return isHome || members.some(({ path }) => matches(path));
    };
    return { config, candidates: members, uses: uses.filter(reaches) };
  });
}

/** Returns the files that will be formatted. What the user has set stays. */
function configure(plan: Plan, group: Group, wished: Languages, hasUses: boolean): Candidate[] {
  const { config } = group;
  const { current } = config;
  const isAvailable =
    !!createFinder()(config.folder) ||
    group.candidates.some(({ route }) => route) ||
    !!listsPackage(plan.project, "prettier");
  const available =
    wished === "all" || isAvailable ? wished : wished.filter((name) => isOwn(fileTypeNamed(name)));
  const isNew = current?.languages === undefined;
  const languages = isNew && hasUses ? withTemplates(available, group) : available;
  let checked = group.candidates.filter((candidate) => isOn(candidate, languages));
  if (isNew) {
    checked = leaveToOldPrettier(plan, config, checked);
    if (config.keys.format === false) return checked;
    plan.configure(config, { languages }, describeLanguages(languages));
    adoptFlags(plan, group);
    checked = leaveFlaggedAlone(plan, group, checked);
    if (hasUses) checked = leaveUncoveredAlone(plan, group, checked);
    checked = leaveDifferingAlone(plan, config, checked);
  }
  const isChosen = [current, ...(current?.overrides ?? [])].some((layer) => layer?.formatter);
  const isOff = (config.keys.format ?? current?.format) === false;
  if (!isChosen && !isOff) chooseFormatter(plan, config, checked, languages);
  return checked;
}

/** Prettier has also formatted the styles and queries in the scripts that it was given. */
function withTemplates(languages: Languages, { candidates }: Group): Languages {
  if (languages === "all") return languages;
  const embedded = candidates.flatMap(({ result }) => result?.templates ?? []);
  const added = embedded.filter((name) => !coversTemplates(languages, name));
  return [...new Set([...languages, ...added])].sort();
}

function describeLanguages(languages: Languages): string {
  if (languages === "all") return "formats every language that Prettier does";
  return languages.length > 0
    ? `also formats ${listInWords(languages)}`
    : "formats only scripts and JSON";
}

function chooseFormatter(
  plan: Plan,
  config: PlannedConfig,
  checked: Candidate[],
  languages: Languages,
): void {
  const own = checked.filter(({ type }) => type);
  const needy = own.filter(
    ({ route, result }) =>
      route &&
      (route.plugins.length > 0 ||
        route.reason !== "embedded" ||
        result?.needsPrettier ||
        result?.templates.some((name) => !coversTemplates(languages, name))),
  );
  const here = createFinder()(config.folder);
  const installations = [
    ...needy.map(({ route }) => route!.installation),
    ...(here && shortVersion(here) !== OUR_PRETTIER && !isTooOld(here.version) ? [here] : []),
  ];
  if (installations.length === 0) {
    const isAwaited =
      !here &&
      !own.some(({ route }) => route) &&
      listsPackage(plan.project, "prettier") &&
      isWithin(plan.project.folder, config.folder);
    if (isAwaited) plan.configure(config, { formatter: "project" }, "uses your Prettier");
    return;
  }
  const effect = `uses your Prettier ${listInWords([...new Set(installations.map(shortVersion))])}`;
  if (here) return plan.configure(config, { formatter: "project" }, effect);
  // Only some of the packages below have one.
  const globs = [
    ...new Set(installations.map(({ owner }) => `${fromTop(plan.project, owner)}/**`)),
  ];
  addOverride(plan, config, { ...filesOf(plan, config, globs), formatter: "project" }, effect);
}

function planWithoutPrettier(plan: Plan, groups: Group[], measured: Candidate[]): void {
  const rival = OTHER_FORMATTERS.find((name) => listsPackage(plan.project, name));
  const yields =
    rival !== undefined && measured.some(({ result }) => result?.isFormatted === false);
  for (const { config, candidates } of groups) {
    if (config.current?.languages !== undefined) continue;
    if (yields && config.current?.format === undefined) {
      plan.configure(config, { languages: [], format: false }, `leaves formatting to ${rival}`);
    } else if (candidates.some(({ isDefault, path }) => !isDefault && !/(^|\/)\./.test(path))) {
      plan.configure(
        config,
        { languages: [] },
        'formats only scripts and JSON ("languages": "all" adds the rest)',
      );
    }
  }
  if (!yields) sumUpWithoutPrettier(plan, measured);
}
