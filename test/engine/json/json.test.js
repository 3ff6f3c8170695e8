import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";
import { randomJson, randomOptions } from "./random-json.js";

async function expectSameAsPrettier(text, options) {
  const formatted = format(text, options);
  expect(formatted).toBe(await prettier.format(text, options));
  expect(refusalOf(text, formatted, options.filepath, options)).toBeUndefined();
}

test("random JSON5 with comments comes out as Prettier has it", () =>
  fc.assert(fc.asyncProperty(randomJson(true), randomOptions, expectSameAsPrettier), {
    seed: 1,
    numRuns: 200,
  }));

test("a package manifest is laid out as JSON.stringify does it", () => {
  const options = fc.constant({ filepath: "package.json" });
  return fc.assert(fc.asyncProperty(randomJson(false), options, expectSameAsPrettier), {
    seed: 1,
    numRuns: 50,
  });
});

const many = (item) => Array.from({ length: 2500 }, (_, index) => item(index));

test.each([
  ["numbers", many((index) => index * 7)],
  ["strings in a member", { a: { b: many(String) } }],
  ["members", Object.fromEntries(many((index) => [`k${index}`, [index]]))],
])("a long list of %s has no seam between its batches", async (_, value) => {
  const text = JSON.stringify(value);
  await expectSameAsPrettier(text, { filepath: "a.json5" });
  await expectSameAsPrettier(text, { filepath: "composer.json" });
  await expectSameAsPrettier(text, { filepath: "a.json", printWidth: Infinity });
});

test.each([
  ["holes", "[,1,,]", {}],
  ["no pragma", "/** @noformat */ [ 1 ]", { insertPragma: true, checkIgnorePragma: true }],
  ["a range", '{ "a":  [1,   2],\n  "b":  {"c":1,   "d":2} }', { rangeStart: 28, rangeEnd: 40 }],
])("%s", (_, text, options) => expectSameAsPrettier(text, { filepath: "a.json", ...options }));

test.each([
  ["[1, 2]", "[1, 3]"],
  ["[1, 2]", "[1]"],
  ["[1]", "[1, 2]"],
  ["[[1], 2]", "[[1, 2]]"],
  ["[[], 2]", "[[2]]"],
  ["[-1]", "[1]"],
  ['["1"]', "[1]"],
  ["[9007199254740993]", "[9007199254740992]"],
  ["{1e3: 1}", '{"1e3": 1}'],
  ["[1] // a", "[1]"],
])("the safety check tells %s from %s", (before, after) => {
  expect(refusalOf(before, after, "a.json")).toContain("at line 1 would change");
});

test.each([
  ['{"a" 1}', "1:6: Expected `:` but found `1`."],
  ['[1 "b"]', "1:4: Expected `,` or `]` but found a string."],
  ['{"a": b}', "1:7: Expected a value but found `b`."],
  ["[1,\n", "2:1: Expected a value but found the end of the file."],
  ['["a\n"]', "1:2: This string is not closed"],
  ['"\\u12"', "1:2: This escape needs"],
  ["1n", "1:2: A name or digit cannot"],
  ["1 /* a", "1:3: This comment is never closed"],
  ["[".repeat(1e5), "nested too deeply"],
])("rejects bad JSON %#", (text, message) => {
  expect(() => format(text, { filepath: "a.json" })).toThrow(message);
});

test("damaged JSON is a syntax error, or else keeps its meaning", () => {
  const property = (text, place, piece) => {
    const damaged =
      text.slice(0, place % text.length) + piece + text.slice((place % text.length) + 1);
    let formatted;
    try {
      formatted = format(damaged, { parser: "json" });
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      return;
    }
    expect(refusalOf(damaged, formatted, "a.json")).toBeUndefined();
  };
  const piece = fc.constantFrom("", ...String.raw`{}[],:"'\/*.e_0`);
  fc.assert(fc.property(randomJson(false), fc.nat(), piece, property), { seed: 1, numRuns: 1000 });
});
