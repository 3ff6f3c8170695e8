import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { minify } from "../../../../dist/engine.js";

const compressed = (code, options) => minify(code, { mangle: false, ...options }).code;

describe("Node finds the same exports of a CommonJS file", () => {
  const getter = (name, result) =>
    `Object.defineProperty(exports, "${name}", { enumerable: true, get: function () { return ${result}; } });`;
  const copyAll = `Object.keys(_other).forEach(function (key) {
    if (key === "default" || key === "__esModule") return;
    exports[key] = _other[key];
  });`;
  const CASES = {
    "a getter": [`var m = require("./other.cjs"); ${getter("a", "m.far")}`, "a"],
    "a getter of a constant": [`exports.a = void 0; const v = 1; ${getter("a", "v")}`, "a"],
    "a getter of a split object": [`(() => { var o = { p: 1 }; ${getter("a", "o.p")} })()`, "a"],
    "a getter that is a method": [
      'const m = [() => 1]; Object.defineProperty(exports, "a", { enumerable: true, get() { return m["0"] } })',
      "a",
    ],
    "a value": [
      'var value = [() => 1]; Object.defineProperty(exports, "a", { enumerable: true, value: value })',
      "a",
    ],
    "code that never runs": [
      "Object.assign(exports, { a: 1, b: 2 }); 0 && (module.exports = { a, b });",
      "a b",
    ],
    "an object of constants and functions": [
      "(() => { const a = 1, d = true; function b() {} module.exports = { a, b, c: b, d, 'e-f': a } })()",
      "a b c d e-f",
    ],
    "a UMD factory": [
      `(function (root, factory) { typeof exports === "object" ? factory(exports) : factory(root.x = {}) })(
        this, function (exports) { var m = [1]; exports.a = 1; ${getter("b", "m.length")} })`,
      "a b",
    ],
    "a function that is given exports": [
      '(function (exports) { exports.a = 1 })(typeof exports === "undefined" ? (this.x = {}) : exports)',
      "a",
    ],
    "a parameter that hides the real exports": [
      `const mark = () => (exports.b = exports.c.d); exports.c = {};
      (function (factory) { factory({}, exports) })(function (exports) { exports.a = mark() })`,
      "a b c",
    ],
    "a key that is a number": ['exports["1"] = 2', "1"],
    "TypeScript's export *": [
      'var __exportStar = function (from, to) { Object.assign(to, from) }; __exportStar(require("./other.cjs"), exports);',
      "far",
    ],
    "Babel's export *": [`exports.a = 1; var _other = require("./other.cjs"); ${copyAll}`, "a far"],
    "a spread that never runs": [
      '0 && (module.exports = { a, ...require("./other.cjs") });',
      "a far",
    ],
    "a choice of modules": [
      'if (process.env.NO_SUCH) { module.exports = require("./none.cjs") } else { module.exports = require("./other.cjs") }',
      "far",
    ],
  };
  const OPTIONS = [
    undefined,
    {},
    { toplevel: true },
    { toplevel: true, mangle: false },
    { toplevel: true, compress: false },
  ];
  const folder = mkdtempSync(join(tmpdir(), "jscheck-exports-"));
  let found;

  beforeAll(() => {
    writeFileSync(join(folder, "other.cjs"), "exports.far = 1;");
    const files = Object.values(CASES).map(([code], row) =>
      OPTIONS.map((options, column) => {
        const name = `${row}-${column}.cjs`;
        writeFileSync(join(folder, name), options ? minify(code, options).code : code);
        return `./${name}`;
      }),
    );
    const script = `
      const namesOf = async (file) =>
        Object.keys(await import(file)).filter((name) => !/^(default|module.exports)$/.test(name)).join(" ");
      const rows = ${JSON.stringify(files)}.map((row) => Promise.all(row.map(namesOf)));
      console.log(JSON.stringify(await Promise.all(rows)));`;
    const parameters = ["--input-type=module", "--eval", script];
    const result = spawnSync(process.execPath, parameters, { cwd: folder, encoding: "utf8" });
    expect(result.stderr).toBe("");
    found = JSON.parse(result.stdout);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(Object.keys(CASES).map((name, row) => [name, row]))("with %s", (name, row) => {
    expect(found[row]).toEqual(OPTIONS.map(() => CASES[name][1]));
  });

  test("and nothing is added where nothing was lost", () => {
    expect(compressed("exports.a = f(); module.exports = { b: 1, c }")).toBe(
      "exports.a=f(),module.exports={b:1,c};",
    );
    expect(compressed("x = function (exports) { 0 && (exports.a = 1) }")).not.toContain("0&&");
  });
});

describe("hints for bundlers", () => {
  test.each([
    ["import(/* webpackIgnore: true */ p)", "import(/* webpackIgnore: true */p);"],
    ["import(/* @vite-ignore */ p + q)", "import(/* @vite-ignore */p+q);"],
    ['import("a" /* webpackChunkName: "b" */)', 'import(/* webpackChunkName: "b" */"a");'],
    ["import(\n// webpackPrefetch: true\n'a')", 'import(// webpackPrefetch: true\n"a");'],
    ["new Worker(new URL(/* @vite-ignore */ p, q))", "new Worker(new URL(/* @vite-ignore */p,q));"],
    [
      "function f(load) { var p = g(); return load(/* @vite-ignore */ p) }",
      "function f(load){return load(/* @vite-ignore */g())}",
    ],
    ["if (0) import(/* webpackIgnore: true */ p); import('a')", 'import("a");'],
    ["import(/* a remark */ p)", "import(p);"],
  ])("stay with their call in %j", (code, expected) => expect(compressed(code)).toBe(expected));

  test("stay once with all comments, and go with none", () => {
    const code = "(function (path) { import(/* @vite-ignore */ path) })";
    expect(minify(`x = ${code}`, { comments: "all" }).code).toMatch(
      /import\(\/\* @vite-ignore \*\/\w\)/,
    );
    expect(minify(`x = ${code}`, { comments: false }).code).not.toContain("vite");
    expect(minify(code, { whitespaceOnly: true }).code).toContain("@vite-ignore");
  });
});

describe("annotations", () => {
  const annotations = { output: { annotations: true } };

  test("cost nothing where there are none", () => {
    const code = "function f(a) { a.b(); a(1) }";
    expect(compressed(code, annotations)).toBe("function f(a){a.b(),a(1)}");
  });

  test.each([
    "/*#__NO_SIDE_EFFECTS__*/ function f(a) { return g(a) }",
    "/* @__NO_SIDE_EFFECTS__ */ export function f(a) { return g(a) }",
    "export /*#__NO_SIDE_EFFECTS__*/ async function f(a) { return g(a) }",
    "/*#__NO_SIDE_EFFECTS__*/ export const f = (a) => g(a);",
    "const f = /*#__NO_SIDE_EFFECTS__*/ function (a) { return g(a) };",
  ])("an unused call goes after %j", (declaration) => {
    const code = `${declaration} f(1); f(h());`;
    expect(compressed(code)).toMatch(/[};]h\(\);$/);
    expect(compressed(code)).not.toContain("/*");
    expect(compressed(code, annotations)).toMatch(
      /\/\*#__NO_SIDE_EFFECTS__\*\/(async |function|a=>)/,
    );
  });

  test("but not if the name may hold another function by then", () => {
    expect(compressed("/*#__NO_SIDE_EFFECTS__*/ function f() {} f = g; f(1)")).toContain("f(1)");
  });

  test.each([
    "function f(a) { return a + 1 } export default /*#__NOINLINE__*/ f(g())",
    "/*#__NOINLINE__*/ function f(a) { return a + 1 } export default f(g())",
    "const f = /*#__NOINLINE__*/ (a) => a + 1; export default [f(g()), f(g())]",
  ])("a function stays in %j", (code) => {
    expect(compressed(code)).toContain("f(g())");
    expect(compressed(code.replace("NOINLINE", ""))).not.toContain("f(g())");
    expect(compressed(code, annotations)).toContain("/*#__NOINLINE__*/");
  });
});

describe("a tagged template cannot be escaped", () => {
  test.each([
    ["x = 1;\ny = html`<script>${a}</script>`", {}, /not safe inside <script>/],
    ["x = 1;\ny = html`<!-- <SCRIPT>`", {}, /not safe inside <script>/],
    ["x = 1;\ny = html`é`", { asciiOnly: true }, /not all ASCII/],
  ])("so %j gets a warning", (code, output, message) => {
    expect(minify(code, { output }).warnings).toMatchObject([
      { message: expect.stringMatching(message), changesBehavior: true, line: 2, column: 5 },
    ]);
  });

  test.each([
    ["y = `</script>` + html`<!-- a --><script src=b>é`", {}],
    ["y = html`</script>`", { inlineScript: false }],
  ])("but %j with %j gets none", (code, output) => {
    expect(minify(code, { output }).warnings).toEqual([]);
  });
});
