import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { format } from "../../../src/engine/format.ts";
import { refusalOf } from "../../support/prove.js";
import { randomOptions, randomYaml } from "./random-yaml.js";

const filepath = "a.yml";

test.each([
  ["a: 1", "a: 2", "the value"],
  ["a: 1", "a: '1'", "the type of the value"],
  ["a: 'no'", "a: no", "the type of the value"],
  ["a:", "a: ''", "the value"],
  ["a: |\n  b\n", "a: |-\n  b\n", "the value"],
  ["a: |+\n  b\n\n", "a: |+\n  b\n", "the value"],
  ["a: >\n  b\n  c\n", "a: >\n  b\n   c\n", "the value"],
  ['a: "b\\\n  c"', 'a: "b\n  c"', "the value"],
  ["a: !x b", "a: b", "the tag"],
  ["a: &x b", "a: &y b", "the anchor"],
  ["a: *x", "a: *y", "the alias"],
  ["a: [b]", "a: {b}", "the structure"],
  ["[a, b]", "[a]", "the number of entries"],
  ["[a]", "[a, b]", "the number of entries"],
  ["a", "a\n---\n", "the number of documents"],
  ["%YAML 1.1\n---\na", "a", "the directives"],
  ["a: b # c", "a: b", "the comment"],
  ["a: | # c\n  b\n", "a: |\n  b\n", "the comment"],
])("%j is not %j", (before, after, what) => {
  expect(refusalOf(before, after, filepath)).toBe(`${what} at line 1 would change`);
});

test.each([
  ["a: 'it''s'", 'a: "it\\u0027s"'],
  ["a: text", 'a: "text"'],
  ["a: b\n  c\n\n  d", 'a: "b c\\nd"'],
  ["a: >-\n  b\n  c\n", "a: b c"],
  ["? a\n: - b", "{ a: [b] }"],
  ["[{ a: 1 }]", "[a: 1]"],
  ["a: # b\n  | # c\n  d\n", "a: | # c # b\n  d\n"],
  ["a:   {{ .Values.x }}", "a: {{ .Values.x }}"],
])("%j is %j", (before, after) => {
  expect(refusalOf(before, after, filepath)).toBeUndefined();
});

test.each([
  ["a: {{ .Values.x }}\n", {}, 'the "{{ }}" of a template (Helm, Jinja) at line 1'],
  ["a: {{ x }}\n", { bracketSpacing: false }, "template"],
  ["a:\n    b: |2\n       c\n", {}, "the value at line 2"],
  ["a: | # b\n\n  c\n", {}, "the value at line 1"],
  ["a: >\n  b\n   c d e f g h\n", { printWidth: 10, proseWrap: "always" }, "the value at line 1"],
  ["a: |+\n  b\n\n# c\n---\nd\n", {}, "the value at line 1"],
  ["[\n  # b\n]\n", {}, "does not parse"],
])("refuses what Prettier makes of %j", (text, options, reason) => {
  expect(refusalOf(text, format(text, { filepath, ...options }), filepath)).toContain(reason);
});

test("a .prettierrc that holds JSON is compared as JSON", () => {
  expect(refusalOf('{"a":1 // b\n}', '{\n  "a": 1 // b\n}\n', ".prettierrc")).toBeUndefined();
  expect(refusalOf('{"a":1}', '{ "a": 2 }\n', ".prettierrc")).toContain("would change");
});

/** As the yaml package reads it, tags and anchors included. Undefined if it cannot. */
function dataOf(text) {
  const documents = parseAllDocuments(text, { uniqueKeys: false });
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  const describe = (node) =>
    node && "key" in node
      ? [describe(node.key), describe(node.value)]
      : [node?.tag, node?.anchor, node?.items?.map(describe) ?? node?.value];
  return JSON.stringify(documents.map(({ contents }) => describe(contents)));
}

function expectVerdictOfOracle(before, after) {
  const isSame = dataOf(before) === dataOf(after);
  expect({ before, after, isSame: !refusalOf(before, after, filepath) }).toEqual({
    before,
    after,
    isSame,
  });
}

test("agrees with the yaml package on formatted documents", () => {
  const property = (text, options) =>
    expectVerdictOfOracle(text, format(text, { filepath, ...options }));
  fc.assert(fc.property(randomYaml, randomOptions, property), { seed: 2, numRuns: 150 });
});

test("agrees with the yaml package on changed white space", () => {
  const property = (commented, place, white) => {
    const text = commented.replace(/ *#.*/g, "");
    const gaps = [...text.matchAll(/\s/g)];
    const { index } = gaps[place % gaps.length];
    const changed = text.slice(0, index) + white + text.slice(index + 1);
    if (changed.endsWith("\n") && dataOf(changed)) expectVerdictOfOracle(text, changed);
  };
  const white = fc.constantFrom("", "  ", "\n\n", "\n ", " \n");
  fc.assert(fc.property(randomYaml, fc.nat(), white, property), { seed: 3, numRuns: 300 });
});
