/** CSS, SCSS and Less. */
import { hasPragma, insertPragma } from "../text/block-pragma.ts";
import { readFrontMatter } from "../text/front-matter.ts";
import type { Language } from "../text/language.ts";
import { findDifference } from "./difference.ts";
import { parseSheet } from "./parse.ts";
import { printSheet } from "./print.ts";
import type { Dialect, Sheet } from "./tree.ts";

export const css: Language<Sheet> = {
  parse: (text, { parser, filepath }) => parseSheet(text, parser as Dialect, filepath),
  print: printSheet,
  findDifference,
  pragmas: {
    has: (text, names) => hasPragma(text.slice(readFrontMatter(text)?.raw.length), names),
    insert(formatted) {
      const matter = readFrontMatter(formatted)?.raw;
      const body = insertPragma(matter ? formatted.slice(matter.length).trimStart() : formatted);
      return `${matter ? `${matter}\n\n` : ""}${body.trimEnd()}\n`;
    },
  },
};
