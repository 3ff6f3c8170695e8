import { resolve } from "node:path";
import type { Repository } from "./repository.ts";
import { runGit, spawnGit } from "./spawn.ts";

export interface HooksFolder {
  /** Absolute. */
  path: string;
  /** The value of `core.hooksPath`, if it is set. */
  setting: string | undefined;
  /** Whether that setting applies to other repositories too. */
  isShared: boolean;
}

export async function findHooksFolder(repository: Repository): Promise<HooksFolder> {
  const [path, config] = await Promise.all([
    runGit(repository, ["rev-parse", "--git-path", "hooks"]),
    spawnGit(repository, ["config", "-z", "--show-scope", "--get", "core.hooksPath"]),
  ]);
  const [scope, setting] = config.output.toString().split("\0");
  return {
    path: resolve(repository.root, path.toString().slice(0, -1)),
    setting,
    isShared: scope === "global" || scope === "system",
  };
}
