/**
 * ESLint tells what applies to a file, but not by which glob. The globs in the config's own text
 * are taken as hints, and each gets made-up files, so that it holds for files that come later.
 */
import { dirname, posix } from "node:path";
import { ConfigError, readConfigValue } from "../../../config/read.ts";
import { isRecord } from "../data-file.ts";
import { fromTop, type Project } from "../project.ts";
import type { EslintConfig } from "./eslint.ts";

/** Globs from the top of the repository. */
export interface Hints {
  /** Each as one entry of the config has it. */
  lists: string[][];
  /** Only such as a .gitignore can express. */
  ignored: string[];
}

export async function readHints(project: Project, { file, isFlat }: EslintConfig): Promise<Hints> {
  const value = await readConfigValue(file, "eslintConfig").catch((error: unknown) => {
    // Only ESLint can load it. The globs are then guessed from the files alone.
    if (!(error instanceof ConfigError)) throw error;
  });
  const entries = [value].flat(Infinity).filter(isRecord);
  const anchor = (glob: string) => posix.join(fromTop(project, dirname(file)), glob);
  const globsIn = (list: unknown) =>
    [list]
      .flat(2)
      .filter((glob): glob is string => typeof glob === "string" && /^[^!]/.test(glob))
      .map((glob) => anchor(isFlat || /\/./.test(glob) ? glob : `**/${glob}`));

  const scoped = isFlat
    ? entries.filter(({ files }) => files)
    : entries.flatMap(({ overrides }) => [overrides].flat().filter(isRecord));
  const ignored = entries.flatMap(({ files, ignores, ignorePatterns }) =>
    files ? [] : globsIn(ignores ?? ignorePatterns),
  );
  return {
    lists: scoped.flatMap(({ files, ignores, excludedFiles }) =>
      [files, ignores ?? excludedFiles].map(globsIn),
    ),
    // A pattern may name a folder.
    ignored: ignored
      .flatMap(expandBraces)
      .filter((glob) => !/[()]/.test(glob))
      .flatMap((glob) =>
        /\*\*$|\.\w*[jt]sx?$/.test(glob) ? glob : glob.replace(/\/?(?:\*\*\/\*)?$/, "/**"),
      ),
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

/** Paths that the glob would match. Where it leaves the ending open, one for each of `endings`. */
export function makeUpPaths(glob: string, endings: string[]): string[] {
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
