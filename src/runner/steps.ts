/** The order of a run: select, compute everything, and only then write. */
import { posix } from "node:path";
import { languageNamed } from "../config/languages.ts";
import { LANGUAGE_NAMES } from "../engine/languages.ts";
import type { GitFile } from "../git/list.ts";
import { renderDiffHeader } from "../report/diff-header.ts";
import { findSources, type Source } from "./check/sources.ts";
import { type CheckedFile, checkSources, formatWhole } from "./check/step.ts";
import { findCommandFiles } from "./commands/files.ts";
import type { EarlierSteps } from "./commands/recheck.ts";
import { type RunContext, relativeTo } from "./context.ts";
import { listSelection, withoutRepeats } from "./select/list.ts";
import { dropIgnored, enter, type SelectedFile } from "./select/select.ts";
import { isInShard } from "./shard.ts";
import { whileWaiting } from "./waiting.ts";
import type { Fix } from "./write/fix.ts";
import { recoverInterruptedRun } from "./write/recover.ts";

export async function runSteps(context: RunContext): Promise<void> {
  const { root, cwd, staged, shard, steps, results } = context;
  results.add({ notices: await recoverInterruptedRun(context) });

  // The config is read while git lists, and a broken one shows even if nothing is selected.
  const deleted: string[] = [];
  const [listed] = await Promise.all([
    listSelection(context, deleted),
    enter(context, relativeTo(root, cwd)),
    whileWaiting(() => context.cache?.prepare()),
  ]);
  const { outputs, others: selected } = await setOutputsApart(context, listed, deleted);
  const inShard = shard ? selected.filter(({ path }) => isInShard(path, shard)) : selected;

  const sources = await findSources(context, inShard);
  const checked = await checkSources(context, sources);
  for (const file of checked) recordDiff(context, file);
  await remarkOnPrettier(context, sources, checked);
  if (steps.has("format")) await checkLanguages(context);
  let fixes = checked.flatMap(({ path, fix }): Fix | [] =>
    fix ? { path, staged, before: fix.before, after: fix.after } : [],
  );

  if (steps.has("commands"))
    fixes = await runCommandsStep(context, listed, selected, { sources, checked, fixes });

  // A file that a command wrote and did not stage is no input of what is committed.
  const inputs = fixes.filter((fix) => fix.staged === staged);
  const minified =
    outputs.length > 0
      ? await (await import("./minify/step.ts")).checkOutputs(context, outputs, inputs)
      : undefined;
  if (minified) fixes = withoutRepeats([...fixes, ...minified.fixes]);

  if (fixes.length > 0) await writeFixes(context, fixes, sources);
  for (const file of checked) recordFindings(context, file);
  minified?.record();
}

async function setOutputsApart(context: RunContext, listed: GitFile[], deleted: string[]) {
  const { configs, options } = context;
  const others = await dropIgnored(context, listed);
  // A config may have a bundle that one of these was part of.
  for (const folder of new Set(deleted.map(posix.dirname))) await enter(context, folder);
  if (!options.minify && configs.loaded.every(({ minify }) => minify.length === 0)) {
    return { outputs: [], others };
  }
  return (await import("./minify/plan.ts")).planMinify(context, others, listed, deleted);
}

async function runCommandsStep(
  context: RunContext,
  listed: GitFile[],
  selected: SelectedFile[],
  soFar: EarlierSteps,
) {
  if (context.configs.loaded.every(({ commands }) => commands.length === 0)) return soFar.fixes;
  const files = await findCommandFiles(context, listed, selected);
  if (files.length === 0) return soFar.fixes;
  return (await import("./commands/step.ts")).runConfiguredCommands(context, files, soFar);
}

async function writeFixes(context: RunContext, fixes: Fix[], sources: Source[]): Promise<void> {
  const { root, repository, options, results } = context;
  const { applyFixes } = await import("./write/apply.ts");
  const format = async (path: string, bytes: Buffer) => {
    const source = sources.find((candidate) => candidate.path === path);
    return source && formatWhole(context, source, bytes);
  };
  try {
    const outcome = await applyFixes(fixes, {
      root,
      repository,
      format,
      allowEmpty: options.allowEmpty,
    });
    results.add(outcome);
    for (const path of outcome.fixed) results.file(path).fixed = true;
    for (const fix of fixes) context.saved?.onWrite(fix);
  } catch (error) {
    // What was found still belongs in the report.
    results.fail(error);
  }
}

async function checkLanguages(context: RunContext): Promise<void> {
  const { options, configs } = context;
  const lists = options.languages ? [{ ...options, file: undefined }] : [...configs.loaded];
  for (const { languages = [], file } of lists) {
    const names = [languages]
      .flat()
      .filter((name) => name !== "all" && !LANGUAGE_NAMES.includes(languageNamed(name)));
    if (names.length === 0) continue;
    await (await import("./prettier/language-names.ts")).checkLanguageNames(context, names, file);
  }
}

/** Where our engine has stood in for a Prettier that may not agree with it. */
async function remarkOnPrettier(context: RunContext, sources: Source[], checked: CheckedFile[]) {
  const unformatted = new Set(
    checked.flatMap(({ path, verdict }) =>
      verdict.findings?.some(({ rule }) => rule === "format") ? path : [],
    ),
  );
  const ours = sources.filter(({ treatment }) => treatment.settings.format && !treatment.route);
  const differing = ours.filter(({ path }) => unformatted.has(path));
  const unheeded = ours
    .map(({ treatment }) => treatment.file)
    .find(
      ({ prettier, origins }) => prettier.plugins.length > 0 && !origins.has("formatter"),
    )?.prettier;
  if (differing.length === 0 && !unheeded) return;
  const { explainDifferences, warnOfPlugins } = await import("./prettier/mismatch.ts");
  const notice =
    explainDifferences(context.root, differing) ??
    (unheeded && warnOfPlugins(context.root, unheeded));
  if (notice) context.results.notices.push(notice);
}

function recordDiff({ results }: RunContext, { path, verdict }: CheckedFile): void {
  results.checked.add(path);
  if (verdict.hunks) results.file(path).diff = renderDiffHeader(path) + verdict.hunks;
}

/** What is wrong with the file as it now is: fixed, or as it was found. */
function recordFindings({ results }: RunContext, { path, verdict, fix }: CheckedFile): void {
  if (!verdict.findings && !fix) return;
  const file = results.file(path);
  file.findings = file.findings.concat((file.fixed && fix ? fix.verdict : verdict).findings ?? []);
}
