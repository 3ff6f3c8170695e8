import { isUtf8 } from "node:buffer";
import { renderDiffHeader } from "../../report/diff-header.ts";
import { compareTexts, renderHunks } from "../../report/diff.ts";
import type { RunContext } from "../context.ts";
import type { SelectedFile } from "../select/select.ts";
import type { Fix } from "../write/fix.ts";
import { type EarlierSteps, recheck } from "./recheck.ts";
import { runCommands } from "./run.ts";

/** Puts what the commands did into the results. Returns the fixes with the commands' own on top. */
export async function runConfiguredCommands(
  context: RunContext,
  files: SelectedFile[],
  { sources, checked, fixes }: EarlierSteps,
): Promise<Fix[]> {
  const { root, repository, staged, write, shard, options, results } = context;
  const configs = new Map(files.map(({ path, folder }) => [path, folder.config]));
  const outcome = await runCommands({
    ...{ root, repository, staged, write, shard, files, fixes },
    jobs: options.jobs,
    env: options.env,
    commandsFor: (path) => configs.get(path),
  });

  results.add(outcome);
  for (const report of outcome.reports) {
    results.commands.push(report);
    for (const path of report.files) results.checked.add(path);
  }
  const ours = new Map(fixes.map(({ path, after }) => [path, after]));
  const theirs = outcome.fixes.filter(({ path, after }) => !ours.get(path)?.equals(after));
  await recheck(context, { sources, checked, fixes: theirs }, outcome.subjects);

  for (const { path, before, after } of [...outcome.changes, ...theirs]) {
    if (!before || !isUtf8(before) || !isUtf8(after)) continue;
    const hunks = renderHunks(compareTexts(before.toString(), after.toString()));
    // Without --write a command saw the file without our fixes, and our diff is the one to show.
    if (hunks && (write || !results.file(path).diff)) {
      results.file(path).diff = renderDiffHeader(path) + hunks;
    }
  }
  // A tool's change that our formatting took back is none, unless it is still on disk.
  return outcome.fixes.filter(
    ({ before, after, displaced }) => displaced || !before?.equals(after),
  );
}
