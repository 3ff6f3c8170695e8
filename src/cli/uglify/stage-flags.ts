/** From the flags to the minifier's options, by way of those of UglifyJS 2's own `minify`. */
import type { EncloseOptions, MinifyOptions } from "../../engine/javascript/minify/options.ts";
import { UserError } from "../../support/user-error.ts";
import { readJsonObject } from "../../uglify/files.ts";
import { readNameCache } from "../../uglify/name-cache.ts";
import { refuse, toNames, toPattern } from "../../uglify/option-table.ts";
import { type StageOptions, translateStages } from "../../uglify/stages.ts";
import { warn } from "../../uglify/warnings.ts";
import type { Flags } from "./flags.ts";
import { readDefinitions, readOptions } from "./option-lists.ts";

const ORIGINAL_QUOTES = 3;

const PROPERTY_MODES = new Map<string, "all" | "unquoted" | undefined>([
  ["0", undefined],
  ["false", undefined],
  ["", "all"],
  ["1", "all"],
  ["true", "all"],
  ["2", "unquoted"],
  ["unquoted", "unquoted"],
]);

/** An option list overrules a flag that sets the same option. Lists of names add up. */
export function readStageFlags(flags: Flags): StageOptions {
  const mode = readPropertyMode(flags.get("mangle-props") ?? "0");
  const reserved = readReservedFiles(flags.all("reserved-file"));
  const screw_ie8 = flags.has("screw-ie8") || !flags.has("support-ie8");
  const keep_fnames = flags.has("keep-fnames");
  const compressList = readOptions("-c", flags.all("compress"));
  const mangleList = readOptions("-m", flags.all("mangle"));
  const comments = flags.get("comments");
  const quotes = flags.get("quotes");
  return {
    compress: flags.has("compress") && {
      screw_ie8,
      keep_fnames,
      warnings: true,
      properties: mode !== "unquoted",
      ...compressList,
      pure_funcs: [...toNames("pure_funcs", compressList.pure_funcs), ...flags.all("pure-funcs")],
    },
    mangle: flags.has("mangle") && {
      screw_ie8,
      keep_fnames,
      ...mangleList,
      except: [...toNames("except", mangleList.except), ...flags.all("reserved"), ...reserved.vars],
    },
    mangleProperties: mode && {
      regex: readMangleRegex(flags.get("mangle-regex")),
      reserved: reserved.props,
      ignore_quoted: mode === "unquoted",
      debug: flags.get("mangle-props-debug") ?? false,
    },
    output: {
      screw_ie8,
      beautify: flags.has("beautify"),
      comments: comments === "" ? "some" : comments,
      keep_quoted_props: mode === "unquoted",
      preamble: flags.get("preamble"),
      quote_style: quotes === "" ? ORIGINAL_QUOTES : Number(quotes ?? 0),
      wrap_iife: flags.has("wrap-iife"),
      ...readOptions("-b", flags.all("beautify")),
    },
  };
}

/** Adds the flags that UglifyJS 2's `minify` has no option for. */
export function toMinifyOptions(
  flags: Flags,
  stages: StageOptions,
  texts: Readonly<Record<string, string>>,
): MinifyOptions {
  const cacheFile = flags.get("name-cache");
  const nameCache = cacheFile === undefined ? undefined : readNameCache(cacheFile);
  const options = translateStages(stages, texts, nameCache, flags.has("noerr") ? warn : refuse);
  const { compress, mangleProperties } = options;
  if (compress) compress.defineCode = readDefinitions(flags.all("define"));
  if (mangleProperties) mangleProperties.reserveDom = flags.has("reserve-domprops");
  const name = flags.get("wrap");
  return {
    ...options,
    expression: flags.has("expr"),
    bareReturns: flags.has("bare-returns") || undefined,
    wrap: name === undefined ? undefined : { name, exportAll: flags.has("export-all") },
    enclose: flags.has("enclose") && readEnclose(flags.all("enclose")),
  };
}

function readPropertyMode(value: string): "all" | "unquoted" | undefined {
  if (PROPERTY_MODES.has(value)) return PROPERTY_MODES.get(value);
  throw new UserError({
    problem: `--mangle-props takes 0, 1, 2, true or unquoted, not "${value}".`,
    hint: "If that is an input, put the files before the flags, or -- before the files.",
  });
}

function readMangleRegex(text: string | undefined): RegExp | null {
  if (text === undefined) return null;
  return (
    toPattern("--mangle-regex", text) ?? refuse("--mangle-regex takes a pattern such as /^_/.")
  );
}

function readReservedFiles(lists: string[]): { vars: string[]; props: string[] } {
  const files = lists.flatMap((list) => list.split(","));
  const contents = files.map((file) => ({ file, names: readJsonObject(file) }));
  const namesOf = (key: string) =>
    contents.flatMap(({ file, names: { [key]: list = [] } }) => {
      const isValid = Array.isArray(list) && list.every((name) => typeof name === "string");
      return isValid ? list : refuse(`"${key}" in ${file} must be a list of names.`);
    });
  return { vars: namesOf("vars"), props: namesOf("props") };
}

/** `window,jQuery:w,$` gives arguments, then parameters. A name alone is a parameter. */
function readEnclose(pairs: string[]): EncloseOptions {
  const values = pairs.map((pair) => pair.slice(0, Math.max(0, pair.lastIndexOf(":"))));
  while (values.at(-1) === "") values.pop();
  return {
    parameters: pairs.map((pair) => pair.slice(pair.lastIndexOf(":") + 1)),
    arguments: values.map((value) => value || "void 0"),
  };
}
