import { Formatter } from "../../formatter.ts";
import { chooseFileType } from "../../languages.ts";
import type { FormatOptions } from "../../text/options.ts";
import { javascript } from "../language.ts";
import type { SourceFile } from "../syntax/source-file.ts";

/** Formats an existing parse. It reshapes the tree, which then still serves `findDifference`. */
export function formatSource(source: SourceFile, options: FormatOptions): string {
  const { filepath, text } = source;
  const type = chooseFileType(filepath, options.parser);
  const languageIn = () => javascript;
  const formatter = new Formatter({ filepath, type, options, templates: undefined, languageIn });
  return formatter.format(text, { text, tree: source });
}
