import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as acorn from "acorn";
import fc from "fast-check";
import glob from "fast-glob";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { format } from "../../../../dist/engine.js";
import { refusalOf } from "../../../support/prove.js";
import { PACKAGE_ROOT } from "../../../support/project.js";
import { JAVASCRIPT, JSX, TYPESCRIPT } from "../syntax/samples.js";
import { LAYOUTS } from "./samples.js";

/** Between them they set every option that bears on layout. */
const STYLES = [
  {},
  { semi: false, singleQuote: true, useTabs: true, printWidth: 100, jsxSingleQuote: true },
  {
    printWidth: 40,
    tabWidth: 4,
    trailingComma: "es5",
    arrowParens: "avoid",
    bracketSameLine: true,
  },
  { trailingComma: "none", bracketSpacing: false, quoteProps: "consistent", endOfLine: "crlf" },
  { objectWrap: "collapse", quoteProps: "preserve", singleAttributePerLine: true },
  { experimentalTernaries: true, experimentalOperatorPosition: "start", printWidth: 60 },
];

async function expectPrettiers(code, options) {
  const expected = await prettier.format(code, { ...options, embeddedLanguageFormatting: "off" });
  expect(format(code, options), JSON.stringify(options)).toBe(expected);
}

describe("the output is Prettier's", () => {
  const withExtension = (samples, extension) =>
    Object.entries(samples).map(([name, code]) => [`${name}.${extension}`, code]);

  test.each([
    ...Object.entries(LAYOUTS),
    ...withExtension(JAVASCRIPT, "js"),
    ...withExtension(TYPESCRIPT, "ts"),
    ...withExtension(JSX, "tsx"),
  ])("for %s", async (filepath, code) => {
    for (const style of STYLES) await expectPrettiers(code, { ...style, filepath });
  });

  test.each([
    ["a.js", "export // a\n{};\nexport /* b */ * as c from 'd';"],
    ["a.js", "tag /* a */\n`b`;\nx = tag /* a */\n`b`;"],
    ["a.js", "outer: /* a */ ;\ninner /* b */ /* c */\n: ;"],
    ["a.cts", "await (job);\nx = await (a + b);"],
    ["a.cts", "export {};\nawait (job);"],
  ])("for %s with %j", (filepath, code) => expectPrettiers(code, { filepath }));

  test.each([
    "node_modules/eslint/lib/rules/no-u*.js",
    "node_modules/@types/node/{path,events,url}.d.ts",
    "node_modules/yaml/dist/compose/*.js",
    "src/runner/write/*.ts",
  ])("for %s", async (pattern) => {
    const paths = glob.sync(pattern, { cwd: PACKAGE_ROOT }).sort();
    expect(paths).not.toEqual([]);
    for (const [index, filepath] of paths.entries()) {
      const code = readFileSync(join(PACKAGE_ROOT, filepath), "utf8");
      await expectPrettiers(code, { ...STYLES[index % STYLES.length], filepath });
    }
  });

  test.each([
    ["a  =  1;\nb  =  2;\nc  =  3;\n", { rangeStart: 9, rangeEnd: 17 }],
    ["function f(){\n  a( 1 );\n  b( 2 );\n}\n", { rangeStart: 16, rangeEnd: 22 }],
    ["a  =  1", { requirePragma: true }],
    ["/** @format */\na  =  1", { requirePragma: true }],
    ["#!/bin/node\n/** Does a. */\na  =  1", { insertPragma: true }],
    ["/** @noformat */\na  =  1", { checkIgnorePragma: true }],
    ["a\r\n`b\r\n`\n", { endOfLine: "auto" }],
    ["\ufeffa  =  1", {}],
    ["let a; let a", {}],
    ["f('日本語のテキスト日本語のテキスト', '日本語のテキスト日本語のテキスト', '👩‍👩‍👧')", {}],
    ["x = css`a{b:c}`; y = html`<a  >${b}</a>`", {}],
    ["a\n// prettier-ignore\n;(b)  (c)", { semi: false }],
    ["\n// prettier-ignore\n\n", {}],
    ["a:\n/** @type {B} */ (c).d", {}],
    ["", {}],
  ])("for %j with %j", (code, options) => expectPrettiers(code, { ...options, filepath: "a.js" }));
});

test("bad input is refused with its place, and a bad option by its name", () => {
  expect(() => format("a;\nb = ;")).toThrow(expect.objectContaining({ line: 2, column: 5 }));
  expect(() => format("a", { printWidth: "wide" })).toThrow("printWidth");
});

test("comments at random gaps between tokens are all kept, and so is the program", () => {
  const programs = Object.entries(LAYOUTS)
    .filter(([name]) => name.endsWith(".js") && name !== "comments.js")
    .map(([, code]) => {
      const gaps = [];
      const onToken = ({ type, start }) =>
        /^(template|`|\$\{)$/.test(type.label) || gaps.push(start);
      acorn.parse(code, { ecmaVersion: "latest", allowAwaitOutsideFunction: true, onToken });
      return { code, gaps };
    });
  const places = fc.array(fc.nat(), { minLength: 1, maxLength: 4 });
  const property = (program, picks, style) => {
    const offsets = picks.map((pick) => program.gaps[pick % program.gaps.length]);
    const code = offsets
      .sort((first, second) => second - first)
      .reduce(
        (text, at, index) => `${text.slice(0, at)} /* ${index} */ ${text.slice(at)}`,
        program.code,
      );
    const formatted = format(code, style);
    expect(refusalOf(code, formatted, "a.js")).toBeUndefined();
  };
  fc.assert(
    fc.property(fc.constantFrom(...programs), places, fc.constantFrom(...STYLES), property),
    {
      seed: 1,
      numRuns: 600,
    },
  );
});
