import fs from "node:fs";
import path from "node:path";
import * as acorn from "acorn";
import { describe, expect, test } from "vitest";
import { toEstree } from "../../../../src/engine/javascript/syntax/estree/export.ts";
import { fromEstree } from "../../../../src/engine/javascript/syntax/estree/import.ts";
import { parse } from "../../../../src/engine/javascript/syntax/estree/parse.ts";
import { FIELDS } from "../../../../src/engine/javascript/syntax/nodes/fields.ts";
import { SLOT_COUNT, SLOT_OF } from "../../../../src/engine/javascript/syntax/nodes/storage.ts";
import { parseSource } from "../../../../src/engine/javascript/syntax/parse.ts";
import { differenceFromAcorn, differenceFromOxc, firstDifference } from "./oracles.js";
import { JAVASCRIPT, JSX, TYPESCRIPT } from "./samples.js";

const packages = path.join(import.meta.dirname, "../../../../node_modules");

function filesIn(folder, extension) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => path.join(folder, name));
}

describe("the tree equals the oracle's", () => {
  test.each(Object.entries(JAVASCRIPT))("Acorn: %s", (_, code) => {
    expect(differenceFromAcorn(parse(code), code)).toBeUndefined();
  });

  test.each([
    ...Object.entries(TYPESCRIPT).map(([name, code]) => [name, code, "a.ts"]),
    ...Object.entries(JSX).map(([name, code]) => [name, code, "a.tsx"]),
    ["angle-bracket casts", "<A>b; <C<D>>(e); <T>(f) => g;", "a.ts"],
    ["import phases", "import source a from 'b'; import defer * as c from 'd';", "a.js"],
  ])("Oxc: %s", (_, code, filepath) => {
    expect(differenceFromOxc(parse(code, { filepath }), code, filepath)).toBeUndefined();
  });

  test("Acorn: ESLint's rules and Terser's modules", () => {
    const folders = ["eslint/lib/rules", "terser/lib"];
    const files = folders.flatMap((folder) => filesIn(path.join(packages, folder), ".js"));
    expect(files.length).toBeGreaterThan(200);
    for (const file of files) {
      const code = fs.readFileSync(file, "utf8");
      expect(differenceFromAcorn(parse(code), code), file).toBeUndefined();
    }
  });

  test("Oxc: our own engine and Node's declarations", () => {
    const files = [
      ...filesIn(path.join(import.meta.dirname, "../../../../src/engine/javascript/syntax"), ".ts"),
      ...filesIn(path.join(packages, "@types/node"), ".d.ts"),
    ];
    expect(files.length).toBeGreaterThan(80);
    for (const filepath of files) {
      const code = fs.readFileSync(filepath, "utf8");
      const difference = differenceFromOxc(parse(code, { filepath }), code, filepath);
      expect(difference, filepath).toBeUndefined();
    }
  });
});

test.each([
  ["a = 1", "script"],
  ["import 'a'", "module"],
  ["a(import.meta)", "module"],
  ["await a", "module"],
  ["function await() {} await(1)", "script"],
  ["var await; await + 1", "script"],
  ["a <!--b\nexport {}", "module"],
])("%j is recognised as a %s", (code, sourceType) => {
  const program = parse(code);
  expect(program.sourceType).toBe(sourceType);
  expect(differenceFromAcorn(program, code)).toBeUndefined();
});

test("`locations` gives lines and columns as Acorn does", () => {
  const code = "a;\r\n`b\n${c}`\u2028d";
  const theirs = acorn.parse(code, { ecmaVersion: "latest", locations: true });
  expect(firstDifference(parse(code, { locations: true }), theirs)).toBeUndefined();
});

test("JSX text and attributes have their entities decoded", () => {
  const { openingElement, children } = parse("<a b='&quot;'>&lt;&#65;&#x42;&no;</a>").body[0]
    .expression;
  expect(openingElement.attributes[0].value).toMatchObject({ value: '"', raw: "'&quot;'" });
  expect(children[0].value).toBe("<AB&no;");
});

test("JSON may have comments and trailing commas, but no code", () => {
  const filepath = "a.jsonc";
  const { properties } = parse('// a\n{ "b": [-1, null,], }', { filepath }).body[0].expression;
  expect(properties[0].value.elements).toHaveLength(2);
  expect(() => parse('{ "a": b() }', { filepath })).toThrow("Expected a value but found `b`.");
});

test.each(Object.entries(JAVASCRIPT))("Acorn's tree can be imported: %s", (_, code) => {
  const theirs = acorn.parse(code, { ecmaVersion: "latest", sourceType: parse(code).sourceType });
  const ignoresRaw = (ours, _, key) => key === "raw" && ours.type === "Literal";
  expect(firstDifference(toEstree(fromEstree(theirs)), theirs, ignoresRaw)).toBeUndefined();
});

test("parentheses after a JSDoc type are noted as a cast", () => {
  const code = "f(/** @type {A} */ (b), /** c */ (d), -/** @satisfies {E} */ ((f)));";
  const casts = parseSource(code).jsdocCasts.map(({ start, end }) => code.slice(start, end));
  expect(casts).toEqual(["(b)", "((f))"]);
});

test("the fields of each node type have slots and bits of their own", () => {
  for (const { children = [], data = [] } of Object.values(FIELDS)) {
    const slots = [...children, ...data].map((name) => SLOT_OF.get(name));
    expect(new Set(slots).size).toBe(slots.length);
    expect(Math.max(0, ...slots)).toBeLessThan(SLOT_COUNT);
  }
  const flags = new Set(Object.values(FIELDS).flatMap((fields) => fields.flags ?? []));
  expect(flags.size + 2).toBeLessThanOrEqual(30);
  expect([...flags].filter((name) => SLOT_OF.has(name))).toEqual([]);
});
