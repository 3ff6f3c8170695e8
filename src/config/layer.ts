import picomatch from "picomatch";
import type { FileConfig } from "./types.ts";

/** Some settings, the files that they are for, and where they were written. */
export interface Layer<Values = FileConfig> {
  /** Absolute. */
  file: string;
  /** The place within the file, such as `overrides[1]`. Empty for its top level. */
  section: string;
  /** Takes an absolute path with forward slashes. Undefined when the layer is for every file. */
  matches: ((path: string) => boolean) | undefined;
  /** The `files` of an override in our own config. */
  globs?: string[];
  values: Values;
}

export function withForwardSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

/** The path from `folder`. Both are absolute and have forward slashes. */
export function pathFrom(folder: string, path: string): string {
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  // Only a config that was named with --config applies to files outside its folder.
  return path.startsWith(prefix) ? path.slice(prefix.length) : path.replace(/^\//, "");
}

/**
 * An override's `files` and `excludeFiles`, as Prettier reads them: a glob with a slash is matched
 * against the path from the config's folder, and one without against the file's name.
 */
export function matchOverride(
  folder: string,
  files: string | string[],
  excludeFiles: string | string[] = [],
): (path: string) => boolean {
  const base = withForwardSlashes(folder);
  const matchers = [files]
    .flat()
    .filter(Boolean)
    .map((glob) => {
      const ignore = [excludeFiles].flat().filter(Boolean);
      return picomatch(glob, { dot: true, basename: !glob.includes("/"), ignore });
    });
  return (path) => matchers.some((matches) => matches(pathFrom(base, path)));
}
