import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { describeCause } from "../support/system-error.ts";
import { UserError } from "../support/user-error.ts";
import { ConfigTree } from "../config/tree.ts";
import { createCaseQuestion } from "../git/ignored.ts";
import type { Report } from "../report/report.ts";
import { findUserCacheFolder } from "../support/user-cache.ts";
import { Cache } from "./cache.ts";
import { type RunContext, relativeTo } from "./context.ts";
import { describeFixCommand } from "./fix-command.ts";
import { checkOptions, formatOptionsIn, type RunOptions, STEPS } from "./options.ts";
import { Pool } from "./pool/pool.ts";
import { Results } from "./results.ts";
import { chooseSelection, findWorkplace } from "./select/choose.ts";
import { parseShard } from "./shard.ts";
import { runSteps } from "./steps.ts";

/** Never rejects: whatever goes wrong ends up among the report's failures. */
export async function run(options: RunOptions = {}): Promise<Report> {
  const results = new Results(process.cwd(), options ?? {});
  try {
    checkOptions(options);
    const cwd = (results.root = enterFolder(options.cwd ?? "."));
    const context = await createContext(cwd, options, results);
    try {
      await runSteps(context);
    } finally {
      finish(context);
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
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  const { root, repository } = await findWorkplace(cwd, options.paths ?? [], env);
  results.root = root;
  results.selection = await chooseSelection(options, repository, env);

  // Git has built the merge commit by the time that hook runs, so a fix would miss it.
  if (options.write && repository?.hook === "pre-merge-commit") {
    results.mode = "check";
    results.notices.push({ message: "A pre-merge-commit hook cannot fix files, only check them." });
  }
  const cacheFolder = options.cacheDir ? resolve(cwd, options.cacheDir) : findUserCacheFolder(env);
  const configFile = options.config === undefined ? undefined : resolve(cwd, options.config);
  return {
    root,
    repository,
    cwd,
    options,
    staged: results.selection.kind === "staged",
    write: results.mode === "write",
    base: results.selection.base,
    shard,
    steps: new Set(options.only ?? STEPS),
    configs: new ConfigTree({
      root,
      configFile,
      flags: formatOptionsIn(options),
      formatter: options.formatter,
      gitIgnoresCase: repository && createCaseQuestion(repository),
    }),
    pool: new Pool(options.jobs, env),
    cache: options.cache === false || !cacheFolder ? undefined : new Cache(cacheFolder),
    results,
  };
}

function finish({ pool, router, cache, configs, results, root }: RunContext): void {
  pool.close();
  router?.saveReads();
  cache?.save();
  results.counts.workers = pool.workersStarted + (pool.hosts?.started ?? 0);
  for (const { file, message } of configs.remarks) {
    results.notices.push({ path: relativeTo(root, file), message });
  }
}
