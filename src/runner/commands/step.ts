import { renderDiffHeader } from "../../report/diff-header.ts";
import { compareTexts, renderHunks } from "../../report/diff.ts";
import { isUtf8 } from "node:buffer";
import type { RunContext } from "../context.ts";
import type { SelectedFile } from "../select/select.ts";
import type { Fix } from "../write/fix.ts";
import { runCommands } from "./run.ts";

/** Puts what the commands did into the results. Returns `fixes` with the commands' own on top. */
export async function runConfiguredCommands(
  context: RunContext,
  files: SelectedFile[],
  fixes: Fix[],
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
  for (const { path, before, after } of [...outcome.changes, ...outcome.fixes]) {
    const isText = before && isUtf8(before) && isUtf8(after);
    if (!isText || ours.get(path)?.equals(after)) continue;
    const hunks = renderHunks(compareTexts(before.toString(), after.toString()));
    // Without --write a command saw the file without our fixes, and our diff is the one to show.
    if (hunks && (write || !results.file(path).diff)) {
      results.file(path).diff = renderDiffHeader(path) + hunks;
    }
  }
  return outcome.fixes;
}
