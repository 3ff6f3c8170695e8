import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { parseSync } from "oxc-parser";
import { describe, expect, test } from "vitest";
import { beautify } from "../../../../src/engine/javascript/whitespace/beautify.ts";
import { stripWhitespace } from "../../../../src/engine/javascript/whitespace/strip.ts";

const EVERY_BREAK = {
  braceOnOwnLine: true,
  newlineBeforeLineComment: true,
  newlineBeforeBlockComment: true,
  newlineAfterBlockComment: true,
};

const TOOLS = [
  (text) => beautify(text),
  (text) => beautify(text, EVERY_BREAK),
  (text) => stripWhitespace(text),
  (text) => stripWhitespace(text, { keepComment: () => true }),
  (text) => beautify(stripWhitespace(text)),
];

/** The tree without positions, or undefined for invalid code. */
function treeOf(name, text) {
  const { errors, program } = parseSync(name, text);
  if (errors.length > 0) return undefined;
  return JSON.stringify(program, (key, value) => {
    if (key === "start" || key === "end") return undefined;
    return typeof value === "bigint" ? String(value) : value;
  });
}

function expectSameTree(name, text, tree) {
  for (const tool of TOOLS) expect(treeOf(name, tool(text)) === tree, tool(text)).toBe(true);
}

/** A space stands at each place where the test may put a line break or a comment. */
const PROGRAMS = [
  ["a.js", "function * f ( ) { yield * a ; yield /b/ ; return - c ; } /d/ . e ( ) ;"],
  ["a.js", "a ++ ; -- b ; c = d => { } ; ( e ) ; let f ; [ g ] = h ; var i ; /j/ ; `k` ;"],
  [
    "a.js",
    "l : do break l ; while ( a ) ; ++ b ; if ( c ) ; else { } / d /g ; async function e ( ) { await f }",
  ],
  [
    "a.js",
    "class A extends B { a ; * b ( ) { } static c = 1 ; [ d ] ; get ; e ( ) { } async ; f }",
  ],
  [
    "a.js",
    'import a , { b } from "c" with { d : "e" } ; ( f ) ; export { a } ; export default class { } ; - g',
  ],
  ["a.jsx", "a = <b c='/'> it's { d / e } </b> / 2 ; f < g > h ;"],
  ["a.jsx", "a = <b : c> it's </ b : c> ; d = <e . f> it's </e . f> ; g <! -- h"],
  ["a.ts", "export interface A < in out B > { c : { } ; d : B } function e < const F > ( ) { }"],
  ["a.ts", "export type { A } ; export type * from 'b' ; export type C = D ; ( e )"],
  ["a.ts", "type A < B > = B extends C ? { d : E ; [ f : G ] : H ; ( ) : void } : I [ ] ; [ j ] ;"],
  [
    "a.ts",
    "declare namespace A { let b : C < D > ; /e/ } abstract class F { abstract g ( ) : H ; i ! : J ; * k ( ) { } }",
  ],
  ["a.ts", "a = < B > c ! / d ; e = f < { g : H ; i : J } > ; k = l as const ; ! m ; using n = o"],
  ["a.tsx", "a = < B , > ( c ? : B ) : B => c ; d = e ? ( f : G ) : H => { } : <i j={ k } /> ;"],
];

describe("the output parses to the same tree", () => {
  const gap = fc.constantFrom(...Array(12).fill(" "), "\n", "\n", " /* c */ ", " // c\n");

  test.each(PROGRAMS)("whatever stands between the tokens of %s: %s", (name, program) => {
    const words = program.split(" ");
    const choices = fc.tuple(...words.map(() => fc.tuple(gap, fc.boolean())));
    let validCount = 0;
    for (const choice of fc.sample(choices, { seed: 5, numRuns: 120 })) {
      const pieces = choice.map(([space, keepsSemicolon], index) =>
        words[index] === ";" && !keepsSemicolon ? "\n" : words[index] + space,
      );
      const text = pieces.join("");
      const tree = treeOf(name, text);
      if (tree === undefined) continue;
      validCount++;
      expectSameTree(name, text, tree);
    }
    expect(validCount).toBeGreaterThan(10);
  });

  test.each([
    createRequire(import.meta.url).resolve("picomatch/lib/parse.js"),
    new URL("../../../../src/engine/javascript/whitespace/scan/islands.ts", import.meta.url),
    new URL("../../../../src/cli/command.ts", import.meta.url),
  ])("for %s", (path) => {
    const text = readFileSync(path, "utf8");
    const tree = treeOf(String(path), text);
    expect(tree).toBeDefined();
    expectSameTree(String(path), text, tree);
  });
});

test("beautify changes only whitespace, in any jumble of tokens", () => {
  const token = fc.constantFrom(
    ..."{ } ( ) [ ] < > </ /> ; , : ? . => = / /* */ // ` ${ ' \" \\ @ # ! ++ * 1 a".split(" "),
    ..."if else do while case function class type as import export let yield extends".split(" "),
    " ",
    "\n",
  );
  const withoutSpace = (text) => text.replace(/\s/g, "");
  fc.assert(
    fc.property(fc.array(token, { maxLength: 30, size: "max" }), (tokens) => {
      const text = tokens.join(" ");
      expect(withoutSpace(beautify(text, EVERY_BREAK))).toBe(withoutSpace(text));
      const stripped = stripWhitespace(text, { keepComment: () => true });
      expect(withoutSpace(stripped).replaceAll(";", "")).toBe(
        withoutSpace(text).replaceAll(";", ""),
      );
    }),
    { seed: 5, numRuns: 3000 },
  );
});

// A tool that recursed would overflow the stack on these, and a quadratic one would time out.
test.each([
  "(",
  "{",
  "[a,",
  "`${",
  "<a>{",
  "<a>",
  "a<",
  "a=/[",
  "if(a)",
  "a?b:",
  "(]",
  "a:",
  "/**/",
])("20,000 times %s", (piece) => {
  const text = piece.repeat(20_000);
  expect(stripWhitespace(text, { keepComment: () => true })).toBe(text);
  expect(beautify(text, { indent: 0 }).replace(/\s/g, "") === text).toBe(true);
});
