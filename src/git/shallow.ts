import * as fs from "node:fs";
import { join } from "node:path";
import { renamePatiently } from "../support/rename.ts";
import { askGit } from "./history.ts";
import type { Repository } from "./repository.ts";

/**
 * Runs a fetch with a depth, and takes back the cuts that it made in the history that we had.
 *
 * Git cuts wherever the depth runs out, even at a commit whose parents are in the clone, and the
 * job's later steps would then see less of `git log`. A cut is a line in the file `shallow`.
 */
export async function keepingHistory(
  repository: Repository,
  fetch: () => Promise<void>,
): Promise<void> {
  const file = join(repository.commonDirectory, "shallow");
  const uncut = new Set((await askGit(repository, "rev-list", "--all")).split("\n"));
  for (const commit of readCuts(file)) uncut.delete(commit);

  await fetch();

  const cuts = readCuts(file);
  const needed = cuts.filter((commit) => !uncut.has(commit));
  if (needed.length === cuts.length) return;
  // As git does it: the lock is the new content.
  const lock = `${file}.lock`;
  fs.writeFileSync(lock, needed.map((commit) => `${commit}\n`).join(""), { flag: "wx" });
  renamePatiently(lock, file);
  if (needed.length === 0) fs.rmSync(file);
}

function readCuts(file: string): string[] {
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
}
