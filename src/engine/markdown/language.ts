/** Markdown: CommonMark with GitHub's extensions, math, wiki links, Liquid and front matter. */
import type { Language } from "../text/language.ts";
import { findDifference } from "./difference.ts";
import { parseBlocks } from "./parse/blocks.ts";
import { hasPragma, insertPragma } from "./pragmas.ts";
import { printDocument } from "./print/blocks.ts";
import type { Document } from "./tree.ts";

export const markdown: Language<Document> = {
  parse: (text, { filepath }) => parseBlocks(text, filepath),
  print: printDocument,
  findDifference,
  pragmas: { has: hasPragma, insert: insertPragma },
};
