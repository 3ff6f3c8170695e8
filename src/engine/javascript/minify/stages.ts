/** The minifier's stages one by one, on plain ESTree from `parse` or from another parser. */
import type * as ESTree from "estree";
import { fields, OptionError, readOption, text } from "../../option-rules.ts";
import { toEstree } from "../syntax/estree/export.ts";
import { fromEstree } from "../syntax/estree/import.ts";
import type { Comment, Program } from "../syntax/nodes.ts";
import { parseSource } from "../syntax/parse.ts";
import { compressProgram } from "./compress/compress.ts";
import type { CompressOptions } from "./compress/options.ts";
import { refusingDepth } from "./depth.ts";
import { emit } from "./emit.ts";
import { toSources, type Source } from "./input/sources.ts";
import { mangleProgram } from "./mangle/mangle.ts";
import { mangleProperties, reserveQuotedProperties } from "./mangle/properties.ts";
import type { MangleOptions, MinifyOptions, MinifyResult, OutputOptions } from "./options.ts";
import { MANGLE_RULES, MINIFY_RULES, OUTPUT_RULES } from "./rules.ts";
import { resolveSettings } from "./settings.ts";

export interface MangleStageOptions extends Partial<MangleOptions> {
  properties?: MinifyOptions["mangleProperties"];
  nameCache?: MinifyOptions["nameCache"];
}

export interface PrintStageOptions
  extends Partial<OutputOptions>, Pick<MinifyOptions, "filepath" | "comments" | "sourceMap"> {
  /** The text that the program was parsed from. Comments and source maps need it. */
  source?: string;
}

/** Rewrites the program in place, and returns it. */
export function compress(
  program: ESTree.Program,
  options: Partial<CompressOptions> = {},
): ESTree.Program {
  const settings = resolveSettings({ compress: options });
  return rewrite(program, (tree) => compressProgram(tree, settings.compress as CompressOptions));
}

/** Shortens the program's names in place, and returns it. */
export function mangle(program: ESTree.Program, options: MangleStageOptions = {}): ESTree.Program {
  const { mangleProperties: propertiesRule, nameCache: cacheRule } = MINIFY_RULES;
  const rule = fields({ ...MANGLE_RULES, properties: propertiesRule, nameCache: cacheRule });
  const { properties, nameCache, ...own } = readOption(rule, options, "") as MangleStageOptions;
  const settings = resolveSettings({ mangle: own, mangleProperties: properties });
  return rewrite(program, (tree) => {
    if (settings.mangleProperties) {
      mangleProperties(tree, reserveQuotedProperties(tree, settings.mangleProperties), nameCache);
    }
    mangleProgram(tree, settings.mangle as MangleOptions, nameCache);
  });
}

export function print(
  program: ESTree.Program,
  options: PrintStageOptions = {},
): Omit<MinifyResult, "warnings"> {
  const { comments: commentsRule, sourceMap: mapRule } = MINIFY_RULES;
  const rules = { source: text, filepath: text, comments: commentsRule, sourceMap: mapRule };
  const checked = readOption(fields({ ...OUTPUT_RULES, ...rules }), options, "");
  const { source, filepath, comments, sourceMap, ...output } = checked as PrintStageOptions;
  const keepsComments = comments !== undefined && comments !== false && comments !== "none";
  if (source === undefined && (sourceMap || keepsComments || output.preserveLines)) {
    throw new OptionError(
      "Comments, lines and source maps need the option source: the text that was parsed.",
    );
  }
  const sources = toSources([[filepath, source ?? ""]]);
  const settings = resolveSettings({ comments, sourceMap, output });
  const origins = { sources, comments: commentsOf(sources[0]) };
  return refusingDepth(undefined, () => emit(fromEstree(program), origins, settings));
}

function commentsOf({ text, name }: Source): Comment[] {
  return parseSource(text, { filepath: name, language: "js", tolerant: true }).comments;
}

function rewrite(program: ESTree.Program, change: (tree: Program) => void): ESTree.Program {
  const tree = fromEstree(program);
  refusingDepth(undefined, () => change(tree));
  program.body = toEstree(tree).body;
  return program;
}
