/** Finds a short list of globs that matches some files, and none of certain others. */
import { posix } from "node:path";
import picomatch from "picomatch";
import { escapeGlob } from "../formatting/scope.ts";
import { MADE_UP } from "./hints.ts";

export interface Selection {
  files: string[];
  excludeFiles?: string[];
}

type Test = (path: string) => boolean;

export class GlobFinder {
  /** The paths that each glob matches. Hints are tried before guesses. */
  private readonly hinted = new Map<string, string[]>();
  private readonly guessed = new Map<string, string[]>();
  private readonly paths: string[];
  private readonly lists: string[][];

  /** `lists` are the hints. All is relative to one folder. */
  constructor(paths: string[], lists: string[][]) {
    this.paths = paths;
    this.lists = lists;
    for (const glob of new Set(lists.flat())) {
      const matches = picomatch(glob, { dot: true });
      this.hinted.set(
        glob,
        paths.filter((path) => matches(path)),
      );
    }
    const guesses = paths.map(guessGlobs);
    guesses[0]?.forEach((_, rank) => {
      paths.forEach((path, index) => {
        for (const glob of guesses[index][rank]) {
          if (!this.guessed.has(glob)) this.guessed.set(glob, []);
          this.guessed.get(glob)!.push(path);
        }
      });
    });
  }

  /** Globs for all that `isWanted`, and for nothing but what `isAllowed`. */
  list(isWanted: Test, isAllowed: Test): string[] {
    const left = new Set(this.paths.filter(isWanted));
    const globs: string[] = [];
    for (const candidates of [this.hinted, this.guessed]) {
      const usable = [...candidates]
        .filter(([, paths]) => paths.every(isAllowed))
        .map(([glob, paths]) => ({ glob, paths: paths.filter((path) => left.has(path)) }))
        .sort((first, second) => second.paths.length - first.paths.length);
      for (const { glob, paths } of usable) {
        if (paths.filter((path) => left.delete(path)).length > 0) globs.push(glob);
      }
    }
    return globs;
  }

  /** The same, or wider globs with exceptions where that is shorter. */
  select(isWanted: Test, isAllowed: Test): Selection {
    const wanted = this.paths.filter(isWanted);
    const byEnding = [...new Set(wanted.map((path) => `**/*${escapeGlob(posix.extname(path))}`))];
    let best: Selection = { files: this.list(isWanted, isAllowed) };
    for (const files of [...this.lists, byEnding]) {
      const matched = this.match({ files });
      if (files.length > sizeOf(best) || !wanted.every((path) => matched.has(path))) continue;
      const excludeFiles = this.list(
        (path) => matched.has(path) && !isAllowed(path),
        (path) => !isWanted(path),
      );
      const selection = excludeFiles.length > 0 ? { files, excludeFiles } : { files };
      // At equal length, a list as the team wrote it wins.
      if (
        sizeOf(selection) <
        sizeOf(best) + (files === byEnding || excludeFiles.length > 0 ? 0 : 1)
      )
        best = selection;
    }
    return best;
  }

  /** Only for globs that came from here. */
  match({ files, excludeFiles = [] }: Selection): Set<string> {
    const pathsOf = (glob: string) => this.hinted.get(glob) ?? this.guessed.get(glob) ?? [];
    const matched = new Set(files.flatMap(pathsOf));
    for (const path of excludeFiles.flatMap(pathsOf)) matched.delete(path);
    return matched;
  }
}

/** A made-up name shows that the globs follow our samples, and not the config. */
export function sizeOf({ files, excludeFiles = [] }: Selection): number {
  return [...files, ...excludeFiles].reduce(
    (size, glob) => size + (glob.includes(MADE_UP) ? 10 : 1),
    0,
  );
}

/** The globs that match `path`, in groups. Of two that do equally well, the earlier is likelier. */
function guessGlobs(path: string): string[][] {
  const parts = escapeGlob(path).split("/");
  const name = parts.pop()!;
  const folders = parts.map((_, index) => parts.slice(0, index + 1).join("/"));
  const dotted = name.split(".").slice(1);
  const endings = [...new Set([-1, -2].map((count) => `*.${dotted.slice(count).join(".")}`))];
  return [
    endings.map((ending) => `**/${ending}`),
    folders.map((folder) => `${folder}/**`),
    folders.flatMap((folder) => endings.map((ending) => `${folder}/**/${ending}`)),
    [...new Set(parts)].map((part) => `**/${part}/**`),
    [escapeGlob(path)],
    endings.map((ending) => [...parts, ending].join("/")),
    [`**/${name}`].filter(() => !name.includes(MADE_UP)),
  ];
}

/** As an override has them, where a glob without a slash would match in any folder. */
export function toOverrideGlobs(globs: string[]): string[] {
  const real = globs.filter((glob) => !glob.includes(MADE_UP));
  return real.map((glob) => (glob.includes("/") ? glob : `./${glob}`));
}
