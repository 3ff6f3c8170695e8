import type { LanguageContext } from "../../text/language.ts";
import type { ParserName } from "../../text/options.ts";
import { type Language, languageOf } from "../syntax/language.ts";
import { parseSource } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source-file.ts";

export function parseToFormat(text: string, { filepath, parser }: LanguageContext): SourceFile {
  return parseSource(text, {
    filepath,
    language: dialectOf(filepath ?? "", parser),
    tolerant: true,
  });
}

/** The parser says whether it is TypeScript, and only then does the name count. */
function dialectOf(filepath: string, parser: ParserName): Language {
  if (parser !== "typescript" && parser !== "babel-ts") return "js";
  const language = languageOf(filepath);
  if (language === "ts" || language === "dts" || language === "tsx") return language;
  return filepath === "" ? "ts" : "tsx";
}
