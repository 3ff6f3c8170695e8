/** What the minifier can be asked for. Nothing here loads the engine, so configs can import it. */
import type { CompressOptions } from "./compress/options.ts";

export interface MinifyOptions {
  /** Names an input that is given as one string, in errors, warnings and the source map. */
  filepath?: string;
  /** Recognised from the extension and the content when left out. */
  sourceType?: "script" | "module";
  /** Accepts `return` outside a function. On by default for a .cjs file. */
  bareReturns?: boolean;
  /** Reads the input as one expression, such as JSON, and prints one. */
  expression?: boolean;

  compress?: boolean | Partial<CompressOptions>;
  mangle?: boolean | Partial<MangleOptions>;
  /** Off by default, because a name that is read as a string or from other code breaks. */
  mangleProperties?: boolean | Partial<PropertyOptions>;
  /** Remembers top-level and property names from one call to the next. Updated in place. */
  nameCache?: NameCache;
  /** "max" takes up to ten times as long to search for the smallest gzip size. */
  effort?: "default" | "max";
  /** Drops whitespace and comments, and renames and rewrites nothing. */
  whitespaceOnly?: boolean;

  /** Sets `toplevel` for both the compressor and the mangler. */
  toplevel?: boolean;
  /** Sets `keepFnames` for both the compressor and the mangler. */
  keepFnames?: boolean | RegExp;
  /** Sets `keepClassnames` for both the compressor and the mangler. */
  keepClassnames?: boolean | RegExp;
  /** Short for `compress.define`. It also applies with `compress: false`. */
  define?: CompressOptions["define"];
  /** The same for `compress.defineCode`. */
  defineCode?: CompressOptions["defineCode"];

  /** Puts the program in `(function (parameters) { … })(arguments)`. Both are source text. */
  enclose?: boolean | Partial<EncloseOptions>;
  /** Puts the program in a function with `exports` and `global`, and publishes `exports`. */
  wrap?: string | WrapOptions;

  comments?: CommentFilter;
  output?: Partial<OutputOptions>;
  /** "inline" is short for `{ url: "inline" }`, and "hidden" for `{ url: false }`. */
  sourceMap?: boolean | "inline" | "hidden" | Partial<SourceMapOptions>;
}

export interface MinifyResult {
  code: string;
  /** JSON text. Undefined without the `sourceMap` option. */
  map: string | undefined;
  warnings: MinifyWarning[];
}

export interface MinifyWarning {
  message: string;
  /** It tells of a risk, such as a change of strict mode in a join, and not of dropped code. */
  changesBehavior: boolean;
  /** Undefined for an input without a name. */
  file: string | undefined;
  /** Both count from 1. */
  line: number;
  column: number;
}

/**
 * Which comments stay. The default, "license", keeps `/*!` and those with `@license`, `@preserve`
 * or `@cc_on`, and hints for bundlers. `true` is "all" and `false` is "none". A pattern is tested on the comment's `value`.
 */
export type CommentFilter =
  boolean | "license" | "all" | "none" | RegExp | ((comment: SourceComment) => unknown);

export interface SourceComment {
  kind: "line" | "block";
  /** The text between the delimiters. */
  value: string;
  file: string | undefined;
  /** Offsets into the file. */
  start: number;
  end: number;
  /** Both count from 1. */
  line: number;
  column: number;
}

export interface MangleOptions {
  /** Renames a script's top-level names too. A module's always are, unless exported. */
  toplevel: boolean;
  /** Names that are neither changed nor given out. */
  reserved: readonly string[];
  /** Keeps the `name` of functions: all, or those that match. */
  keepFnames: boolean | RegExp;
  /** Keeps the `name` of classes: all, or those that match. */
  keepClassnames: boolean | RegExp;
  /** Renames even what `eval` or `with` can see, which may break the program. */
  eval: boolean;
  /** Allows for Internet Explorer 8, where catch parameters and names of function expressions leak. */
  ie8: boolean;
}

export interface PropertyOptions {
  /** Renames only the properties that match. */
  regex: RegExp | null;
  /** Names that are neither changed nor given out. */
  reserved: readonly string[];
  /** A name that is quoted anywhere (`a["b"]`, `{ "b": 1 }`) stays everywhere. */
  keepQuoted: boolean;
  /** Reserves the property names of browsers and Node. Those of the language always are. */
  reserveDom: boolean;
  /** Renames `name` to `_$name$_`, or with a string to `_$name$STRING_`. */
  debug: boolean | string;
}

/** Start with `{}`, and store it as JSON between runs. Each map goes from old name to new. */
export interface NameCache {
  version?: 1;
  variables?: Record<string, string>;
  properties?: Record<string, string>;
}

export interface EncloseOptions {
  parameters: readonly string[];
  arguments: readonly string[];
}

export interface WrapOptions {
  /** The global that `exports` becomes. */
  name: string;
  /** Puts each top-level name on `exports`. */
  exportAll?: boolean;
}

export interface OutputOptions {
  /** Prints a statement a line, indented and spaced. */
  beautify: boolean;
  /** With `beautify`: spaces for each level. */
  indent: number;
  /** With `beautify`: spaces before every line. */
  indentStart: number;
  /** With `beautify`: lists wrap once a line's text is about this long. */
  width: number;
  /** With `beautify`: a space after the colon of a property. */
  spaceAfterColon: boolean;
  /** Breaks longer lines where that is possible. */
  maxLineLength: number;
  /** Starts each statement on its line in the source, if the output is not yet past it. */
  preserveLines: boolean;
  /** Puts braces around the body of every `if`, loop and `with`. */
  braces: boolean;
  /** When false, a line break ends a statement wherever it can. */
  semicolons: boolean;
  /** "auto" takes the quote that needs fewer escapes. */
  quotes: "auto" | "single" | "double" | "original";
  /** Quotes the keys of object literals only if needed, always, or as the source did. */
  quoteKeys: "needed" | "always" | "original";
  /** Escapes every character beyond ASCII, except in a tagged template. */
  asciiOnly: boolean;
  /** Escapes `</script` and `<!--`, so that the code can stand in a `<script>`. Not in a tagged template. */
  inlineScript: boolean;
  /** Puts parentheses around a function expression that is called at once. */
  wrapIife: boolean;
  /** Keeps `#__PURE__`, `#__NO_SIDE_EFFECTS__` and `#__NOINLINE__` for a later bundler. */
  annotations: boolean;
  /** Keeps the `#!` line. */
  shebang: boolean;
  /** Text to put first, as it is, after a `#!` line. */
  preamble: string;
  /** Quotes reserved words that name properties, and avoids `\v`, for Internet Explorer 8. */
  ie8: boolean;
}

export interface SourceMapOptions {
  /** The map's `file`: the name of the minified output. */
  file: string | null;
  /** The map's `sourceRoot`. */
  root: string | null;
  /** What the `sourceMappingURL` comment says. "inline" embeds the map; false adds no comment. */
  url: string | false;
  /** Embeds the text of the inputs as `sourcesContent`. */
  includeSources: boolean;
  /**
   * The map that leads from an input back to its own sources: JSON text or its value. A function
   * gives the map of each input by name. "inline" reads the one that ends each input.
   */
  inputMap: InputMap | ((file: string) => InputMap | undefined) | null;
  /** Changes each path in `sources`. */
  renameSource: ((path: string) => string) | null;
}

export type InputMap = string | { readonly version: number };

export const DEFAULT_MANGLE_OPTIONS: Readonly<MangleOptions> = {
  toplevel: false,
  reserved: [],
  keepFnames: false,
  keepClassnames: false,
  eval: false,
  ie8: false,
};

export const DEFAULT_PROPERTY_OPTIONS: Readonly<PropertyOptions> = {
  regex: null,
  reserved: [],
  keepQuoted: false,
  reserveDom: true,
  debug: false,
};

export const DEFAULT_OUTPUT_OPTIONS: Readonly<OutputOptions> = {
  beautify: false,
  indent: 4,
  indentStart: 0,
  width: 80,
  spaceAfterColon: true,
  maxLineLength: Infinity,
  preserveLines: false,
  braces: false,
  semicolons: true,
  quotes: "auto",
  quoteKeys: "needed",
  asciiOnly: false,
  inlineScript: true,
  wrapIife: false,
  annotations: false,
  shebang: true,
  preamble: "",
  ie8: false,
};

export const DEFAULT_SOURCE_MAP_OPTIONS: Readonly<SourceMapOptions> = {
  file: null,
  root: null,
  url: false,
  includeSources: true,
  inputMap: null,
  renameSource: null,
};

/** Such options can be neither sent to another thread nor made part of a cache's key. */
export function holdsFunction({ comments, compress }: MinifyOptions): boolean {
  const filters = [comments, typeof compress === "object" && compress.topRetain];
  return filters.some((filter) => typeof filter === "function");
}
