/** Prettier's output for JavaScript, TypeScript and JSON. */
import { isStackOverflow, ParseError } from "../../text/errors.ts";
import type { Language } from "../syntax/language.ts";
import { parseSource } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { languageToFormat } from "./dialect.ts";
import { layOut } from "./layout.ts";
import { resolveFormatOptions, type FormatOptions } from "../../text/options.ts";
import { insertPragma, isExcludedByPragma } from "./pragma.ts";
import { formatRange } from "./range.ts";

export interface FormatCodeOptions extends Partial<FormatOptions> {
  /** Picks the language, and names the file in errors. Without it: JavaScript with JSX. */
  filepath?: string;
}

const BYTE_ORDER_MARK = "\ufeff";

/** Throws a `SyntaxError` with `line` and `column` for code that does not parse. */
export function format(code: string, options: FormatCodeOptions = {}): string {
  if (typeof code !== "string") throw new TypeError("The code to format must be a string.");
  const resolved = resolveFormatOptions(options);
  const { filepath } = options;
  return formatText(code, filepath, languageToFormat(filepath, resolved.parser), resolved, null);
}

/** Formats an existing parse. It reshapes the tree, which then still serves `findDifference`. */
export function formatSource(source: SourceFile, options: FormatOptions): string {
  return formatText(source.text, source.filepath, source.language, options, source);
}

function formatText(
  original: string,
  filepath: string | undefined,
  language: Language,
  options: FormatOptions,
  parsed: SourceFile | null,
): string {
  const mark = original.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const text = normalize(original.slice(mark.length));
  const isJson = language === "json";
  if (!isJson && isExcludedByPragma(text, options)) return original;
  const offsetOf = (offset: number) => normalize(original.slice(mark.length, offset)).length;
  const start = options.rangeStart > original.length ? 0 : offsetOf(options.rangeStart);
  const end = options.rangeEnd >= original.length ? text.length : offsetOf(options.rangeEnd);
  if (start >= end && text !== "") return original;

  const parse = (code: string) => parseSource(code, { filepath, language, tolerant: true });
  const source = parsed?.text === text ? parsed : parse(text);
  let result: string;
  try {
    if (start > 0 || end < text.length) {
      result = formatRange(source, start, end, options, parse);
    } else {
      result = layOut(source, options);
      if (options.insertPragma && !options.requirePragma && !isJson) result = insertPragma(result);
    }
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new ParseError("This code is nested too deeply to format.", text, 0, filepath);
  }
  const lineEnding = chooseLineEnding(original, options);
  return mark + (lineEnding === "\n" ? result : result.replaceAll("\n", lineEnding));
}

function normalize(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function chooseLineEnding(text: string, { endOfLine }: FormatOptions): string {
  if (endOfLine === "auto") return /\r\n?/.exec(text)?.[0] ?? "\n";
  return endOfLine === "lf" ? "\n" : endOfLine === "crlf" ? "\r\n" : "\r";
}
