import fc from "fast-check";

/** Apart by `¦`, with `⏎` for a line feed. */
const pieces = (list) => fc.constantFrom(...list.replaceAll("⏎", "\n").split("¦"));

const marks = pieces(
  "a¦one¦ ¦ ¦ ¦  ¦⏎¦*¦*¦**¦_¦__¦***¦~~¦`¦``¦[¦]¦[a]¦](u)¦](u 't')¦][a]¦[]¦![¦\\¦\\*¦&amp;¦<b>¦" +
    "<!-- c -->¦<http://a.b>¦http://a.bc¦www.a.bc¦a@b.cd¦.¦(¦)¦-¦#¦1.¦$$¦}}¦[[¦]]¦[^n]¦  ⏎¦中¦。¦é¦|",
);

const words = pieces(
  "a¦two¦three¦seventy¦ ¦ ¦ ¦ ¦ ¦ ¦⏎¦*x y*¦**x y**¦`c⏎d`¦[l m](u)¦[l m][a]¦![i j](u)¦<b⏎c>¦  ⏎¦\\⏎¦" +
    "文字¦，¦한글¦𠮷¦-¦1.¦>¦--¦{{ a b }}¦$$a b$$¦[[w x]]",
);

const containers = pieces("¦¦¦¦- ¦* ¦1. ¦2. ¦1) ¦1.  ¦-   ¦> ¦>¦ ¦  ¦   ¦    ¦\t¦- [x] a");

const leaves = pieces(
  "¦¦¦a¦one two¦a  ¦# h¦===¦---¦***¦-¦```¦~~~x y¦<div>¦<!-- c -->¦<pre>¦[a]: u¦[b]: u 't'¦a|b¦-|-¦" +
    "|:-:|-:|¦{{ a }}¦[^n]: a¦<!-- prettier-ignore -->¦*a*",
);

const joined = (piece, maxLength) =>
  fc.array(piece, { minLength: 2, maxLength, size: "max" }).map((all) => all.join(""));

const withDefinitions = (prose) => prose.map((text) => `${text}\n\n[a]: u\n\n[^n]: x\n`);

const line = fc.tuple(containers, containers, leaves).map((parts) => `${parts.join("")}\n`);

export const randomMarkup = withDefinitions(joined(marks, 14));
export const randomProse = withDefinitions(joined(words, 24));
export const randomBlocks = joined(line, 6);

/** Anything, down to control characters and lone surrogates. */
export const randomNoise = joined(
  fc.oneof(marks, containers, leaves, pieces("⏎¦⏎¦\0¦\f¦\ud800¦{%¦%}¦&#13;"), fc.string()),
  40,
);

export const randomOptions = fc.record({
  filepath: fc.constant("a.md"),
  proseWrap: fc.constantFrom("preserve", "always", "never"),
  printWidth: fc.constantFrom(10, 20, 80),
  tabWidth: fc.constantFrom(2, 4),
  useTabs: fc.boolean(),
});
