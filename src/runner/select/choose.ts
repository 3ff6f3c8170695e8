/** Decides where a run works, and by which rule it selects files. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { findRepository, type Repository } from "../../git/repository.ts";
import type { Selection } from "../../report/report.ts";
import { isCi } from "../../support/ci.ts";
import { UserError } from "../../support/user-error.ts";
import { relativeTo, type RunContext } from "../context.ts";
import type { RunOptions } from "../options.ts";
import type { Workplace } from "../write/fix.ts";

/** The repository around `cwd`, unless `paths` lead out of it. */
export async function findWorkplace(
  cwd: string,
  paths: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<Workplace> {
  const targets = paths.map((path) => resolveLinksAbove(resolve(cwd, path)));
  const holdsAll = (folder: string) => targets.every((target) => isWithin(folder, target));

  const here = await findRepository(cwd, env);
  if (holdsAll(here?.root ?? cwd)) return { root: here?.root ?? cwd, repository: here };

  let common = targets[0];
  const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();
  while (dirname(common) !== common && !(holdsAll(common) && isFolder(common))) {
    common = dirname(common);
  }
  // In a hook, git's variables describe the repository that we are leaving.
  const neutral = Object.entries(env).filter(
    ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name),
  );
  const there = await findRepository(common, Object.fromEntries(neutral));
  return { root: there?.root ?? common, repository: there };
}

/** Follows the links among a path's folders, but not one that the path itself names. */
export function resolveLinksAbove(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(
    existsSync(folder) ? realpathSync.native(folder) : resolveLinksAbove(folder),
    basename(path),
  );
}

const namedPaths = new WeakMap<RunContext, Set<string>>();

/** Whether the command line has this very file, not just a folder or glob that holds it. */
export function isNamedByPath(context: RunContext, path: string): boolean {
  const { options, root, cwd, repository } = context;
  // A hook manager names every staged file, which is nobody's wish to have one formatted.
  if (repository?.hook) return false;
  if (!namedPaths.has(context)) {
    const locate = (given: string) => relativeTo(root, resolveLinksAbove(resolve(cwd, given)));
    namedPaths.set(context, new Set(options.paths?.map(locate)));
  }
  return namedPaths.get(context)!.has(path);
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.([/\\]|$)/.test(way) && !isAbsolute(way);
}

export async function chooseSelection(
  options: RunOptions,
  repository: Repository | undefined,
  env: NodeJS.ProcessEnv,
): Promise<Selection> {
  const { staged, since, all, paths = [] } = options;
  const needingGit = (["staged", "since", "base", "lines"] as const).find((name) => options[name]);
  if (needingGit && !repository) {
    throw new UserError({
      problem: `--${needingGit} needs a git repository, and this is not in one.`,
      hint: "Without that flag, jscheck checks every file below the current folder.",
    });
  }
  if (since === "") throw new UserError({ problem: "--since needs a branch, tag or commit." });

  const base = since
    ? await (await import("../../git/history.ts")).findMergeBase(repository!, since)
    : options.base;
  if (staged) return { kind: "staged" };
  if (base && !all) return { kind: "since", base };
  if (paths.length > 0) return { kind: "paths", ...(base && { base }) };
  if (all) return { kind: "all", ...(base && { base }) };

  if (!repository) return { kind: "all", reason: "This is not a git repository." };
  if (repository.hook) return { kind: "staged", reason: `This is a ${repository.hook} hook.` };
  if (isCi(env)) return { kind: "all", reason: "CI is set." };
  return { kind: "changed" };
}
