/** The languages that the page offers, each with the name of a file that is in it. */
import { languageOf } from "../engine/javascript/syntax/language.ts";
import { fileTypeOf } from "../engine/languages.ts";

export const LANGUAGES = {
  js: { label: "JavaScript, JSX", file: "code.js" },
  ts: { label: "TypeScript", file: "code.ts" },
  tsx: { label: "TSX", file: "code.tsx" },
  json: { label: "JSON", file: "code.json" },
  jsonc: { label: "JSON with comments", file: "code.jsonc" },
  json5: { label: "JSON5", file: "code.json5" },
  "json-stringify": { label: "package.json", file: "package.json" },
  css: { label: "CSS", file: "code.css" },
  scss: { label: "SCSS", file: "code.scss" },
  less: { label: "Less", file: "code.less" },
  markdown: { label: "Markdown", file: "code.md" },
  yaml: { label: "YAML", file: "code.yml" },
  graphql: { label: "GraphQL", file: "code.graphql" },
};

export type LanguageId = keyof typeof LANGUAGES;

export function isScript(language: LanguageId): boolean {
  return language === "js" || language === "ts" || language === "tsx";
}

export function isJson(language: LanguageId): boolean {
  return language.startsWith("json");
}

export function languageOfFile(name: string): LanguageId | undefined {
  const parser = fileTypeOf(name)?.parser ?? "";
  if (parser === "babel") return "js";
  if (parser === "typescript") return languageOf(name) === "tsx" ? "tsx" : "ts";
  return Object.hasOwn(LANGUAGES, parser) ? (parser as LanguageId) : undefined;
}

/** A file's own name may say more than its language: `.d.ts`, `.cjs`. */
export function filepathFor(language: LanguageId, fileName: string): string {
  return languageOfFile(fileName) === language ? fileName : LANGUAGES[language].file;
}
