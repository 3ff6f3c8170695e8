import * as acorn from "acorn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
// Built, because the getters that Vitest puts on imports swallow a stack overflow.
import { parse } from "../../../../dist/engine.js";
import { parseSource } from "../../../../src/engine/javascript/syntax/parse.ts";
import { differenceFromAcorn } from "./oracles.js";
import { JAVASCRIPT, JSX, TYPESCRIPT } from "./samples.js";

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return undefined;
}

test("an error names the file, line, column and cause", () => {
  const error = errorOf(() => parse("let a = [\r\n  1,\r\n  2 3];", { filepath: "src/a.js" }));
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error).toMatchObject({ name: "SyntaxError", line: 3, column: 5 });
  expect(error.message).toBe("src/a.js:3:5: Expected `,` or `]` but found `3`.");
});

test.each([
  ["'a", "string is not closed"],
  ["/* a", "comment is never closed"],
  ["`a${b}", "template is never closed"],
  ["a = /b", "regular expression is not closed"],
  ["1_", "digit must follow"],
  ["3in a", "right after this number"],
  ["a\u0000", "U+0000"],
  ["a + 1 = b", "cannot be assigned to"],
  ["a?.b = c", "cannot be assigned to"],
  ["({ a = 1 })", "default in a pattern"],
  ["[...a,] = b", "must come last"],
  ["((a)) => b", "parameter must be a name"],
  ["a ?? b || c", "cannot be mixed"],
  ["-a ** b", "needs parentheses"],
  ["var if", "is a keyword"],
  ["if (a) const b = 1", "needs braces"],
  ["function f() { await g() }", "needs an async function"],
  ["<a></b>", "closing tag `</a>`"],
  ["// @flow\nfunction f(a: ?B) {}", "marked as Flow"],
  ["let a: B = 1", "looks like type syntax"],
])("%j is refused, even by a tolerant parse: %s", (code, reason) => {
  expect(() => parseSource(code, { tolerant: true })).toThrow(reason);
});

test.each([
  ["let a; var a", "already declared"],
  ["{ { var a } function a() {} }", "already declared"],
  ["try {} catch ([a]) { var a }", "already declared"],
  ["(a, a) => {}", "Two parameters"],
  ["const a", "needs `=`"],
  ["break", "outside a loop"],
  ["a: { continue a }", "does not label a loop"],
  ["return", "outside a function"],
  ["new.target", "outside a function"],
  ["function f() { 'use strict'; with (a); }", "`with`"],
  ["function eval() { 'use strict' }", "`eval`"],
  ["function f(a = 1) { 'use strict' }", "defaults"],
  ["function f() { '\\1'; 'use strict' }", "octal escape"],
  ["class A { b() { return 010 } }", "leading zero"],
  ["function* f(a = yield) {}", "cannot contain `yield`"],
  ["async (await) => {}", "`await` cannot be used as a name"],
  ["class A { constructor() { super() } }", "`super()`"],
  ["class A { a = arguments }", "no `arguments`"],
  ["class A { #a; #a }", "already declared"],
  ["class A { b() { this.#a } }", "declares `#a`"],
  ["({ __proto__: 1, '__proto__': 2 })", "only once"],
  ["({ get a(b) {} })", "no parameter"],
  ["export { a }", "never declared"],
  ["export let a; export { a }", "exported twice"],
  ["/(/", "regular expression"],
  ["/a/gg", "regular expression"],
])("%j has an early error, which a tolerant parse overlooks: %s", (code, reason) => {
  expect(() => parse(code)).toThrow(reason);
  expect(parseSource(code, { tolerant: true }).program.body).not.toEqual([]);
});

describe("size and depth", () => {
  test.each([
    ["20,000 terms", "a + ".repeat(20_000) + "a"],
    ["20,000 `else if`s", "if (a) b; else ".repeat(20_000) + "c"],
    ["20,000 chained calls", "a" + ".b()".repeat(20_000)],
    ["500 nested arrays", "[".repeat(500) + "]".repeat(500)],
    ["200 nested defaults", "(a = ".repeat(200) + "b" + ") => c".repeat(200)],
    ["100 conditionals that might be arrows", "a ? (b) : c => ".repeat(100) + "d"],
    ["100 generics that might be casts", "<T>(a = ".repeat(100) + "b" + ")".repeat(100)],
    ["100 comparisons that might be generics", "a < ".repeat(100) + "b"],
  ])("%s parse", (_, code) => {
    expect(parse(code, { filepath: "a.ts" }).body).toHaveLength(1);
  });

  test.each(["(", "[", "{a:", "!", "a=>", "a=", "new ", "class extends ", "<a>", "`${"])(
    "100,000 times %j is refused clearly",
    (opener) => {
      const code = "x = " + opener.repeat(100_000);
      const error = errorOf(() => parse(code, { filepath: "a.tsx" }));
      expect(error).toBeInstanceOf(SyntaxError);
      expect(error.message).toContain("nested too deeply");
    },
  );
});

describe("mutated sources", () => {
  const pieces = (code) => code.match(/\w+|\s+|[^]/g);

  /** A sample with a few of its pieces deleted or replaced by pieces of any sample. */
  function mutants(samples) {
    const supply = fc.constantFrom("", ...new Set(samples.flatMap(pieces)));
    const edits = fc.array(fc.tuple(fc.nat(), supply), { minLength: 1, maxLength: 3 });
    return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, chosen]) => {
      const parts = pieces(sample);
      for (const [place, piece] of chosen) parts[place % parts.length] = piece;
      return parts.join("");
    });
  }

  test("only a SyntaxError comes out", () => {
    const samples = Object.values({ ...JAVASCRIPT, ...TYPESCRIPT, ...JSX });
    const filepaths = fc.constantFrom("a.js", "a.ts", "a.tsx", "a.json");
    const property = fc.property(mutants(samples), filepaths, (code, filepath) => {
      const error = errorOf(() => parse(code, { filepath }));
      if (error) expect(error).toBeInstanceOf(SyntaxError);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  test("Acorn gives the same verdict and the same tree", () => {
    const samples = Object.values(JAVASCRIPT);
    const sourceTypes = fc.constantFrom("script", "module");
    const property = fc.property(mutants(samples), sourceTypes, (code, sourceType) => {
      const isValid = !errorOf(() => acorn.parse(code, { ecmaVersion: "latest", sourceType }));
      if (!isValid) expect(() => parse(code, { sourceType })).toThrow(SyntaxError);
      else expect(differenceFromAcorn(parse(code, { sourceType }), code)).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
