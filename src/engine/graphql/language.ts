import type { Language } from "../text/language.ts";
import { spliceFormatted, trimRange } from "../text/range.ts";
import { findDifference } from "./compare.ts";
import { parse } from "./parse.ts";
import { print } from "./print.ts";
import { childrenOf, type Document } from "./tree.ts";

export const graphql: Language<Document> = {
  parse: (text, { filepath }) => parse(text, filepath),
  print: (document, { options }) => print(document, options),
  findDifference,
  pragmas: {
    has: (text, names) =>
      names.includes(/^\s*#[^\S\n]*@(\w+)[^\S\n]*(?:\n|$)/.exec(text)?.[1] ?? ""),
    insert: (formatted) => `# @format\n\n${formatted}`,
  },

  /** Formats the whole definitions that the range touches. */
  formatRange({ text, root }, from, to, { filepath, options }) {
    const { start, end = start + 1 } = trimRange(text, from, to);
    const touched = childrenOf(root).filter((node) => node.start < end && start < node.end);
    if (touched.length === 0) return text;
    const [first, last] = [touched[0].start, touched.at(-1)!.end];
    return spliceFormatted(
      text,
      first,
      last,
      print(parse(text.slice(first, last), filepath), options),
      options,
    );
  },
};
