import { spliceFormatted, trimRange } from "../text/range.ts";
import type { Language } from "../text/language.ts";
import { findDifference } from "./compare.ts";
import { parse } from "./parse.ts";
import { print } from "./print.ts";
import { Kind, type Tree } from "./tree.ts";

export const json: Language<Tree> = {
  parse: (text, { filepath }) => parse(text, filepath),
  print,
  findDifference,

  /** Formats the innermost value that holds the whole range. */
  formatRange(tree, from, to, context) {
    const { start, end } = trimRange(tree.text, from, to);
    for (let node = tree.size - 1; node >= 0; node--) {
      const kind = tree.kindOf(node);
      const isKey = node > 0 && tree.kindOf(node - 1) === Kind.Member;
      const isName =
        kind === Kind.Word && (isKey || !/^(?:true|false|null)$/.test(tree.sourceOf(node)));
      const isValue = kind !== Kind.Member && !isName;
      const holdsRange =
        tree.startOf(node) <= start &&
        start < tree.endOf(node) &&
        (end ?? start) <= tree.endOf(node);
      if (!holdsRange || !isValue) continue;
      const doc = print(parse(tree.sourceOf(node), context.filepath), context);
      return spliceFormatted(tree.text, tree.startOf(node), tree.endOf(node), doc, context.options);
    }
    return tree.text;
  },
};
