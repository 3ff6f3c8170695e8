/** Says what the measurement found, and what can go. */
import { join } from "node:path";
import { describePlugin } from "../../../config/prettier.ts";
import { createFinder, shortVersion } from "../../../runner/prettier/installation.ts";
import type { Plan } from "../plan.ts";
import {
  describeRun,
  describeUninstall,
  findUpwards,
  listsPackage,
  type Project,
  readManifest,
} from "../project.ts";
import { WRAPPERS } from "./call.ts";
import { ESLINT_PLUGIN } from "./eslint-plugin.ts";
import { type Candidate, hasOldCommas } from "./measure.ts";
import type { Use } from "./uses.ts";

/** They do nothing but run Prettier. */
const CALLERS = [ESLINT_PLUGIN, ...WRAPPERS];

/** "a, b and c" */
export function listInWords(words: string[]): string {
  return new Intl.ListFormat("en-GB").format(words);
}

const number = (amount: number) => amount.toLocaleString("en");
const files = (amount: number) => `${number(amount)} file${amount === 1 ? "" : "s"}`;
const distinct = (words: string[]) => [...new Set(words)];

export function sumUp(plan: Plan, checked: Candidate[], uses: Use[]): void {
  const { project } = plan;
  const routed = checked.filter(({ route }) => route);
  if (routed.length === 0) {
    if (plan.leavesToPrettier) return;
    if (listsPackage(project, "prettier") && !createFinder()(project.folder)) {
      return plan.say(
        "to-do",
        "Prettier is not installed, so nothing was compared with it. Install the project's packages.",
      );
    }
    return sumUpWithoutPrettier(plan, checked);
  }

  const compared = routed.filter(({ type, result }) => type && result);
  const differing = compared.filter(({ result }) => result!.differs);
  const name = `your Prettier ${listInWords(distinct(routed.map(({ route }) => shortVersion(route!.installation))))}`;
  const finding = `${number(differing.length)} of ${files(compared.length)} differ${differing.length === 1 ? "s" : ""} from ${name}.`;
  const foreign = routed.filter(({ type }) => !type);
  const unparsed = compared.filter(({ result }) => result!.isForeign);
  const plugins = distinct(routed.flatMap(({ route }) => route!.plugins.map(describePlugin)));
  const callers = distinct(
    uses.filter(({ kind }) => kind === "script").map(({ source }) => source),
  );
  const hasEslintPlugin = uses.some(({ kind }) => kind === "eslint");
  const isUsed = [...plan.configs.values()]
    .flatMap(({ current, keys }) => [
      current,
      keys,
      ...(keys.overrides ?? current?.overrides ?? []),
    ])
    .some((layer) => layer?.formatter === "project");
  const importer = checked.find(({ result }) => result?.importsPrettier)?.path;
  const dependents = [...findDependents(project), ...(importer ? [importer] : [])];

  const steps = [
    plan.leavesToPrettier && 'take "format": false out of the config',
    compared.some(hasOldCommas) && 'put its default "trailingComma": "es5" in the Prettier config',
    isUsed && 'set "formatter": "jscheck"',
    differing.length > 0 && `run "${describeRun(project, "jscheck --all --write")}"`,
    callers.length > 0 &&
      `call "jscheck --all --only format" in its place in ${listInWords(callers.slice(0, 3))}${callers.length > 3 ? " and others" : ""}`,
    hasEslintPlugin && `take ${ESLINT_PLUGIN} out of ESLint's config`,
  ].filter((step) => step !== false);
  const packages = ["prettier", ...CALLERS.filter((caller) => listsPackage(project, caller))];
  const ending =
    dependents.length > 0 ? ` It must stay installed for ${listInWords(dependents)}.` : "";

  const languages = listInWords(distinct(foreign.map(({ language }) => language)));
  const reasons = [
    foreign.length > 0 && `${files(foreign.length)} in ${languages}`,
    unparsed.length > 0 &&
      `${files(unparsed.length)} with syntax that jscheck lacks (${unparsed[0].path})`,
    ...plugins,
  ].filter((reason) => reason !== false);

  if (reasons.length > 0) {
    plan.say("note", `${finding} Keep it, for ${listInWords(reasons)}.`);
  } else if (isUsed || differing.length > 0 || plan.leavesToPrettier) {
    const advice = ending
      ? `To switch: ${steps.join(", ")}.${ending}`
      : `To switch and drop it: ${[...steps, `then run "${describeUninstall(project, packages)}"`].join(", ")}.`;
    plan.say("note", `${finding} ${advice}`);
  } else {
    plan.say("ok", `${finding} jscheck does not need it.${ending}`);
    if (!ending) {
      if (steps.length > 0) plan.say("to-do", `To drop Prettier, ${listInWords(steps)}.`);
      for (const unneeded of packages) plan.unneeded.add(unneeded);
    }
  }
  sumUpWithoutPrettier(plan, checked, name);
}

/** The project's packages that cannot do without Prettier, and that we do not stand in for. */
function findDependents({ repository, folder, manifest }: Project): string[] {
  const { dependencies = {}, devDependencies = {} } = manifest;
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const path = join("node_modules", name);
    const above = findUpwards(repository, folder, path);
    const { peerDependencies, peerDependenciesMeta } = above ? readManifest(join(above, path)) : {};
    const isNeeded = peerDependencies?.prettier && !peerDependenciesMeta?.prettier?.optional;
    return isNeeded && !CALLERS.includes(name) && !/prettier-config|config-prettier$/.test(name);
  });
}

/** A commit that touches an unformatted file reformats all of it. */
export function sumUpWithoutPrettier(plan: Plan, checked: Candidate[], judge = "jscheck"): void {
  const broken = checked.filter(({ isBroken }) => isBroken);
  if (broken.length > 0) {
    plan.say(
      "to-do",
      `A commit stops at ${files(broken.length)} that ${judge} cannot read, such as ${broken[0].path}. "jscheck --all" says why; mend or list them in .prettierignore.`,
    );
  }
  const measured = checked.filter(({ result }) => result);
  const unformatted = measured.filter(({ result }) => !result!.isFormatted);
  if (unformatted.length === 0) return;
  plan.say(
    "note",
    `By ${judge}, ${number(unformatted.length)} of ${files(measured.length)} ${unformatted.length === 1 ? "is" : "are"} not formatted, such as ${unformatted[0].path}. A commit reformats those that it touches, unless the hook has --lines.`,
  );
}
