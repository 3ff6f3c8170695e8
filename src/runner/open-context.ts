/** Opens and closes what the steps of a run share. */
import { resolve } from "node:path";
import { ConfigTree } from "../config/tree.ts";
import { createCaseQuestion } from "../git/ignored.ts";
import { findUserCacheFolder } from "../support/user-cache.ts";
import { Cache } from "./cache.ts";
import { type RunContext, relativeTo } from "./context.ts";
import { formatOptionsIn, STEPS } from "./options.ts";
import { parseShard } from "./shard.ts";

type Start = Pick<RunContext, "root" | "repository" | "cwd" | "options" | "results" | "pool">;

export function openContext(start: Start): RunContext {
  const { root, repository, cwd, options, results } = start;
  const env = options.env ?? process.env;
  const cacheFolder = options.cacheDir ? resolve(cwd, options.cacheDir) : findUserCacheFolder(env);
  const configFile = options.config === undefined ? undefined : resolve(cwd, options.config);
  return {
    ...start,
    staged: results.selection.kind === "staged",
    write: results.mode === "write",
    base: results.selection.base,
    shard: options.shard === undefined ? undefined : parseShard(options.shard),
    steps: new Set(options.only ?? STEPS),
    configs: new ConfigTree({
      root,
      configFile,
      flags: formatOptionsIn(options),
      formatter: options.formatter,
      gitIgnoresCase: repository && createCaseQuestion(repository),
    }),
    cache: options.cache === false || !cacheFolder ? undefined : new Cache(cacheFolder),
  };
}

/** The pool is left to its owner. */
export function closeContext({ pool, router, cache, configs, results, root }: RunContext): void {
  router?.saveReads();
  cache?.save();
  results.counts.workers = pool.workersStarted + (pool.hosts?.started ?? 0);
  for (const { file, message } of configs.remarks) {
    results.notices.push({ path: relativeTo(root, file), message });
  }
}
