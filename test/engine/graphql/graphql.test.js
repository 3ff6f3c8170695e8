import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";
import { DEFINITIONS, GAPS, withGaps } from "./samples.js";

const filepath = "a.graphql";

async function expectSameAsPrettier(text, options) {
  const formatted = format(text, { filepath, ...options });
  expect(formatted).toBe(await prettier.format(text, { filepath, ...options }));
  // A comment that Prettier moves past a `"""` becomes part of the string, and that is refused.
  const isSwallowed = /""" #/.test(formatted);
  expect(refusalOf(text, formatted, filepath) !== undefined && !isSwallowed).toBe(false);
}

test("every kind of definition", () => expectSameAsPrettier(DEFINITIONS.join("\n\n"), {}));

test("with a comment or a line break in any gap", () => {
  // After a definition without a body, a query without a keyword would be read as that body.
  const definitions = fc
    .array(fc.constantFrom(...DEFINITIONS), { minLength: 1, maxLength: 2 })
    .filter(([, second]) => !second?.startsWith("{"));
  const gap = fc.tuple(fc.nat(90), fc.constantFrom(...GAPS));
  const options = fc.record({ printWidth: fc.constantFrom(30, 80), bracketSpacing: fc.boolean() });
  const property = (chosen, one, style) => expectSameAsPrettier(withGaps(chosen, [one]), style);
  return fc.assert(fc.asyncProperty(definitions, gap, options, property), {
    seed: 1,
    numRuns: 300,
  });
});

test.each([
  ["{\n# prettier-ignore\na(b:   1)\n c(d:  1)}", {}],
  ["# a\n{a}", { insertPragma: true }],
  ["\n # @prettier \n{a}", { requirePragma: true }],
  ["# a\n# @format\n{a}", { requirePragma: true }],
  ["# @noformat\n{a}", { checkIgnorePragma: true }],
  ["{a}\n  {b  c}\n{d}   {e}", { rangeStart: 8, rangeEnd: 15 }],
])("%j with %j", expectSameAsPrettier);

test.each([
  ["{a b}", "{a}"],
  ["{a}", "{a} {b}"],
  ["{a(b: 1)}", '{a(b: "1")}'],
  ['{a(b: """\n  c\n    d""")}', '{a(b: """\n  c\n  d""")}'],
  ["{a} # b", "{a}"],
])("the safety check tells %j from %j", (before, after) => {
  expect(refusalOf(before, after, filepath)).toContain("would change");
});

test.each([
  ["type A {}", "1:9: Expected a name but found `}`."],
  ["{ a(b: ) }", "1:8: Expected a value but found `)`."],
  ["{ a", "1:4: Expected a name but found the end of the file."],
  ["class A", "1:1: Expected a definition but found `class`."],
  ["{ a(b: 1.) }", "1:8: This is not a valid number."],
  ['{ a(b: "\\d") }', "1:9: GraphQL has no such escape."],
  ["{ a? }", '1:4: GraphQL has no "?".'],
  ["{a".repeat(1e5), "nested too deeply"],
])("rejects bad GraphQL %#", (text, message) => {
  expect(() => format(text, { filepath })).toThrow(message);
});

test("a damaged text is a syntax error, or else keeps its tokens", () => {
  const piece = fc.constantFrom("", '"""', ...'{}()[]:!$@|&=".#\\a1');
  const property = (text, place, replacement) => {
    const damaged =
      text.slice(0, place % text.length) + replacement + text.slice((place % text.length) + 1);
    let formatted;
    try {
      formatted = format(damaged, { filepath });
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      return;
    }
    // The indentation of a block string's lines can depend on its first, and Prettier moves that.
    expect(refusalOf(damaged, formatted, filepath) ?? "the string").toMatch(/^the string/);
  };
  fc.assert(fc.property(fc.constantFrom(...DEFINITIONS), fc.nat(), piece, property), {
    seed: 1,
    numRuns: 3000,
  });
});
