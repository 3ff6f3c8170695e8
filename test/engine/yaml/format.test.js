import fc from "fast-check";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { format } from "../../../src/engine/format.ts";
import { randomOptions, randomYaml } from "./random-yaml.js";

async function expectSameAsPrettier(text, given) {
  const options = { filepath: "a.yml", ...given };
  expect(format(text, options)).toBe(await prettier.format(text, options));
}

test("a workflow", () => {
  const text =
    "on:   [ push,pull_request ]\njobs:\n    test:   # all\n        steps:\n        - run: 'make'\n";
  expect(format(text, { filepath: "ci.yaml" })).toBe(
    'on: [push, pull_request]\njobs:\n  test: # all\n    steps:\n      - run: "make"\n',
  );
});

const SAMPLES = {
  "no content": ["", "\n\n", "# only\n\n", "---\n", "...\n"],
  documents: [
    "%YAML   1.2  # v\n\n%TAG  !e! tag:e,\n# head\n\n--- # start\n\n!e!x a\n... # end\n\nb\n",
    "a: 1\nb: 2\n\n---\nc: 1\n\n---\n- d\n\n# last\n---\n- e\n\n# end\n",
    "one\n# below\n\n# about two\n---\ntwo\n...\n# after the end\n",
    "%YAML 1.1\n%TAG !e! tag:e,\n---\na\n---\n!e!x b\n",
    "a: 1\n...\n\ufeffb: 2\n",
  ],
  comments: [
    "a:\n    b: 1\n      # of b\n\n  # of a\n# of c\n\nc: # key\n  d # value\n",
    "- # nothing\n\n- # item\n  a\n# above\n\n- b\n  # below\n",
    "a: &x # inside\n  b: 1\nc: !t\n  # one\n  # two\n  d\n",
    "a: [ # key\n  b, # b\n\n  # above c\n  c\n  # last\n ]\nd: {}\n  # example: 1\nempty: [\n  # none\n]\nf:\n",
    "? a\n  # key\n# colon\n: # value\n  b\n? c # alone\n",
    "a:\n    b: 1\n  # to the left\n",
    "&x a: 1\n  # left of the key\nb: 2\n",
  ],
  keys: [
    "? a\n? - b\n: - c\n? |\n  d\n: e\n[f, g]: h\n*i : j\n!t : k\n: l\n",
    "{a, b: , ? c, : d, 'e':f, : }\n",
    "[a: b, ? c, : d, !t , &x [e]: f]\n",
    "- !!set\n  a:\n  ? b\n- !!omap [{a: 1}, b: 2]\n",
    "a key of so many words that it does not fit: and a value\n",
  ],
  quotes: [String.raw`['a', "b", 'it''s', "say \"c\"", "both \"'", 'a\b', "a\tb", '', "\\"]`],
  "long scalars": [
    "a: one two three four five six seven eight nine ten\nb: one\n  two\n\n\n  three\n",
    'a: "  one two  three four five \\\n  \\ six\n\n  seven\n  "\n',
  ],
  "block scalars": [
    "a: > # c\n    one two three four five six\n    seven \n    eight\n\n      more\n\n\nb: |-\n x\n  \n",
    "- |+\n  kept\n\n\n- |\n\n\n- !t >2-\n    digit\n  text\n- |+\n  last\n\n",
    "a: |\n  b\n# end\n",
    "a: |\n  b \n\n---\nc:\nd: |\n  e \n\n---\nf: |\n  g \n# end\n",
  ],
  "prettier-ignore": [
    "a:   1\n# prettier-ignore\nb:   [1,\n     2]   # c\n\nd:   1\n",
    "a:\n    # prettier-ignore\n    b:   1\n    c:   2\nd: [\n  # prettier-ignore\n  {  e  },  # f\n  {  g  }]\n",
    "# prettier-ignore\n---\na:   1\n---\nb:   2\n",
  ],
};

const STYLES = [
  {},
  { tabWidth: 4, singleQuote: true, bracketSpacing: false },
  { printWidth: 20, proseWrap: "always", useTabs: true },
  { printWidth: 10, proseWrap: "never", trailingComma: "none" },
];

describe.each(Object.entries(SAMPLES))("%s", (_, texts) => {
  test.each(texts)("%j", async (text) => {
    for (const style of STYLES) await expectSameAsPrettier(text, style);
  });
});

test("random documents with random options", () =>
  fc.assert(fc.asyncProperty(randomYaml, randomOptions, expectSameAsPrettier), {
    seed: 1,
    numRuns: 200,
  }));

test.each([
  ["# c\na:   1\n", { insertPragma: true }],
  ["---\na:   1\n", { insertPragma: true }],
  ["", { insertPragma: true }],
  ["\n #@prettier \na:   1\n", { requirePragma: true }],
  ["# c\n# @format\na:   1\n", { requirePragma: true }],
  ["# @noformat\na:   1\n", { checkIgnorePragma: true }],
  ["a:   1\nb:   2\n", { rangeStart: 7 }],
  ["a:   |\r\n   b \r\n", { endOfLine: "auto" }],
  ['{\n"semi":false}', { filepath: "app/.prettierrc" }],
  ['{\n"semi":false}', { filepath: ".prettierrc", embeddedLanguageFormatting: "off" }],
  ["'*.js':   lint", { filepath: ".lintstagedrc" }],
])("%j with %j", expectSameAsPrettier);
