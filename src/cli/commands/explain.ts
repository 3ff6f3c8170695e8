import { existsSync, lstatSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { isLintedComponent } from "../../config/languages.ts";
import type { Exclusion } from "../../config/ignore.ts";
import { describePlugin } from "../../config/prettier.ts";
import type { FileSettings } from "../../config/settings.ts";
import type { FormatOptions } from "../../engine/text/options.ts";
import { languageOf } from "../../engine/javascript/syntax/language.ts";
import type { OwnFileType } from "../../engine/languages.ts";
import { type Coverage, findCoverage } from "../../runner/check/coverage.ts";
import { Pool } from "../../runner/pool/pool.ts";
import { OUR_PRETTIER } from "../../runner/prettier/installation.ts";
import { type Route, Router } from "../../runner/prettier/route.ts";
import { findTasks } from "../../runner/commands/tasks.ts";
import { type Inspection, inspectFile } from "../../runner/inspect.ts";
import { checkOptions, formatOptionsIn } from "../../runner/options.ts";
import { printable } from "../../support/terminal.ts";
import { UserError } from "../../support/user-error.ts";
import { toKebabCase } from "../../support/words.ts";
import { defineCommand, variableNameOf } from "../command.ts";
import { CONFIG_FLAG, FORMAT_FLAGS, FORMATTER_FLAG } from "../format-flags.ts";
import { writeOutput } from "../output.ts";

const DISPLAY_NAMES: Record<string, string> = {
  javascript: "JavaScript",
  typescript: "TypeScript",
  tsx: "TypeScript with JSX",
  dts: "TypeScript declarations",
  less: "Less",
  markdown: "Markdown",
  graphql: "GraphQL",
};

/** Says where the setting with this key, such as "format.semi", came from. */
type Describer = (key: string) => string;

const OWN_FLAGS = { config: CONFIG_FLAG, formatter: FORMATTER_FLAG };

export const command = defineCommand<typeof OWN_FLAGS>({
  flags: { ...OWN_FLAGS, ...FORMAT_FLAGS },
  positionals: { name: "file", describe: "It need not exist yet", min: 1, max: 1 },
  examples: [["jscheck explain src/app.ts", "See which config decides its print width"]],
  async run({ flags, positionals: [file], fromEnvironment }) {
    checkOptions(formatOptionsIn(flags));
    const stats = existsSync(file) ? lstatSync(file) : undefined;
    if (stats?.isDirectory()) {
      throw new UserError({ problem: `${file} is a folder.`, hint: "Name a file in it." });
    }
    const inspection = await inspectFile(file, flags);
    const name = stats ? file : `${file} (which does not exist)`;

    let lines: string[];
    if (stats?.isSymbolicLink()) lines = [`${name} is skipped: it is a symbolic link.`];
    else if (inspection.exclusion)
      lines = [`${name} is skipped: ${describeExclusion(inspection.exclusion)}.`];
    else lines = await describeFile(name, inspection, fromEnvironment);
    const outputs = inspection.minify
      .filter(({ role }) => role === "input")
      .map(({ output, config }) => [`to ${relative(".", output)}`, relative(".", config)]);
    if (outputs.length > 0) lines.push("", "minify", ...alignColumns(outputs));
    await writeOutput(`${lines.map(printable).join("\n")}\n`);
    return 0;
  },
});

function describeExclusion({ pattern, file, isOutput }: Exclusion): string {
  if (file === undefined) return `${pattern} is always ignored`;
  if (isOutput) return `it is written by minify in ${relative(".", file)}`;
  return `it is ignored by "${pattern}" in ${relative(".", file)}`;
}

async function describeFile(
  name: string,
  { path, settings, config, remarks }: Exclude<Inspection, { exclusion: Exclusion }>,
  fromEnvironment: ReadonlySet<string>,
): Promise<string[]> {
  const describeOrigin: Describer = (key) => {
    const origin = settings.origins.get(key);
    if (origin === undefined) return "default";
    if (origin !== "flag") return `${relative(".", origin.file)} ${origin.section}`.trimEnd();
    if (key === "formatter") return fromEnvironment.has(key) ? variableNameOf(key) : "--formatter";
    const option = key.slice("format.".length) as keyof FormatOptions;
    if (fromEnvironment.has(option)) return variableNameOf(option);
    return `--${settings.format?.[option] === false ? "no-" : ""}${toKebabCase(option)}`;
  };
  const coverage = findCoverage({
    name: basename(path),
    languages: config?.languages,
    isNamed: false,
    settings: () => settings,
  });
  const { type } = coverage;
  const pool = new Pool(1);
  const request = { file: path, type, settings, languages: config?.languages };
  const mayRoute = type || coverage.reason === "unknown";
  const route = mayRoute
    ? await new Router(pool).route(request).finally(() => pool.close())
    : undefined;
  const isFormatted = type || route;
  const isComponent = !type && isLintedComponent(path, config?.languages);
  const tasks = config
    ? findTasks(dirname(path), [
        { path: basename(path), blob: undefined, config, isIgnored: false },
      ])
    : [];
  const commands = tasks.map(({ rule }) => [rule.pattern, rule.check, relative(".", config!.file)]);
  return [
    type || route
      ? `${name} is read as ${type ? describeType(type, path) : route!.language}.`
      : `${name} is skipped by format${isComponent ? "" : " and lint"}: ${describeGap(coverage)}.`,
    ...(isFormatted && settings.format ? [describeFormatter(route, settings, describeOrigin)] : []),
    ...(isFormatted ? describeFormat(settings, describeOrigin) : []),
    ...(type?.folder === "javascript" || isComponent ? describeLint(settings, describeOrigin) : []),
    ...(commands.length > 0 ? ["", "commands", ...alignColumns(commands)] : []),
    ...remarks.flatMap(({ file, message }) => ["", `note ${relative(".", file)}: ${message}`]),
  ];
}

function describeType({ language }: OwnFileType, path: string): string {
  const dialect = language === "typescript" ? languageOf(path) : undefined;
  return DISPLAY_NAMES[dialect ?? ""] ?? DISPLAY_NAMES[language] ?? language.toUpperCase();
}

function describeGap(coverage: Coverage & { type?: undefined }): string {
  if (coverage.reason === "off")
    return `"languages" in the config does not have "${coverage.language}"`;
  return coverage.reason === "generated"
    ? "a tool writes it"
    : `it is in no language that jscheck formats, or that "languages" leaves to the project's Prettier`;
}

function describeFormatter(
  route: Route | undefined,
  { prettier }: FileSettings,
  describeOrigin: Describer,
): string {
  const setting = `"formatter" is "${route ? "project" : "jscheck"}" (${describeOrigin("formatter")})`;
  if (!route) {
    const plugins = prettier.plugins.map(describePlugin).join(", ");
    return `jscheck formats it, as ${setting}.${plugins && ` Prettier plugins are not run: ${plugins}.`}`;
  }
  const { installation, reason, plugins } = route;
  const name = `Prettier ${installation.version} in ${relative(".", installation.path)}`;
  return {
    language: `${name} formats it, as jscheck has no formatter for that language.`,
    version: `${name} formats it, as ${setting} and jscheck follows ${OUR_PRETTIER}.`,
    plugin: `${name} formats it, as ${setting} and a plugin concerns it: ${plugins.map(describePlugin).join(", ")}.`,
    embedded: `jscheck formats it: ${setting}, but ${name} gives the same. It takes over if the file embeds code that needs it.`,
  }[reason];
}

function describeFormat({ format }: FileSettings, describeOrigin: Describer): string[] {
  if (!format) return ["", `format is turned off by ${describeOrigin("format")}`];
  const rows = Object.entries(format)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, String(value), describeOrigin(`format.${name}`)]);
  return ["", "format", ...alignColumns(rows)];
}

function describeLint({ lint }: FileSettings, describeOrigin: Describer): string[] {
  if (!lint) return ["", `lint is turned off by ${describeOrigin("lint")}`];
  const rules = Object.entries(lint.rules ?? {}).map(([name, setting]) => {
    const value = typeof setting === "object" ? JSON.stringify(setting) : String(setting);
    return [name, value, describeOrigin(`lint.${name}`)];
  });
  const globals = Object.entries(lint.globals ?? {}).map(([name, access]) => {
    return [`global ${name}`, String(access), describeOrigin(`globals.${name}`)];
  });
  const sets = (lint.extends ?? []).map((name) => [
    "extends",
    name,
    describeOrigin(`extends.${name}`),
  ]);
  const others = `  ${sets.length + rules.length > 0 ? "Every other" : "Every"} rule has its default.`;
  return ["", "lint", ...alignColumns([...sets, ...rules, ...globals]), others];
}

function alignColumns(rows: string[][]): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widthOf(column))).join("  ")}`.trimEnd(),
  );
}
