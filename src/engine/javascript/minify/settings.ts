/** Checks the caller's options, and fills in the defaults. */
import { withDefaults } from "../../defaults.ts";
import { DEFAULT_COMPRESS_OPTIONS, type CompressOptions } from "./compress/options.ts";
import { MINIFY_RULES } from "./rules.ts";
import {
  DEFAULT_MANGLE_OPTIONS,
  DEFAULT_OUTPUT_OPTIONS,
  DEFAULT_PROPERTY_OPTIONS,
  DEFAULT_SOURCE_MAP_OPTIONS,
  type MangleOptions,
  type MinifyOptions,
  type OutputOptions,
  type PropertyOptions,
  type SourceMapOptions,
} from "./options.ts";
import { fields, OptionError, readOption } from "../../option-rules.ts";

/** The options, with each stage's own either complete or false. */
export interface Settings extends MinifyOptions {
  compress: CompressOptions | false;
  mangle: MangleOptions | false;
  mangleProperties: PropertyOptions | false;
  output: OutputOptions;
  sourceMap: SourceMapOptions | false;
}

/** Throws an OptionError that says which option is wrong and what it should be. */
export function resolveSettings(given: MinifyOptions): Settings {
  const options = readOption(fields(MINIFY_RULES), given, "") as MinifyOptions;
  refuseContradictions(options);

  const { toplevel = false, keepFnames = false, keepClassnames = false } = options;
  const shared = { toplevel, keepFnames, keepClassnames };
  const mangleProperties = complete(DEFAULT_PROPERTY_OPTIONS, options.mangleProperties ?? false);
  const keepsQuoted = mangleProperties && mangleProperties.keepQuoted;
  return {
    ...options,
    compress: resolveCompress(options, shared),
    mangle: complete({ ...DEFAULT_MANGLE_OPTIONS, ...shared }, options.mangle ?? true),
    mangleProperties,
    output: {
      ...DEFAULT_OUTPUT_OPTIONS,
      // With `keepQuoted`, a later run over the output can then tell the quoted names too.
      ...((keepsQuoted || options.whitespaceOnly) && { quoteKeys: "original" }),
      ...options.output,
    },
    sourceMap: resolveSourceMap(options.sourceMap ?? false),
  };
}

function complete<Options extends object>(
  defaults: Options,
  given: boolean | Partial<Options>,
): Options | false {
  return given !== false && withDefaults(defaults, given !== true && given);
}

function resolveCompress(
  options: MinifyOptions,
  shared: Partial<CompressOptions>,
): CompressOptions | false {
  const { compress = true, define, defineCode } = options;
  const resolved = complete({ ...DEFAULT_COMPRESS_OPTIONS, ...shared }, compress);
  // The output has to stay one expression, with its value.
  if (resolved && options.expression)
    Object.assign(resolved, { expression: true, toplevel: false });
  if (define === undefined && defineCode === undefined) return resolved;
  const base = resolved || withoutRewrites();
  return withDefaults(base, {
    define: { ...define, ...base.define },
    defineCode: { ...defineCode, ...base.defineCode },
  });
}

function withoutRewrites(): CompressOptions {
  const switchedOff = Object.entries(DEFAULT_COMPRESS_OPTIONS).map(([name, value]) => [
    name,
    typeof value === "boolean" ? name.startsWith("keep") : value,
  ]);
  return Object.fromEntries(switchedOff);
}

function resolveSourceMap(
  given: NonNullable<MinifyOptions["sourceMap"]>,
): SourceMapOptions | false {
  if (typeof given !== "string") return complete(DEFAULT_SOURCE_MAP_OPTIONS, given);
  return { ...DEFAULT_SOURCE_MAP_OPTIONS, url: given === "inline" && given };
}

const NEEDS_A_TREE = [
  "compress",
  "mangle",
  "mangleProperties",
  "nameCache",
  "toplevel",
  "define",
  "defineCode",
  "enclose",
  "wrap",
] as const;

function refuseContradictions(options: MinifyOptions): void {
  if (options.expression && (options.wrap !== undefined || options.enclose)) {
    throw new OptionError(
      "An expression cannot be given to wrap or enclose, which need a program.",
    );
  }
  if (!options.whitespaceOnly) return;
  const clash =
    NEEDS_A_TREE.find((name) => options[name]) ??
    (options.effort === "max" ? "effort" : undefined) ??
    Object.keys(options.output ?? {})
      .filter((name) => name !== "quoteKeys" && name !== "preamble")
      .map((name) => `output.${name}`)[0];
  if (clash === undefined) return;
  throw new OptionError(
    `The option ${clash} does not go with whitespaceOnly, which only takes text out. ` +
      "To print the program anew without rewriting it, turn off compress and mangle.",
  );
}
