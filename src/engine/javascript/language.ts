import { hasPragma, insertPragma } from "../text/block-pragma.ts";
import type { Language } from "../text/language.ts";
import { parseToFormat } from "./format/dialect.ts";
import { layOut } from "./format/layout.ts";
import { formatRange } from "./format/range.ts";
import type { SourceFile } from "./syntax/source-file.ts";
import { findDifference } from "./verify/verify.ts";

export const javascript: Language<SourceFile> = {
  parse: parseToFormat,
  print: layOut,
  printAgain: layOut,
  findDifference,
  pragmas: { has: hasPragma, insert: insertPragma },
  formatRange,
};
