import { ParseError } from "../../text/errors.ts";
import type { LanguageContext } from "../../text/language.ts";
import type { ParserName } from "../../text/options.ts";
import { type Language, languageOf } from "../syntax/language.ts";
import { parseSource } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { findCounterexample } from "./counterexamples.ts";

export function parseToFormat(
  text: string,
  { filepath, parser, host }: LanguageContext,
): SourceFile {
  const language = dialectOf(filepath ?? "", parser);
  const source = parseSource(text, { filepath, language, tolerant: true });
  const fault = host === "markdown" && language === "js" && findCounterexample(source);
  if (fault) throw new ParseError("This code could not run.", text, fault.start, filepath);
  return source;
}

/** The parser says whether it is TypeScript, and only then does the name count. */
function dialectOf(filepath: string, parser: ParserName): Language {
  if (parser !== "typescript" && parser !== "babel-ts") return "js";
  const language = languageOf(filepath);
  if (language === "ts" || language === "dts" || language === "tsx") return language;
  return filepath === "" ? "ts" : "tsx";
}
