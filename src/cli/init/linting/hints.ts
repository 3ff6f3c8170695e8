/**
 * ESLint tells what applies to a file, but not by which glob. The globs in the config's own text
 * are taken as hints, and each gets made-up files, so that it holds for files that come later.
 */
import { dirname, posix } from "node:path";
import { ConfigError, readConfigValue } from "../../../config/read.ts";
import { isRecord } from "../data-file.ts";
import { anchor, splitGlobs } from "../formatting/uses.ts";
import { fromTop, type Project } from "../project.ts";
import type { EslintConfig } from "./eslint.ts";

/** Globs from the top of the repository. */
export interface Hints {
  /** The entries of the config that are for some files only. */
  scopes: { files: string[]; excluded: string[] }[];
  /** In order, and only such as a .gitignore can express. A leading "!" takes files back. */
  ignored: string[];
}

export async function readHints(project: Project, { file, isFlat }: EslintConfig): Promise<Hints> {
  const value = await readConfigValue(file, "eslintConfig").catch((error: unknown) => {
    // Only ESLint can load it. The globs are then guessed from the files alone.
    if (!(error instanceof ConfigError)) throw error;
  });
  const entries = [value].flat(Infinity).filter(isRecord);
  const top = fromTop(project, dirname(file));
  // In an eslintrc, a glob without a slash matches in any folder.
  const globsIn = (list: unknown) =>
    [list]
      .flat(2)
      .filter((glob) => typeof glob === "string" && glob !== "")
      .map((glob) =>
        anchor(
          top,
          isFlat || /\/./.test(`${glob}`) ? `${glob}` : `${glob}`.replace(/^!?/, "$&**/"),
        ).replace(/^(!?)\//, "$1"),
      );
  const positive = (list: unknown) => splitGlobs(globsIn(list)).included;

  const scoped = isFlat
    ? entries.filter(({ files }) => files)
    : entries.flatMap(({ overrides }) => [overrides].flat().filter(isRecord));
  const ignored = entries.flatMap(({ files, ignores, ignorePatterns }) =>
    files ? [] : globsIn(ignores ?? ignorePatterns),
  );
  return {
    scopes: scoped.map(({ files, ignores, excludedFiles }) => ({
      files: positive(files),
      excluded: positive(ignores ?? excludedFiles),
    })),
    ignored: ignored.flatMap(expandBraces).filter((glob) => !/[()]/.test(glob)),
  };
}

/** `*.{js,ts}` => `*.js`, `*.ts`, and the same for `*.@(js|ts)` and `*.js?(x)` */
function expandBraces(glob: string): string[] {
  const [group, inBraces, mark, inParentheses] =
    /(?<!\\)\{([^{}]*)\}|([@+?*])\(([^()]*)\)/.exec(glob) ?? [];
  if (group === undefined) return [glob];
  const choices = inBraces?.split(",") ?? [
    ...inParentheses.split("|"),
    ...("?*".includes(mark) ? [""] : []),
  ];
  return choices.flatMap((choice) => expandBraces(glob.replace(group, () => choice)));
}

export const MADE_UP = "made-up";

const SCRIPT_ENDINGS = [".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx"];

/**
 * Paths for each hint, and in each folder one for each ending in use, so that no glob is taken
 * that holds only by chance. `top` is the config's folder, and `paths` are the real files.
 */
export function makeUpSamples(paths: string[], top: string, { scopes, ignored }: Hints): string[] {
  const endings = [...new Set([...paths.map((path) => posix.extname(path)), ".js"])];
  const folders = new Set([posix.join(top, MADE_UP), ...paths.map((path) => posix.dirname(path))]);
  const pathsFor = (globs: string[]) => globs.flatMap((glob) => makeUpPaths(glob, endings));
  const inScopes = scopes.flatMap(({ files, excluded }) => {
    const [inside, outside] = [files, excluded].map(pathsFor);
    const inBoth = inside.flatMap((path) =>
      outside.flatMap((other) => [
        posix.join(posix.dirname(path), other),
        posix.join(posix.dirname(other), posix.basename(path)),
      ]),
    );
    return [...inside, ...outside, ...inBoth];
  });
  // What is ignored may be a folder.
  const inIgnored = ignored
    .map((glob) => glob.replace(/^!/, ""))
    .map((glob) => (/\*$|\.\w*[jt]sx?$/.test(glob) ? glob : posix.join(glob, "*")));
  return [
    ...SCRIPT_ENDINGS.map((ending) => posix.join(top, MADE_UP + ending)),
    ...[...folders].flatMap((folder) =>
      endings.map((ending) => posix.join(folder, MADE_UP + ending)),
    ),
    ...inScopes,
    ...pathsFor(inIgnored),
  ];
}

/** Paths that the glob would match. Where it leaves the ending open, one for each of `endings`. */
function makeUpPaths(glob: string, endings: string[]): string[] {
  return expandBraces(glob).flatMap((plain) => {
    const open = plain.replace(/\*\*$/, "**/*").replace(/(\.\*|(?<=\*))$/, "\0");
    return ["", `${MADE_UP}/`].flatMap((folder) => {
      const path = open
        .replaceAll("**/", folder)
        .replace(/\*+/g, MADE_UP)
        .replace(/\[(\w)[^\]]*\]/g, "$1");
      return endings.map((ending) => path.replace("\0", ending));
    });
  });
}
