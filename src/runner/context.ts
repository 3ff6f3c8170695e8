import { relative } from "node:path";
import { withForwardSlashes } from "../config/layer.ts";
import type { ConfigTree } from "../config/tree.ts";
import type { Step } from "../report/report.ts";
import type { Cache } from "./cache.ts";
import type { RunOptions } from "./options.ts";
import type { Pool } from "./pool/pool.ts";
import type { Router } from "./prettier/route.ts";
import type { Results } from "./results.ts";
import type { Shard } from "./shard.ts";
import type { Fix, Workplace } from "./write/fix.ts";

/** What `--watch` adds to a run. */
export interface Saved {
  /** The files to look at, from the root: in place of the selection, or beside it. */
  paths: string[];
  withSelection: boolean;
  onWrite(fix: Fix): void;
}

/** What the steps of one run share. */
export interface RunContext extends Workplace {
  /** Absolute, with symbolic links resolved. */
  cwd: string;
  options: RunOptions;
  /** Whether the content to check is the index's rather than the work tree's. */
  staged: boolean;
  write: boolean;
  /** The commit that the caller asked to compare with. */
  base: string | undefined;
  saved?: Saved;
  shard: Shard | undefined;
  steps: ReadonlySet<Step>;
  configs: ConfigTree;
  pool: Pool;
  cache: Cache | undefined;
  /** Made when a file first may need the project's Prettier. */
  router?: Router;
  results: Results;
}

/** A path as the report and git have it. */
export function relativeTo(root: string, absolute: string): string {
  return withForwardSlashes(relative(root, absolute));
}
