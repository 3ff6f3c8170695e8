import { realpathSync } from "node:fs";
import { describeCause } from "../support/system-error.ts";
import { UserError } from "../support/user-error.ts";
import type { Report } from "../report/report.ts";
import type { RunContext, Saved } from "./context.ts";
import { describeFixCommand } from "./fix-command.ts";
import { closeContext, openContext } from "./open-context.ts";
import { checkOptions, type RunOptions } from "./options.ts";
import { Pool } from "./pool/pool.ts";
import { Results } from "./results.ts";
import { chooseSelection, findWorkplace } from "./select/choose.ts";
import { runSteps } from "./steps.ts";

/** Never rejects: whatever goes wrong ends up among the report's failures. */
export function run(options: RunOptions = {}): Promise<Report> {
  return runOnSaved(options, undefined);
}

export async function runOnSaved(options: RunOptions, saved: Saved | undefined): Promise<Report> {
  const results = new Results(process.cwd(), options ?? {});
  try {
    checkOptions(options);
    const cwd = (results.root = enterFolder(options.cwd ?? "."));
    const context = await createContext(cwd, options, results);
    try {
      await runSteps(Object.assign(context, { saved }));
    } finally {
      context.pool.close();
      closeContext(context);
    }
    const report = results.toReport();
    const isFixable = report.files.some(({ findings }) => findings.some(({ fixable }) => fixable));
    return isFixable
      ? { ...report, fixCommand: describeFixCommand(context, report.selection) }
      : report;
  } catch (error) {
    results.fail(error);
    return results.toReport();
  }
}

function enterFolder(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch (error) {
    throw new UserError({ problem: `Cannot run in ${folder}: ${describeCause(error)}.` });
  }
}

async function createContext(
  cwd: string,
  options: RunOptions,
  results: Results,
): Promise<RunContext> {
  const env = options.env ?? process.env;
  const { root, repository } = await findWorkplace(cwd, options.paths ?? [], env);
  results.root = root;
  results.selection = await chooseSelection(options, repository, env);

  // Git has built the merge commit by the time that hook runs, so a fix would miss it.
  if (options.write && repository?.hook === "pre-merge-commit") {
    results.mode = "check";
    results.notices.push({ message: "A pre-merge-commit hook cannot fix files, only check them." });
  }
  return openContext({
    root,
    repository,
    cwd,
    options,
    results,
    pool: new Pool(options.jobs, env),
  });
}
