import fc from "fast-check";

const SCALARS =
  String.raw`1 -2 +3 0.50 1E+3 .5 0xAB 1_000 1234567890123 true null NaN -Infinity "a" 'b"' "\"'" "é漢" "\u00e9" "a-rather-long-string-of-text"`.split(
    " ",
  );
const KEYS = String.raw`"a" b 'c' "d-e" 1 1.50 "2" é null`.split(" ");
const SPACES = ["", "", "", " ", "\n", "\n\n", "\t"];
const COMMENTS = [
  "/* a */",
  "// b\n",
  "\n// c\n",
  "\n\n/* d */\n\n",
  "/**\n   * e\n   */",
  "/* f\n g */",
  "\n// prettier-ignore\n",
];

/** JSON5 with space, and comments if asked, at every gap between two tokens. */
export function randomJson(hasComments) {
  const space = fc.constantFrom(...SPACES);
  const gap = hasComments
    ? fc.oneof(
        { weight: 8, arbitrary: space },
        fc.tuple(space, fc.constantFrom(...COMMENTS), space).map((parts) => parts.join("")),
      )
    : space;
  const padded = (token) => fc.tuple(gap, token, gap).map((parts) => parts.join(""));
  const list = (open, item, close) =>
    fc
      .tuple(fc.array(item, { maxLength: 5 }), fc.boolean(), gap)
      .map(
        ([items, hasComma, end]) =>
          open + items.join(",") + (hasComma && items.length > 0 ? "," : "") + end + close,
      );
  return fc.letrec((tie) => ({
    value: padded(
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...SCALARS),
        list("[", tie("value"), "]"),
        list("[", padded(fc.constantFrom(...SCALARS.slice(0, 9))), "]"),
        list(
          "{",
          fc.tuple(padded(fc.constantFrom(...KEYS)), tie("value")).map((pair) => pair.join(":")),
          "}",
        ),
      ),
    ),
  })).value;
}

export const randomOptions = fc.record({
  parser: fc.constantFrom("json", "jsonc", "json5"),
  printWidth: fc.constantFrom(20, 40, 80),
  quoteProps: fc.constantFrom("as-needed", "consistent", "preserve"),
  trailingComma: fc.constantFrom("all", "none"),
  objectWrap: fc.constantFrom("preserve", "collapse"),
  singleQuote: fc.boolean(),
  bracketSpacing: fc.boolean(),
  useTabs: fc.boolean(),
});
