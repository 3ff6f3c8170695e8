import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";
import { randomNoise, randomOptions } from "./random-markdown.js";

const options = { filepath: "a.md" };

/** Character references are left out: in a destination they are spelled anew. */
const lettersOf = (text) => text.replace(/&#?\w+;|\[[xX]\]|[^a-zA-Z]/g, "");

test("noise is formatted without a crash, and keeps its letters", () => {
  const keepsLetters = (text, chosen) => {
    const formatted = format(text, { ...chosen, embeddedLanguageFormatting: "off" });
    refusalOf(text, formatted, "a.md");
    expect(lettersOf(formatted)).toBe(lettersOf(text));
  };
  fc.assert(fc.property(randomNoise, randomOptions, keepsLetters), { seed: 1, numRuns: 500 });
});

// Work that grew with the square of the length would run into the time limit on each of these.
test.each(["[", "[[a", "[a](", "[a](b (", "*a ", "a_ ", "<a ", "<!--", "{{", "{{\n", "a@"])(
  "%j, never closed, stays as it is however often it is repeated",
  (opener) => {
    const text = `x ${opener.repeat(30_000)}x\n`;
    expect(format(text, options)).toBe(text);
  },
);

test("backticks of every length are text", () => {
  const text = `${Array.from({ length: 800 }, (_, index) => `a${"`".repeat(index + 1)}`).join("")}\n`;
  expect(format(text, options)).toBe(text);
});

test("a huge table is aligned", () => {
  const formatted = format(`a|b\n-|-\n${"c|d\n".repeat(10_000)}wider|e\n`, options);
  expect(
    new Set(
      formatted
        .trimEnd()
        .split("\n")
        .map((row) => row.length),
    ),
  ).toEqual(new Set([15]));
});

test("a table that would grow beyond reason ends in a clear error", () => {
  const text = `a\n\n${"b".repeat(20_000)}|c\n-|-\n${"d|e\n".repeat(3000)}`;
  expect(() => format(text, options)).toThrow(/^a\.md:3:1: This table is too large/);
});

test("fences of Markdown are followed only so deep", () => {
  const text = `${"~~~md\n".repeat(5000)}*a*\n`;
  const formatted = format(text, options);
  expect(formatted).toContain("~~~md\n*a*\n```\n");
  expect(refusalOf(text, formatted, "a.md")).toBeUndefined();
});

test.each([
  ["quotes", (depth) => `${"> ".repeat(depth)}a\n`],
  ["lists", (depth) => `${"- ".repeat(depth)}a\n`],
  ["emphasis", (depth) => `${"**".repeat(depth)}a${"**".repeat(depth)}\n`],
])("%s nest deeply, and beyond that end in a clear error", (_, nested) => {
  expect(format(nested(300), options)).toBe(nested(300));
  expect(() => format(nested(2000), options)).toThrow(/^a\.md:1:\d+: .* nested too deeply/);
});
