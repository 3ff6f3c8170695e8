import { lstatSync } from "node:fs";
import { type GitFile, listAll } from "../../git/list.ts";
import { diskPath } from "../../git/paths.ts";
import type { RunContext } from "../context.ts";
import { listPaths } from "./paths.ts";

/** Those of `paths` that a run could select. `deleted` receives those that are gone. */
export async function listSaved(
  context: RunContext,
  paths: string[],
  deleted: string[],
): Promise<GitFile[]> {
  const { root, repository, options } = context;
  const present = new Set<string>();
  for (const path of paths) {
    const stats = lstatSync(diskPath(root, path), { throwIfNoEntry: false });
    if (!stats) deleted.push(path);
    else if (stats.isFile()) present.add(path);
  }
  if (present.size === 0) return [];
  const known = repository
    ? (await listAll(repository, [...present])).map(({ path }) => path)
    : [...present];
  const files = known
    .filter((path) => present.has(path))
    .map((path) => ({ path, blob: undefined }));
  return options.paths?.length ? listPaths(context, options.paths, files) : files;
}
