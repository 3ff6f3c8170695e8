/** The files, folders and globs of the command line. */
import { existsSync, lstatSync } from "node:fs";
import { join, resolve } from "node:path";
import picomatch from "picomatch";
import { withForwardSlashes } from "../../config/layer.ts";
import { isLinkMode, readEntries } from "../../git/entries.ts";
import { type GitFile, listAll } from "../../git/list.ts";
import { UserError } from "../../support/user-error.ts";
import { type RunContext, relativeTo } from "../context.ts";
import type { RunOptions } from "../options.ts";
import { resolveLinksAbove } from "./choose.ts";
import { isBelow, walkFolder, withoutRepeats } from "./list.ts";

interface Target {
  given: string;
  kind: "file" | "folder" | "glob" | "special" | "missing";
  /** Relative to the root. For a glob, the folder that it starts from. */
  path: string;
  glob?: string;
  /** It starts with "!", and takes away from what the others select. */
  isNegated: boolean;
}

type Place = Pick<RunContext, "root" | "cwd">;

/** Absolute. Any file that the options could ever select is in or below one of them. */
export function listStartingFolders(place: Place, { paths = [], all }: RunOptions): string[] {
  const targets = paths.map((path) => interpret(place, path)).filter(({ isNegated }) => !isNegated);
  if (targets.length === 0) return [all || paths.length > 0 ? place.cwd : place.root];
  return targets.map(({ path, kind }) =>
    join(place.root, path, kind === "folder" || kind === "glob" ? "" : ".."),
  );
}

const NOT_A_FILE = "Skipped: it is a link or a device, not a regular file.";

/** With `candidates`, the paths only narrow those down. */
export async function listPaths(
  context: RunContext,
  paths: string[],
  candidates: GitFile[] | undefined,
): Promise<GitFile[]> {
  const all = paths.map((path) => interpret(context, path));
  const wanted = all.filter(({ isNegated }) => !isNegated);
  if (wanted.length === 0) wanted.push(interpret(context, "."));

  const { repository } = context;
  const places = wanted.map(({ path }) => path);
  const known = candidates ?? (repository ? await listAll(repository, places) : []);
  const namesFiles = wanted.some(({ kind }) => kind !== "folder");
  const byPath = new Map(namesFiles ? known.map((file) => [file.path, file]) : []);

  const [lists, onDisk]: GitFile[][][] = [[], []];
  for (const target of wanted) {
    const literal = byPath.get(target.path);
    const found = literal
      ? [literal]
      : target.kind === "file"
        ? []
        : known.filter(matcherOf(target));
    const unknownToGit = found.length > 0 ? [] : await lookOnDisk(context, target);
    lists.push(found);
    if (!candidates) onDisk.push(unknownToGit);
  }
  lists.push(await dropLinks(context, onDisk.flat(), wanted));
  const exclusions = all.filter(({ isNegated }) => isNegated).map(matcherOf);
  const files = wanted.length > 1 ? withoutRepeats(lists.flat()) : lists.flat();
  return exclusions.reduce((kept, matches) => kept.filter((file) => !matches(file)), files);
}

/** What exists is taken literally, even if it looks like a glob, as `[id].tsx` does. */
function interpret({ root, cwd }: Place, given: string): Target {
  if (given === "") throw new UserError({ problem: "An empty string is not a path." });
  const isNegated = given.startsWith("!") && !existsSync(resolve(cwd, given));
  const text = withForwardSlashes(isNegated ? given.slice(1) : given);
  const locate = (path: string) => relativeTo(root, resolveLinksAbove(resolve(cwd, path)));

  const kind = kindOf(resolve(cwd, text));
  const { isGlob, base, glob } = picomatch.scan(text, { unescape: true });
  if (kind !== "missing" || !isGlob) return { given, kind, path: locate(text), isNegated };

  // `app/(shop)/[id]/*.tsx` starts with folders that exist, however much they look like a glob.
  const [folder, ...parts] = [base || ".", ...glob.split("/")];
  let start = folder;
  while (parts.length > 1 && kindOf(resolve(cwd, start, parts[0])) === "folder") {
    start = join(start, parts.shift()!);
  }
  return { given, kind: "glob", path: locate(start), glob: parts.join("/"), isNegated };
}

function kindOf(path: string): Target["kind"] {
  try {
    const stats = lstatSync(path);
    return stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "special";
  } catch (error) {
    // A file that we may not look at is selected, so that reading it gives the user the reason.
    return (error as NodeJS.ErrnoException).code === "EACCES" ? "file" : "missing";
  }
}

function matcherOf({ path: place, glob }: Target): (file: GitFile) => boolean {
  if (glob === undefined) return ({ path }) => path === place || isBelow(place, path);
  const matches = picomatch(glob, { dot: true });
  return ({ path }) => isBelow(place, path) && matches(place ? path.slice(place.length + 1) : path);
}

/** For a target that git lists nothing for: it is ignored, in a submodule, or not there at all. */
async function lookOnDisk(context: RunContext, target: Target): Promise<GitFile[]> {
  const { root, configs, results } = context;
  const { given, kind, path, glob } = target;
  if (kind === "file") return [{ path, blob: undefined }];
  if (kind === "special") {
    results.notices.push({ path, message: NOT_A_FILE });
    return [];
  }
  if (kind !== "missing" && existsSync(join(root, path))) {
    const { exclusion } = await configs.folderAt(join(root, path));
    const files = exclusion ? [] : await walkFolder(root, path, glob);
    if (exclusion || kind === "folder" || files.length > 0) return files;
  }
  throw new UserError({ problem: `No file matches "${given}".` });
}

/** With `core.symlinks=false` a link is a plain file on disk, whose text is the link's target. */
async function dropLinks({ repository, results }: RunContext, files: GitFile[], targets: Target[]) {
  if (!repository || files.length === 0) return files;
  const entries = await readEntries(
    repository,
    files.map(({ path }) => path),
  );
  const isLink = ({ path }: { path: string }) => isLinkMode(entries.get(path)?.mode ?? "");
  for (const { path } of targets.filter(({ kind }) => kind === "file").filter(isLink)) {
    if (files.some((file) => file.path === path))
      results.notices.push({ path, message: NOT_A_FILE });
  }
  return files.filter((file) => !isLink(file));
}
