/** The options of UglifyJS 2's `minify`, under its names. */

export interface UglifyOptions {
  /** The inputs are code, not file names. */
  fromString?: boolean;
  /** The input is an ESTree program. */
  spidermonkey?: boolean;
  /** Prints the compressor's warnings to standard error. */
  warnings?: boolean;
  parse?: { bare_returns?: boolean };
  compress?: boolean | null | UglifyCompressOptions;
  mangle?: boolean | null | UglifyMangleOptions;
  mangleProperties?: boolean | null | UglifyPropertyOptions;
  /** A file that keeps mangled names from one call to the next. */
  nameCache?: string | null;
  output?: null | UglifyOutputOptions;
  /** Puts everything in a function, whose `exports` becomes the global of this name. */
  wrap?: string | null;
  /** With `wrap`: puts each top-level name on `exports`. */
  exportAll?: boolean;

  /** Asks for a source map. A string is also its URL. */
  outSourceMap?: boolean | null | string;
  /** The map's `file`. By default, `outSourceMap` without ".map". */
  outFileName?: string | null;
  sourceRoot?: string | null;
  /** Overrules `outSourceMap` as the URL. With false, the code gets no comment. */
  sourceMapUrl?: string | false | null;
  sourceMapInline?: boolean;
  sourceMapIncludeSources?: boolean;
  /** The input's own map: a file name, its value, or "inline". */
  inSourceMap?: string | null | object;
}

export interface UglifyResult {
  code: string;
  /** JSON text, or null when no map was asked for. */
  map: string | null;
}

type CompressSwitch =
  | "booleans"
  | "cascade"
  | "collapse_vars"
  | "comparisons"
  | "conditionals"
  | "dead_code"
  | "drop_console"
  | "drop_debugger"
  | "evaluate"
  | "expression"
  | "hoist_funs"
  | "hoist_vars"
  | "if_return"
  | "join_vars"
  | "keep_fargs"
  | "keep_fnames"
  | "keep_infinity"
  | "loops"
  | "negate_iife"
  | "properties"
  | "reduce_vars"
  | "screw_ie8"
  | "side_effects"
  | "switches"
  | "unsafe"
  | "unsafe_comps"
  | "unsafe_math"
  | "unsafe_proto"
  | "unsafe_regexp"
  | "warnings";

export interface UglifyCompressOptions extends Partial<Record<CompressSwitch, boolean>> {
  angular?: false;
  global_defs?: Record<string, unknown>;
  passes?: number;
  pure_funcs?: string | string[] | null;
  pure_getters?: boolean | "strict";
  sequences?: boolean | number;
  top_retain?: string | string[] | RegExp | ((variable: { name: string }) => unknown) | null;
  toplevel?: boolean | string;
  unused?: boolean | "keep_assign";
}

export interface UglifyMangleOptions {
  except?: string[];
  toplevel?: boolean;
  eval?: boolean;
  keep_fnames?: boolean;
  screw_ie8?: boolean;
  sort?: boolean;
}

export interface UglifyPropertyOptions {
  regex?: RegExp | null;
  reserved?: string[] | null;
  ignore_quoted?: boolean;
  debug?: boolean | string;
}

export interface UglifyOutputOptions {
  ascii_only?: boolean;
  beautify?: boolean;
  bracketize?: boolean;
  /** A string is "all", "some" or the text of a pattern. `node` is an empty object here. */
  comments?: boolean | string | RegExp | ((node: object, comment: UglifyComment) => unknown);
  indent_level?: number;
  indent_start?: number;
  inline_script?: boolean;
  keep_quoted_props?: boolean;
  max_line_len?: number | false;
  preamble?: string | null;
  preserve_line?: boolean;
  quote_keys?: boolean;
  quote_style?: number;
  screw_ie8?: boolean;
  semicolons?: boolean;
  shebang?: boolean;
  source_map?: null;
  space_colon?: boolean;
  unescape_regexps?: false;
  width?: number;
  wrap_iife?: boolean;
}

export interface UglifyComment {
  /** A line comment, or a block comment. */
  type: "comment1" | "comment2";
  value: string;
  file: string | undefined;
  pos: number;
  endpos: number;
  /** Counts from 1. */
  line: number;
  /** Counts from 0. */
  col: number;
  /** A line break stands before it or in it. */
  nlb: boolean;
}
