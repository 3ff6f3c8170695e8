import { resolve } from "node:path";
import type { Repository } from "./repository.ts";
import { gitFailed, runGit, spawnGit } from "./spawn.ts";

export interface HooksFolder {
  /** Absolute. */
  path: string;
  /** The value of `core.hooksPath`, if it is set. */
  setting: string | undefined;
  /** Whether that setting applies to other repositories too. */
  isShared: boolean;
}

export async function findHooksFolder(repository: Repository): Promise<HooksFolder> {
  // Git 2.25 has no --show-scope, so the repository's own files are asked one by one.
  const [path, setting, ...own] = await Promise.all([
    runGit(repository, ["rev-parse", "--git-path", "hooks"]),
    readSetting(repository),
    readSetting(repository, "--local", "--includes"),
    readSetting(repository, "--worktree", "--includes"),
  ]);
  return {
    path: resolve(repository.root, path.toString().slice(0, -1)),
    setting,
    isShared: setting !== undefined && !own.includes(setting),
  };
}

async function readSetting(repository: Repository, ...scope: string[]) {
  const args = ["config", "-z", ...scope, "--get", "core.hooksPath"];
  const result = await spawnGit(repository, args);
  if (result.exitCode === 0) return result.output.toString().slice(0, -1);
  // 1 means that it is not set. A scope that cannot be read sets nothing, which is the safe side.
  if (result.exitCode === 1 || scope.length > 0) return undefined;
  throw gitFailed(args, result);
}
