import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../../../dist/engine.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../../../src/engine/text/options.ts";
import { formatBySection } from "../../../../src/engine/javascript/format/sections.ts";
import { parseSource } from "../../../../src/engine/javascript/syntax/parse.ts";

/** Lines whose layout might depend on their neighbours. */
const LINES = [
  ...["a;", "a", "b  =  1;", ";", "", "", "  c;", '"use strict";', "'d'", '("e");', "[f];", ";[g]"],
  ...["// note", "/* note */", "h; // note", "/* note */ i;", "/**\n * Note.\n */", "/*", "// */"],
  ...[
    "// prettier-ignore",
    "j  ; // prettier-ignore",
    "/** @type {A} */ (k).l;",
    "/** @type {A} */",
  ],
  ...["if (m) n;", "else o;", "if (p) {\n}", "while (q);", "r:", "function s() {}", "class T {}"],
  ...["`", "await (u);", "export {};", "import v from 'v'", "@w export class X {}", "(y)", "+z"],
  ...["<!-- old", "var é = '日本';", "{\n}", "x = /a/;", "try {\n} catch {}", "finally {}"],
];

const parse = (code) => parseSource(code, { tolerant: true });
const file = fc
  .array(fc.constantFrom(...LINES), { maxLength: 7 })
  .map((lines) => `${lines.join("\n")}\n`);

test("whatever is known from other texts, the result is that of a full format", () => {
  let skipped = 0;
  for (const style of [{}, { semi: false }]) {
    const options = { ...DEFAULT_FORMAT_OPTIONS, ...style };
    const known = new Set();
    for (const code of fc.sample(file, { seed: 1, numRuns: 4000 })) {
      let expected;
      try {
        expected = format(code, style);
      } catch (error) {
        if (error instanceof SyntaxError) continue;
        throw error;
      }
      const { text, settled } = formatBySection(parse(code), options, known);
      expect(text, JSON.stringify(code)).toBe(expected);
      for (const section of settled) {
        if (known.has(section)) skipped++;
        known.add(section);
      }
    }
  }
  expect(skipped).toBeGreaterThan(1000);
});

test("a section is settled only if it needed no change", () => {
  const { settled } = formatBySection(parse("a;\n\nb  ;\n"), DEFAULT_FORMAT_OPTIONS, new Set());
  expect([...settled]).toEqual([expect.stringMatching(/ a;\n$/)]);
});
