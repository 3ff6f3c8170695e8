import { extensionOf, languageOf, type Language } from "../syntax/language.ts";
import type { ParserName } from "../../text/options.ts";

/** Files that package managers rewrite with `JSON.stringify`, so we print them the same way. */
const STRINGIFIED_NAMES = /(?:^|[/\\])(?:package|package-lock|composer)\.json$|\.importmap$/i;

const OTHER_JSON_NAMES =
  /(?:^|[/\\])\.(?:all-contributors|babel|c8|htmlhint|jscs|jshint|jslint|nyc|release|swc)rc$|\.(?:avsc|geojson|gltf|har|sarif|topojson|webmanifest)$/i;

/** The Prettier parser that a file's name implies. */
export function inferParser(filepath = ""): ParserName {
  if (STRINGIFIED_NAMES.test(filepath)) return "json-stringify";
  if (OTHER_JSON_NAMES.test(filepath)) return "json";
  const extension = extensionOf(filepath);
  if (extension === "json" || extension === "jsonc" || extension === "json5") return extension;
  return (languageOf(filepath) ?? "js") === "js" ? "babel" : "typescript";
}

/** The language to parse a file in before formatting it. The `parser` option overrules its name. */
export function languageToFormat(filepath = "", parser = inferParser(filepath)): Language {
  if (parser.startsWith("json")) return "json";
  if (parser !== "typescript" && parser !== "babel-ts") return "js";
  const language = languageOf(filepath);
  return language === "ts" || language === "dts" ? language : "tsx";
}
