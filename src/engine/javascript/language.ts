import { hasPragma, insertPragma } from "../text/block-pragma.ts";
import type { Language } from "../text/language.ts";
import { languageToFormat } from "./format/dialect.ts";
import { layOut } from "./format/layout.ts";
import { formatRange } from "./format/range.ts";
import { parseSource } from "./syntax/parse.ts";
import type { SourceFile } from "./syntax/source-file.ts";
import { findChange } from "./verify/verify.ts";

export const javascript: Language<SourceFile> = {
  parse: (text, { filepath, parser }) =>
    parseSource(text, { filepath, language: languageToFormat(filepath, parser), tolerant: true }),
  print: (source, { options, parser }) => layOut(source, { ...options, parser }),
  findDifference: findChange,
  pragmas: { has: hasPragma, insert: insertPragma },
  formatRange: (source, start, end, context) =>
    formatRange(source, start, end, context.options, (code) => javascript.parse(code, context)),
};
