/** Seeded style sheets: nested rules whose selectors and values are spaced at random. */
import fc from "fast-check";

const NUMBERS = ["0", "1", "2PX", "0.50", "10%", "1.5em", "1E3"];
const WORDS = ["auto", "a-b", "--a", "'s'", "#FFF", "url(a/b.png)", "url('a')", "[a]", "é"];
const VARIABLES = { css: ["var(--a)"], scss: ["$a", "$b-c", "#{$a}px"], less: ["@a", '~"a"'] };
const COMPOUNDS = ["a", "DIV", "&", ".B-1", "#c", "[a=b]", "a:HOVER", "a:nth-child(2N+1)"];

export const randomOptions = fc.record({
  printWidth: fc.constantFrom(20, 40, 80),
  useTabs: fc.boolean(),
  singleQuote: fc.boolean(),
  trailingComma: fc.constantFrom("all", "none"),
});

export const randomSheet = fc
  .tuple(fc.constantFrom("css", "scss", "less"), fc.infiniteStream(fc.noBias(fc.nat(9999))))
  .map(([dialect, numbers]) => ({
    filepath: `a.${dialect}`,
    text: writeSheet(dialect, (choices) => choices[numbers.next().value % choices.length]),
  }));

function writeSheet(dialect, pick) {
  const gap = () => pick(["", "", " ", "\n", "\n\n"]);
  const row = (write, separators) => {
    let text = write();
    for (let count = pick([0, 1, 2]); count > 0; count--) text += pick(separators) + write();
    return text;
  };
  const term = (depth) =>
    depth > 0 && pick([true, false, false])
      ? `${pick(["calc", "min", "translateX"])}(${gap()}${value(depth - 1)}${gap()})`
      : pick(pick([NUMBERS, WORDS, VARIABLES[dialect]]));
  const value = (depth) => row(() => term(depth), [" ", "\n  ", ",", " , ", " / ", " + ", " * "]);
  const compound = (depth) =>
    pick(COMPOUNDS) + (depth > 0 && pick([true, false]) ? `:not(${selector(depth - 1)})` : "");
  const selector = (depth) => row(() => compound(depth), [" ", ">", " + ", ",", ",\n"]);
  const declaration = () =>
    `${pick(["COLOR", "font", "--a", "transition"])}:${gap()}${value(2)}${pick(["", " !important"])};`;
  const head = () => pick([selector(1), selector(1), "@media (MIN-WIDTH:1.0PX),print"]);
  const rule = (depth) => `${head()}${gap()}{${block(depth - 1)}}`;
  const statement = (depth) =>
    pick([declaration, declaration, () => "/* c */", depth > 0 ? () => rule(depth) : () => ";"])();
  const block = (depth) => row(() => gap() + statement(depth) + gap(), [""]);
  return row(() => rule(2) + gap(), [""]);
}
