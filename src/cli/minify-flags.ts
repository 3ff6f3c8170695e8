/** The flags of `jscheck minify`, and the options that they stand for. */
import { MAP_MODES } from "../config/minify.ts";
import type { MinifyOptions } from "../engine/javascript/minify/options.ts";
import { resolveSettings } from "../engine/javascript/minify/settings.ts";
import { anyObject, OptionError } from "../engine/option-rules.ts";
import { UserError } from "../support/user-error.ts";
import type { FlagValues } from "./command.ts";

const REWRITING = "What is rewritten:";
const PRINTING = "How it is printed:";
const MAPS = "Source maps:";

const toggle = (group: string | undefined, describe: string) =>
  ({ type: "boolean", group, describe }) as const;
const text = (group: string | undefined, describe: string) =>
  ({ type: "string", group, describe }) as const;
const list = (group: string | undefined, describe: string) =>
  ({ ...text(group, describe), repeatable: true }) as const;

export const MINIFY_FLAGS = {
  output: { ...text(undefined, "The file to write (default: stdout)"), alias: "o" },
  quiet: { ...toggle(undefined, "Do not report the savings"), alias: "q" },
  warnings: toggle(undefined, "Say what was dropped, and where"),
  stdinFilepath: text(undefined, "The path that standard input stands for"),
  set: list(undefined, "Any option of minify(), as in compress.passes=2"),

  whitespaceOnly: toggle(REWRITING, "Only take out whitespace and comments"),
  effort: {
    ...text(REWRITING, "max searches for the smallest gzip size"),
    choices: ["default", "max"],
  },
  compress: toggle(REWRITING, "--no-compress rewrites no code"),
  mangle: toggle(REWRITING, "--no-mangle renames no variable"),
  toplevel: toggle(REWRITING, "Rename and drop a script's top-level names too"),
  sourceType: {
    ...text(REWRITING, "Recognised from the input by default"),
    choices: ["script", "module"],
  },
  define: { ...list(REWRITING, "NAME=CODE, as in DEBUG=false"), alias: "d" },
  dropConsole: toggle(REWRITING, "Drop calls of console's methods"),
  pureFuncs: list(REWRITING, "Functions whose calls may go when the result is unused"),
  unsafe: toggle(REWRITING, "Trust that built-in objects are unchanged"),
  reserved: list(REWRITING, "Names that are not renamed"),
  keepFnames: toggle(REWRITING, "Keep the names of functions"),
  keepClassnames: toggle(REWRITING, "Keep the names of classes"),
  mangleProps: toggle(REWRITING, "Rename properties too, which can break a program"),
  manglePropsRegex: text(REWRITING, "Rename the properties that match, as in ^_"),
  keepQuoted: toggle(REWRITING, "Do not rename a property that is quoted anywhere"),
  nameCache: text(REWRITING, "A file that remembers top-level and property names between runs"),

  comments: text(PRINTING, "Which to keep: license (default), all, none or /regex/"),
  preamble: text(PRINTING, "Text to put first"),
  asciiOnly: toggle(PRINTING, "Escape every character beyond ASCII"),
  maxLineLength: { type: "number", group: PRINTING, describe: "Break longer lines" },
  beautify: toggle(PRINTING, "Print a statement a line, indented"),

  sourceMap: {
    ...text(MAPS, `${MAP_MODES.join(", ")}. Alone: external, or inline without -o`),
    optionalValue: true,
  },
  sourceMapUrl: text(MAPS, "What the sourceMappingURL comment says"),
  sourceMapRoot: text(MAPS, "The map's sourceRoot"),
  sourcesContent: toggle(MAPS, "--no-sources-content leaves the inputs' text out"),
  inputSourceMap: text(MAPS, "The input's own map, if no comment in it leads there"),
} as const;

export type MinifyFlags = FlagValues<typeof MINIFY_FLAGS>;

type Settable = Record<string, unknown>;

/** All but the source map and the name cache, which are files. */
export function toMinifyOptions(flags: MinifyFlags): MinifyOptions {
  const splitCommas = (lists: string[] | undefined) => lists?.flatMap((names) => names.split(","));
  const regex = flags.manglePropsRegex?.replace(/^(?!\/.*\/[a-z]*$).*/s, "/$&/");
  const values = {
    whitespaceOnly: flags.whitespaceOnly,
    effort: flags.effort,
    compress: flags.compress,
    mangle: flags.mangle,
    toplevel: flags.toplevel,
    sourceType: flags.sourceType,
    keepFnames: flags.keepFnames,
    keepClassnames: flags.keepClassnames,
    comments: flags.comments && (flags.comments === "false" ? "none" : flags.comments),
    mangleProperties: flags.mangleProps,
    defineCode: flags.define && Object.fromEntries(flags.define.map(splitDefinition)),
    "compress.dropConsole": flags.dropConsole,
    "compress.pureFuncs": splitCommas(flags.pureFuncs),
    "compress.unsafe": flags.unsafe,
    "mangle.reserved": flags.mangle === false ? undefined : splitCommas(flags.reserved),
    "mangleProperties.regex": regex,
    "output.preamble": flags.preamble,
    "output.asciiOnly": flags.asciiOnly,
    "output.maxLineLength": flags.maxLineLength,
    "output.beautify": flags.beautify,
  };
  const options: Settable = {};
  for (const [path, value] of Object.entries(values)) setOption(options, path, value);
  if (options.mangleProperties) {
    setOption(options, "mangleProperties.reserved", splitCommas(flags.reserved));
    setOption(options, "mangleProperties.keepQuoted", flags.keepQuoted);
  } else if (flags.keepQuoted) {
    throw new UserError({ problem: "--keep-quoted does nothing without --mangle-props." });
  }
  for (const setting of flags.set ?? []) setOption(options, ...splitSetting(setting));

  try {
    resolveSettings(options);
  } catch (error) {
    throw error instanceof OptionError ? new UserError({ problem: error.message }) : error;
  }
  return options;
}

/** A name alone is defined as true. */
function splitDefinition(definition: string): [string, string] {
  const [, name, code = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(definition)!;
  return [name, code];
}

/** The value is JSON, or else a string. */
function splitSetting(setting: string): [string, unknown] {
  const [path, value] = splitDefinition(setting);
  if (/^(sourceMap|nameCache|filepath)\b/.test(path)) {
    throw new UserError({
      problem: `--set cannot set ${path}, which is about files.`,
      hint: "Use --source-map, --name-cache or --stdin-filepath.",
    });
  }
  try {
    return [path, JSON.parse(value)];
  } catch {
    return [path, value];
  }
}

/** `path` is "name" or "group.name". */
function setOption(options: Settable, path: string, value: unknown): void {
  if (value === undefined) return;
  const [, group, name] = /^([^.]*)(?:\.(.*))?$/s.exec(path)!;
  const before = Object.hasOwn(options, group) ? options[group] : undefined;
  if (name !== undefined && before === false) {
    throw new UserError({ problem: `The option ${path} does nothing, as ${group} is turned off.` });
  }
  const siblings = anyObject.accepts(before) ? (before as Settable) : {};
  const property = { value: name === undefined ? value : { ...siblings, [name]: value } };
  // An assignment would take `__proto__` for the prototype, rather than for an unknown option.
  Object.defineProperty(options, group, { ...property, enumerable: true, configurable: true });
}
