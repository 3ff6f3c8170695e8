/** `format()`, which has every language at hand. The runner loads only those that it meets. */
import { css } from "./css/language.ts";
import { Formatter } from "./formatter.ts";
import { graphql } from "./graphql/language.ts";
import { javascript } from "./javascript/language.ts";
import { json } from "./json/language.ts";
import { chooseFileType, type Folder } from "./languages.ts";
import { markdown } from "./markdown/language.ts";
import type { Language } from "./text/language.ts";
import { type FormatOptions, resolveFormatOptions } from "./text/options.ts";
import { yaml } from "./yaml/language.ts";

export interface FormatCodeOptions extends Partial<FormatOptions> {
  /** Picks the language, and names the file in errors. Without it: JavaScript with JSX. */
  filepath?: string;
}

export const ALL_LANGUAGES: Record<Folder, Language> = {
  css,
  javascript,
  json,
  graphql,
  yaml,
  markdown,
};

/** Throws a `SyntaxError` with `line` and `column` for code that does not parse. */
export function format(code: string, options: FormatCodeOptions = {}): string {
  if (typeof code !== "string") throw new TypeError("The code to format must be a string.");
  return createFormatter(options).format(code);
}

export function createFormatter({ filepath, ...given }: FormatCodeOptions): Formatter {
  const options = resolveFormatOptions(given);
  return new Formatter({
    filepath,
    type: chooseFileType(filepath, options.parser),
    options,
    templates: options.embeddedLanguageFormatting === "auto" ? "all" : undefined,
    languageIn: (folder) => ALL_LANGUAGES[folder],
  });
}
