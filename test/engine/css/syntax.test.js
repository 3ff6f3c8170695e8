import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { ParseError } from "../../../src/engine/text/errors.ts";
import { refusalOf } from "../../support/prove.js";
import { randomSheet } from "./random-sheet.js";

test.each([
  ["a.css", "a {\n  b: c", '1:1: This block has no closing "}"'],
  ["a.css", "a {}\n}", '2:1: This "}" closes no block'],
  ["a.css", "a { b: 'c }", "1:8: This string is never closed"],
  ["a.css", "a { b: f(c }", '1:9: This "(" is never closed'],
  ["a.css", "/* a", "1:1: This comment is never closed"],
  ["a.css", "a { b }", "1:5: This is no declaration"],
  ["a.css", "a {\n  b: c\n  d: e;\n}", '3:4: A ";" is missing'],
  ["a.css", "@ a;", '1:1: This "@" has no name'],
  ["a.scss", "a {\n  b: c\n  d:hover {}\n}", '3:4: A ";" is missing'],
  ["a.scss", "a { b: #{c", '1:8: This "#{" is never closed'],
])("%s rejects %j", async (filepath, text, message) => {
  expect(() => format(text, { filepath })).toThrow(`${filepath}:${message}`);
  await expect(prettier.format(text, { filepath })).rejects.toThrow();
});

test.each([
  ["a{", "}"],
  ["a:not(", ")", "{}"],
  ["f(", ")", ";", "a:"],
  ["#{", "}", ";", "a:"],
])("%j nested too deeply is a clean error", (opener, closer, after = "", before = "") => {
  const text = `${before}${opener.repeat(30_000)}a:b${closer.repeat(30_000)}${after}`;
  expect(() => format(text, { filepath: "a.scss" })).toThrow("nested too deeply");
});

test("damaged text gives a ParseError or a refusal, or keeps every letter", () => {
  const added = fc.constantFrom(...` \n:;,()[]{}#@$&*/+-.!'"\\`, "", "//", "/*", "#{", "@{");
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), added), { minLength: 1, maxLength: 3 });
  // The exponent of `1E0` is dropped.
  const lettersOf = (text) => text.toLowerCase().replace(/e|\P{L}/gu, "");
  const property = ({ text: original, filepath }, damage) => {
    const text = damage.reduce((whole, [place, length, piece]) => {
      const start = place % (whole.length + 1);
      return whole.slice(0, start) + piece + whole.slice(start + length);
    }, original);
    try {
      const formatted = format(text, { filepath });
      if (!refusalOf(text, formatted, filepath)) expect(lettersOf(formatted)).toBe(lettersOf(text));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  };
  fc.assert(fc.property(randomSheet, edits, property), { seed: 3, numRuns: 1000 });
});
