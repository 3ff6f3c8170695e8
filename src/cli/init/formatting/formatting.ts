/** Sets `languages` and `formatter`, so that the next commit has no foreign diff. */
import { dirname, join } from "node:path";
import type { Languages } from "../../../config/languages.ts";
import { isOwn, fileTypeNamed } from "../../../engine/languages.ts";
import { Pool } from "../../../runner/pool/pool.ts";
import { createFinder, OUR_PRETTIER, shortVersion } from "../../../runner/prettier/installation.ts";
import { isWithin } from "../../../runner/select/choose.ts";
import type { Plan, PlannedConfig } from "../plan.ts";
import { fromTop, listsPackage } from "../project.ts";
import { type Candidate, findCandidates, measure } from "./measure.ts";
import {
  addOverride,
  adoptFlags,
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
  const candidates = await findCandidates(plan, pool);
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
      if (languages) candidate.templates = languages.length > 0 ? languages : undefined;
      if (!hasPrettier) candidate.route = undefined;
    }
  }
  const wanted = groups.flatMap((group) =>
    group.candidates.filter((candidate) => isOn(candidate, languagesOf.get(group) ?? "all")),
  );
  await measure(project.repository.root, wanted, pool);

  if (!hasPrettier) return planWithoutPrettier(plan, groups, wanted);
  const checked = groups.flatMap((group) =>
    configure(plan, group, languagesOf.get(group) ?? languagesByMeasure(group), uses.length > 0),
  );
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
    const reaches = ({ globs }: Use) =>
      rebase(splitGlobs(globs).included, top).length > 0 &&
      (config === own || members.some(({ path }) => matchUse({ globs })(path)));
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
  const languages =
    wished === "all" || isAvailable ? wished : wished.filter((name) => isOwn(fileTypeNamed(name)));
  let checked = group.candidates.filter((candidate) => isOn(candidate, languages));
  if (current?.languages === undefined) {
    plan.configure(config, { languages }, describeLanguages(languages));
    adoptFlags(plan, group);
    checked = standBack(plan, group, checked);
    if (hasUses) checked = leaveUncoveredAlone(plan, group, checked);
    checked = leaveDifferingAlone(plan, config, checked);
  }
  const isChosen = [current, ...(current?.overrides ?? [])].some((layer) => layer?.formatter);
  if (!isChosen && config.keys.format !== false) chooseFormatter(plan, config, checked);
  return checked;
}

function describeLanguages(languages: Languages): string {
  if (languages === "all") return "formats every language that Prettier does";
  return languages.length > 0
    ? `also formats ${listInWords(languages)}`
    : "formats only scripts and JSON";
}

/** Prettier keeps the files for which it gets a flag that we cannot follow. */
function standBack(plan: Plan, { config, uses }: Group, checked: Candidate[]): Candidate[] {
  const loaded = new Set(
    checked.flatMap(({ route, settings }) => route?.plugins ?? settings.prettier.plugins),
  );
  let left = checked;
  for (const use of uses) {
    const flags = [
      ...use.unknown,
      ...use.plugins.filter((name) => !loaded.has(name)).map((name) => `--plugin ${name}`),
    ];
    const matches = matchUse(use);
    if (flags.length === 0 || !left.some(({ path }) => matches(path))) continue;
    left = left.filter(({ path }) => !matches(path));
    addOverride(
      plan,
      config,
      { ...filesOf(plan, config, use.globs), format: false },
      `leaves to Prettier what it formats with ${flags[0]}`,
    );
    plan.say(
      "to-do",
      `${use.source} gives Prettier ${flags.join(" ")}. Move that to a Prettier config, and jscheck can format those files too.`,
    );
  }
  return left;
}

/** Where we take ourselves for equal to this Prettier and are not, no setting would help. */
function leaveDifferingAlone(plan: Plan, config: PlannedConfig, checked: Candidate[]): Candidate[] {
  const lost = checked.filter(
    ({ result }) => result?.differs && result.isFormatted && !result.needsPrettier,
  );
  if (lost.length === 0) return checked;
  const globs = lost.map(({ path }) => path.replace(/[\\*?[\]{}()!+@|]/g, "\\$&"));
  addOverride(
    plan,
    config,
    { ...filesOf(plan, config, globs), format: false },
    `skips what jscheck would lay out differently, such as ${lost[0].path} (please report that)`,
  );
  return checked.filter((candidate) => !lost.includes(candidate));
}

function chooseFormatter(plan: Plan, config: PlannedConfig, checked: Candidate[]): void {
  const own = checked.filter(({ type }) => type);
  const needy = own.filter(
    ({ route, result }) =>
      route && (route.plugins.length > 0 || route.reason !== "embedded" || result?.needsPrettier),
  );
  const here = createFinder()(config.folder);
  const installations = [
    ...needy.map(({ route }) => route!.installation),
    ...(here && shortVersion(here) !== OUR_PRETTIER ? [here] : []),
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
