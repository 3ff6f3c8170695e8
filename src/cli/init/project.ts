import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Repository } from "../../git/repository.ts";

/** The repository that is being set up. */
export interface Project {
  repository: Repository;
  /** The absolute folder of the nearest package.json, or else the top of the repository. */
  folder: string;
}

/** One line of what `init` prints. A problem means that commits are not checked yet. */
export interface Remark {
  kind: "done" | "to-do" | "problem";
  text: string;
}

export function findProject(repository: Repository, start: string): Project {
  const folder = findUpwards(repository, start, "package.json") ?? repository.root;
  return { repository, folder };
}

/** The nearest folder within the repository that holds `name`. */
export function findUpwards({ root }: Repository, start: string, name: string): string | undefined {
  for (let folder = start; folder.startsWith(root); folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return folder;
    if (folder === dirname(folder)) return;
  }
}

/** From the top of the repository, where hooks run, and with forward slashes. */
export function fromTop({ repository }: Project, path: string): string {
  return relative(repository.root, path).replaceAll(sep, "/");
}
