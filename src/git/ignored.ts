import { spawnSync } from "node:child_process";
import { joinFields, splitFields } from "./paths.ts";
import { type GitPlace, spawnGit } from "./spawn.ts";

/** Those of the untracked `paths` that `git add` would refuse. They need not exist. */
export async function findIgnored(place: GitPlace, paths: readonly string[]): Promise<Set<string>> {
  if (paths.length === 0) return new Set();
  // This command alone refuses literal pathspecs. The "./" keeps a leading colon from being magic.
  const environment = { ...place.environment, GIT_LITERAL_PATHSPECS: "0" };
  const input = joinFields(paths.map((path) => `./${path}`));
  const args = ["check-ignore", "-z", "--no-index", "--stdin"];
  const { output } = await spawnGit({ root: place.root, environment }, args, { input });
  return new Set(splitFields(output).map((path) => path.slice(2)));
}

/** A function that tells whether core.ignorecase is on. It runs git at its first call. */
export function createCaseQuestion({ root, environment }: GitPlace): () => boolean {
  let answer: boolean | undefined;
  const args = ["config", "--bool", "--get", "core.ignorecase"];
  const options = { cwd: root, env: environment, encoding: "utf8", windowsHide: true } as const;
  return () => (answer ??= spawnSync("git", args, options).stdout?.trim() === "true");
}
