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

  // Installed in the project, the command is on PATH only for scripts and hooks.
  const isLocal = [cwd, root].some((folder) =>
    existsSync(join(folder, "node_modules/.bin/jscheck")),
  );
  const program = isLocal ? "npx --no -- jscheck" : "jscheck";
  return [program, ...[...args, ...paths].map(quoteForShell)].join(" ");
}

export function quoteForShell(word: string): string {
  if (/^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
