/** The files for which jscheck cannot give what the project's Prettier gives. */
import { dirname, join, posix } from "node:path";
import { createFinder, isTooOld } from "../../../runner/prettier/installation.ts";
import type { Plan, PlannedConfig } from "../plan.ts";
import { describeRun, fromTop, listsPackage, readManifest } from "../project.ts";
import type { Candidate } from "./measure.ts";
import { addOverride, escapeGlob, filesOf, type Group } from "./scope.ts";
import { matchUse, type Use } from "./uses.ts";

/** One that we cannot run: installed for the absolute folder, or else asked for there. */
export function findOldPrettier(folder: string, find = createFinder()) {
  const version = listsPackage({ manifest: readManifest(folder) }, "prettier");
  const found = find(folder) ?? (version === undefined ? undefined : { version, owner: folder });
  return found && isTooOld(found.version) ? found : undefined;
}

/** Each of these returns the files that are left. */
export function leaveToOldPrettier(plan: Plan, config: PlannedConfig, checked: Candidate[]) {
  const { project } = plan;
  const find = createFinder();
  const oldOf = ({ path }: Candidate) => {
    const found = find(dirname(join(project.repository.root, path)));
    return found && isTooOld(found.version) ? found : undefined;
  };
  const here = findOldPrettier(config.folder, find);
  const lost = checked.filter((candidate) => here ?? oldOf(candidate));
  const old = here ?? (lost.length > 0 ? oldOf(lost[0]) : undefined);
  if (!old) return checked;

  plan.leavesToPrettier = true;
  const effect = `leaves formatting to your Prettier ${old.version}`;
  if (here) plan.configure(config, { languages: [], format: false }, effect);
  else {
    const globs = lost.map((candidate) => `${fromTop(project, oldOf(candidate)!.owner)}/**`);
    addOverride(plan, config, { ...filesOf(plan, config, globs), format: false }, effect);
  }
  const measured = lost.filter(({ result }) => result);
  const changing = measured.filter(({ result }) => !result!.isFormatted);
  plan.say(
    "note",
    `jscheck runs a project's Prettier from 2.0 on, and would itself change ${changing.length} of ${measured.length} files. To switch: take "format": false out of the config, run "${describeRun(project, "jscheck --all --write")}", and drop Prettier.`,
  );
  return checked.filter((candidate) => !here && !oldOf(candidate));
}

/** Prettier keeps the files for which it gets a flag that we cannot follow. */
export function leaveFlaggedAlone(
  plan: Plan,
  { config, uses }: Group,
  checked: Candidate[],
): Candidate[] {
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
    plan.leavesToPrettier = true;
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
export function leaveDifferingAlone(
  plan: Plan,
  config: PlannedConfig,
  checked: Candidate[],
): Candidate[] {
  const lost = checked.filter(
    ({ result }) => result?.differs && result.isFormatted && !result.needsPrettier,
  );
  if (lost.length === 0) return checked;
  const globs = lost.map(({ path }) => escapeGlob(path));
  addOverride(
    plan,
    config,
    { ...filesOf(plan, config, globs), format: false },
    `skips what jscheck would lay out differently, such as ${lost[0].path} (please report that)`,
  );
  return checked.filter((candidate) => !lost.includes(candidate));
}

/** We never format a lockfile, so Prettier's own check would fail after the next install. */
export function ignoreLockfiles(plan: Plan, lockfiles: string[], uses: Use[]): void {
  for (const path of lockfiles) {
    const use = uses.find((use) => use.kind === "script" && matchUse(use)(path));
    if (!use) continue;
    const file = join(use.folder, ".prettierignore");
    const text = plan.read(file)?.toString() ?? "";
    const ending = text.includes("\r\n") ? "\r\n" : "\n";
    const name = posix.basename(path);
    if (text.split(ending).includes(name)) continue;
    const gap = text === "" || text.endsWith("\n") ? "" : ending;
    plan.edit(file, text + gap + name + ending, `has ${name}, which the hook does not format`);
  }
}
