import { isUtf8 } from "node:buffer";
import { renderDiffHeader } from "../../report/diff-header.ts";
import { compareTexts, renderHunks } from "../../report/diff.ts";
import { listSome } from "../../support/words.ts";
import type { RunContext } from "../context.ts";
import type { Fix } from "../write/fix.ts";
import type { CommandFile } from "./files.ts";
import { type EarlierSteps, recheck } from "./recheck.ts";
import { type CommandsOutcome, runCommands } from "./run.ts";

/** Puts what the commands did into the results. Returns the fixes with the commands' own on top. */
export async function runConfiguredCommands(
  context: RunContext,
  files: CommandFile[],
  { sources, checked, fixes }: EarlierSteps,
): Promise<Fix[]> {
  const { root, repository, staged, write, shard, options, results } = context;
  const { jobs, env = process.env, onCommands, onInterrupt } = options;
  const outcome = await runCommands({
    ...{ root, repository, staged, write, shard, files, fixes },
    ...{ jobs, env, onCommands, onInterrupt },
  });
  if (!outcome) return fixes;

  results.add(outcome);
  results.add({ notices: describeWrites(outcome, staged) });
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
  const real = outcome.fixes.filter(
    ({ before, after, onDisk }) => onDisk || !before?.equals(after),
  );
  return [...real, ...outcome.byproducts];
}

function describeWrites({ reports, byproducts }: CommandsOutcome, staged: boolean) {
  const messages = reports.flatMap(({ command, fixed }) =>
    fixed ? `"${command}" changed ${listSome(fixed)}.` : [],
  );
  const others = byproducts.filter((fix) => !fix.staged).map(({ path }) => path);
  if (others.length > 0) {
    messages.push(`The commands also wrote ${listSome(others)}${staged ? " (not staged)" : ""}.`);
  }
  return messages.map((message) => ({ message }));
}
