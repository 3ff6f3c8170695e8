/** What each option of the minifier accepts. */
import { DEFAULT_COMPRESS_OPTIONS, type CompressOptions } from "./compress/options.ts";
import type {
  MangleOptions,
  MinifyOptions,
  OutputOptions,
  PropertyOptions,
  SourceMapOptions,
} from "./options.ts";
import {
  anyObject,
  callback,
  either,
  exactly,
  fields,
  flag,
  mapOf,
  pattern,
  readOption,
  text,
  texts,
  wholeNumber,
  type Rule,
} from "../../option-rules.ts";

type RulesFor<Options> = Readonly<Record<keyof Options, Rule>>;

const nothing = exactly(null);
const keptNames = either(flag, pattern);

type PlainSwitch = {
  [Key in keyof CompressOptions]: CompressOptions[Key] extends boolean ? Key : never;
}[keyof CompressOptions];

const RICHER_COMPRESS_RULES: RulesFor<Omit<CompressOptions, PlainSwitch>> = {
  sequences: either(flag, wholeNumber(0)),
  unused: either(flag, exactly("keepAssign")),
  define: anyObject,
  defineCode: mapOf(text),
  dropConsole: either(flag, texts),
  keepClassnames: keptNames,
  keepFnames: keptNames,
  passes: either(wholeNumber(1), exactly("auto")),
  pureFuncs: texts,
  pureGetters: either(flag, exactly("strict")),
  toplevel: either(flag, exactly("funcs", "vars")),
  topRetain: either(texts, pattern, callback, nothing),
};

export const COMPRESS_RULES: Readonly<Record<string, Rule>> = {
  ...Object.fromEntries(Object.keys(DEFAULT_COMPRESS_OPTIONS).map((key) => [key, flag])),
  ...RICHER_COMPRESS_RULES,
};

export const MANGLE_RULES: RulesFor<MangleOptions> = {
  toplevel: flag,
  reserved: texts,
  keepFnames: keptNames,
  keepClassnames: keptNames,
  eval: flag,
  ie8: flag,
};

const PROPERTY_RULES: RulesFor<PropertyOptions> = {
  regex: either(pattern, nothing),
  reserved: texts,
  keepQuoted: flag,
  reserveDom: flag,
  debug: either(flag, text),
};

export const OUTPUT_RULES: RulesFor<OutputOptions> = {
  beautify: flag,
  indent: wholeNumber(0),
  indentStart: wholeNumber(0),
  width: wholeNumber(1),
  spaceAfterColon: flag,
  maxLineLength: wholeNumber(1),
  preserveLines: flag,
  braces: flag,
  semicolons: flag,
  quotes: exactly("auto", "single", "double", "original"),
  quoteKeys: exactly("needed", "always", "original"),
  asciiOnly: flag,
  inlineScript: flag,
  wrapIife: flag,
  annotations: flag,
  shebang: flag,
  preamble: text,
  ie8: flag,
};

export const SOURCE_MAP_RULES: RulesFor<SourceMapOptions> = {
  file: either(text, nothing),
  root: either(text, nothing),
  url: either(text, exactly(false)),
  includeSources: flag,
  inputMap: either(text, anyObject, callback, nothing),
  renameSource: either(callback, nothing),
};

const nameCacheContent = fields({
  version: exactly(1),
  variables: mapOf(text),
  properties: mapOf(text),
});

/** The caller's own object is kept, because it is updated in place. */
const nameCache: Rule = {
  ...nameCacheContent,
  read: (value, path) => readOption(nameCacheContent, value, path) && value,
};

export const MINIFY_RULES: RulesFor<MinifyOptions> = {
  filepath: text,
  sourceType: exactly("script", "module"),
  bareReturns: flag,
  expression: flag,
  compress: either(flag, fields(COMPRESS_RULES)),
  mangle: either(flag, fields(MANGLE_RULES)),
  mangleProperties: either(flag, fields(PROPERTY_RULES)),
  nameCache,
  effort: exactly("default", "max"),
  whitespaceOnly: flag,
  toplevel: flag,
  keepFnames: keptNames,
  keepClassnames: keptNames,
  define: anyObject,
  defineCode: mapOf(text),
  enclose: either(flag, fields({ parameters: texts, arguments: texts })),
  wrap: either(text, fields({ name: text, exportAll: flag }, ["name"])),
  comments: either(flag, exactly("license", "all", "none"), pattern, callback),
  output: fields(OUTPUT_RULES),
  sourceMap: either(flag, exactly("inline", "hidden"), fields(SOURCE_MAP_RULES)),
};
