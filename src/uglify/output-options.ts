import type {
  CommentFilter,
  OutputOptions,
  SourceComment,
} from "../engine/javascript/minify/options.ts";
import * as table from "./option-table.ts";
import type { UglifyComment, UglifyOutputOptions } from "./types.ts";

const MAX_LINE_LENGTH = 32_000;
const QUOTE_STYLES = ["auto", "single", "double", "original"] as const;
const NOTICE = /@(?:preserve|license|cc_on)/i;

const OUTPUT: table.OptionTable<Omit<UglifyOutputOptions, "comments">, OutputOptions> = {
  ascii_only: "asciiOnly",
  beautify: "beautify",
  bracketize: "braces",
  indent_level: (count) => ({ indent: table.toCount("indent_level", count) }),
  indent_start: (count) => ({ indentStart: table.toCount("indent_start", count) }),
  inline_script: "inlineScript",
  keep_quoted_props: (keeps) => ({ quoteKeys: keeps ? "original" : "needed" }),
  max_line_len: (count) => ({ maxLineLength: toLimit("max_line_len", count) }),
  preamble: (text) => ({ preamble: String(text || "") }),
  preserve_line: "preserveLines",
  quote_keys: () => ({}),
  quote_style: (style) => ({
    quotes: QUOTE_STYLES[Number(style)] ?? table.refuse("The quote style must be 0, 1, 2 or 3."),
  }),
  screw_ie8: (isModern) => ({ ie8: !isModern }),
  semicolons: "semicolons",
  shebang: "shebang",
  source_map: table.onlyOff("source_map", "Ask for a map with outSourceMap or --source-map."),
  space_colon: "spaceAfterColon",
  unescape_regexps: table.onlyOff("unescape_regexps", "Without it, patterns match the same."),
  width: (count) => ({ width: toLimit("width", count) }),
  wrap_iife: "wrapIife",
};

function toLimit(option: string, value: number | false): number {
  return !value || value === Infinity ? Infinity : table.toCount(option, value);
}

export function translateOutput(
  given: Omit<UglifyOutputOptions, "comments">,
  onUnknown: table.OnUnknown,
): Partial<OutputOptions> {
  const ours = table.translate("output", OUTPUT, given, onUnknown);
  // It overrules keep_quoted_props, in whichever order the two are given.
  if (given.quote_keys) ours.quoteKeys = "always";
  return { maxLineLength: MAX_LINE_LENGTH, ...ours };
}

/** `texts` are the inputs by name. */
export function translateComments(
  given: UglifyOutputOptions["comments"],
  texts: Readonly<Record<string, string>>,
): CommentFilter {
  if (typeof given === "function") {
    return (comment) => given({}, toUglifyComment(comment, texts[comment.file!]));
  }
  if (given === "some") return ({ kind, value }) => kind === "block" && NOTICE.test(value);
  const pattern = typeof given === "string" ? table.toPattern("comments", given) : given;
  return pattern instanceof RegExp ? pattern : Boolean(given);
}

function toUglifyComment(comment: SourceComment, text: string): UglifyComment {
  const { kind, value, file, start, end, line, column } = comment;
  let spaceStart = start;
  while (text[spaceStart - 1] === " " || text[spaceStart - 1] === "\t") spaceStart--;
  return {
    type: kind === "line" ? "comment1" : "comment2",
    value,
    file,
    pos: start,
    endpos: end,
    line,
    col: column - 1,
    nlb: /[\r\n]/.test(text.slice(Math.max(0, spaceStart - 1), end)),
  };
}
