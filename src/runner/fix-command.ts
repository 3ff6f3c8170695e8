import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Selection } from "../report/report.ts";
import { toKebabCase } from "../support/words.ts";
import type { RunContext } from "./context.ts";
import { formatOptionsIn } from "./options.ts";

/** The same run with `--write`, to be typed in the same folder, outside a hook or CI. */
export function describeFixCommand(
  { options, root, cwd }: Pick<RunContext, "options" | "root" | "cwd">,
  { kind, base }: Selection,
): string {
  const flags = {
    write: true,
    staged: kind === "staged" || undefined,
    since: kind === "since" ? (options.since ?? base) : undefined,
    all: kind === "all" || undefined,
    lines: options.lines || undefined,
    minify: options.minify || undefined,
    only: options.only?.join(","),
    config: options.config,
    languages: options.languages && [options.languages].flat().join(","),
    formatter: options.formatter,
    ...formatOptionsIn(options),
  };
  const args = Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const flag = toKebabCase(name);
    return typeof value === "boolean"
      ? [`--${value ? "" : "no-"}${flag}`]
      : [`--${flag}`, `${value}`];
  });
  const paths = (options.paths ?? []).map((path) => (path.startsWith("-") ? `./${path}` : path));

  const words = [...args, ...paths].map((word) => quoteForShell(word));
  return [nameProgram([cwd, root]), ...words].join(" ");
}

/** Installed in the project, the command is on PATH only for scripts and hooks. */
function nameProgram(folders: string[]): string {
  if (process.versions.pnp) return "yarn jscheck";
  const isLocal = folders.some((folder) => existsSync(join(folder, "node_modules/.bin/jscheck")));
  return isLocal ? "npx --no -- jscheck" : "jscheck";
}

/** On Windows the command may be typed into PowerShell, Git Bash or cmd. */
export function quoteForShell(word: string, platform = process.platform): string {
  const forSh = `'${word.replaceAll("'", "'\\''")}'`;
  if (platform !== "win32") return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : forSh;

  // PowerShell reads a comma as a list, and a leading @ as a variable.
  if (/^(?!@)[\p{L}\p{N}_@+=:./-]+$/u.test(word)) return word;
  // cmd knows only double quotes. The other two expand `$id.tsx` in them, and cmd then has to yield.
  if (!/[$`!"“”„]|\\(\\|$)/.test(word)) return `"${word}"`;
  return process.env.MSYSTEM ? forSh : `'${word.replace(/['‘’‚‛]/g, "$&$&")}'`;
}
