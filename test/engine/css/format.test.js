import fc from "fast-check";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";
import { randomOptions, randomSheet } from "./random-sheet.js";
import * as samples from "./samples.js";

const EXTENSIONS = { SCSS: ["scss"], LESS: ["less"], TEMPLATES: ["js"] };
const STYLES = [{}, { printWidth: 30, singleQuote: true, useTabs: true, trailingComma: "none" }];

async function expectSameAsPrettier(text, given) {
  const options = { filepath: "a.css", embeddedLanguageFormatting: "auto", ...given };
  const formatted = format(text, options);
  expect(formatted).toBe(await prettier.format(text, options));
  return formatted;
}

async function expectSameAndProved(text, { filepath, ...style }) {
  const formatted = await expectSameAsPrettier(text, { filepath, ...style });
  const options = { embeddedLanguageFormatting: "auto" };
  expect(refusalOf(text, formatted, filepath, options)).toBeUndefined();
}

test("a rule", () => {
  expect(format("a>b,c{COLOR:#FFF;margin:.50EM}", { filepath: "a.css" })).toBe(
    "a > b,\nc {\n  color: #fff;\n  margin: 0.5em;\n}\n",
  );
});

describe.each(Object.keys(samples))("%s", (group) => {
  test.each(samples[group])("%j", async (text) => {
    for (const extension of EXTENSIONS[group] ?? ["css", "scss", "less"]) {
      for (const style of STYLES)
        await expectSameAndProved(text, { filepath: `a.${extension}`, ...style });
    }
  });
});

test("random sheets with random options", () =>
  fc.assert(
    fc.asyncProperty(randomSheet, randomOptions, ({ text, filepath }, options) =>
      expectSameAndProved(text, { filepath, ...options }),
    ),
    { seed: 1, numRuns: 120 },
  ));

test("JSON in a custom property stays JSON", () => {
  expect(format('a{--b:{"c":1}}', { filepath: "a.css" })).toBe('a {\n  --b: {"c":1};\n}\n');
});

test("a sheet that is printed in batches", async () => {
  const text = "@if a{b:c}@else{d:e}/* f */\n\n// prettier-ignore\ng  {}\n".repeat(100);
  await expectSameAsPrettier(text, { filepath: "a.scss" });
});

test.each([
  ["", {}],
  ["a{}", { insertPragma: true }],
  ["/* b */\na{}", { insertPragma: true }],
  ["/**\n * b\n * @license c\n */\na{}", { insertPragma: true }],
  ["---\na:   1\n---\nb{}", { insertPragma: true }],
  ["// b\na{}", { insertPragma: true, filepath: "a.scss" }],
  ["/* @prettier */\na{}", { requirePragma: true }],
  ["---\na:   1\n---\n/** @format */\nb{}", { requirePragma: true }],
  ["a{}\n/* @format */", { requirePragma: true }],
  ["/* @noformat */\na{}", { checkIgnorePragma: true }],
  ["---\na:   1\n---\nb{}", { embeddedLanguageFormatting: "off" }],
  ["a{}\nb{}", { rangeStart: 4 }],
  ["\ufeffa{b:c}", {}],
  ["/* a\r\n b */\r\nc{d:'e\\\r\nf'}", { endOfLine: "auto" }],
  ["a{b:c}", { filepath: "a.pcss" }],
  ["a{b:c}", { filepath: "a.wxss" }],
  ["a{// b\n}", { filepath: "a.txt", parser: "less" }],
])("%j with %j", expectSameAsPrettier);
