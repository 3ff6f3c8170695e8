/** The inputs and results of `minify`, side by side with uglify-js 2.8.29. */
import { mkdirSync, symlinkSync } from "node:fs";
import { parse } from "acorn";
import real from "uglify-js";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import ours from "../../src/uglify/index.ts";
import { createFolder, PACKAGE_ROOT } from "../support/project.js";
import { execute, traceWord } from "./support.js";

const FILES = { "a.js": "var first = 1;", "b.js": "\n  second( first );", "[c].js": "third()" };
const PLAIN = { compress: false, mangle: false };

function minifyBoth(files, options) {
  return [ours, real].map((tool) => tool.minify(files, { ...PLAIN, ...options }));
}

function captureWarnings() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.join("");
}

describe("inputs", () => {
  test.each([
    [["a.js"], "var first=1;"],
    [["b.js", "a.js", "b.js"], "second(first);var first=1;second(first);"],
    [["?.js"], "var first=1;second(first);"],
    [["[c]*"], "third();"],
  ])("the files %j", (names, expected) => {
    const folder = createFolder(FILES);
    const paths = names.map((name) => folder.path(name));
    const results = minifyBoth(paths.length === 1 ? paths[0] : paths);
    expect(results.map(({ code }) => code)).toEqual([expected, expected]);
  });

  test.each([
    ["a ( )", {}],
    [["a()", "b()", "c()"], {}],
    [{ "z.js": "a()", "y.js": "b()" }, {}],
    [["a()", { "y.js": "b()" }], {}],
    ["return 1", { parse: { bare_returns: true } }],
    ["var a=1;function b(){}", { wrap: "Library", exportAll: true }],
    [parse("var a = [1, /b/g, 'c']", { ecmaVersion: 5 }), { spidermonkey: true }],
  ])("%j from a string, with %j", (input, options) => {
    const [mine, theirs] = minifyBoth(input, { fromString: true, ...options });
    expect(mine).toEqual(theirs);
  });

  test("modern syntax", () => {
    const code =
      "class A { static #b = 2n; static c = async (...d) => A.#b } console.log(A?.c.length)";
    expect(execute(ours.minify(code, { fromString: true }).code).printed).toBe("0");
  });

  test("a syntax error has the same place", () => {
    for (const tool of [ours, real]) {
      expect(() => tool.minify({ "a.js": "a;\n b c" }, { fromString: true })).toThrow(
        expect.objectContaining({ filename: "a.js", line: 2, col: 3, pos: 6 }),
      );
    }
  });

  test("a missing file is named", () => {
    expect(() => ours.minify("missing*.js")).toThrow("Cannot read missing*.js");
  });
});

describe("source maps", () => {
  const sources = { "a.js": FILES["a.js"], "b.js": FILES["b.js"] };

  test.each([
    { outSourceMap: "out.js.map" },
    { outSourceMap: true },
    { outSourceMap: "m.map", outFileName: "x.js", sourceMapUrl: "maps/m.map" },
    { outSourceMap: "m.map", sourceMapUrl: false, sourceMapIncludeSources: true },
    { outSourceMap: "m.map", sourceRoot: "/src" },
  ])("%j", (options) => {
    const [mine, theirs] = minifyBoth(sources, { fromString: true, ...options }).map(
      ({ code, map }) => {
        const { file, sourceRoot, sources, sourcesContent } = JSON.parse(map);
        const origin = traceWord(code, map, "second");
        return { code, file, sourceRoot, sources, sourcesContent, origin };
      },
    );
    expect(mine).toEqual(theirs);
    expect(mine.origin).toMatch(/b\.js:2:2$/);
  });

  test.each(["file", "object", "inline"])("an input map given as %s", (form) => {
    const first = real.minify(sources, { ...PLAIN, fromString: true, sourceMapInline: true });
    const folder = createFolder({ "first.map": first.map });
    const forms = { file: folder.path("first.map"), object: JSON.parse(first.map), inline: form };
    const options = { fromString: true, inSourceMap: forms[form], sourceMapInline: true };
    for (const { code, map } of minifyBoth(first.code, options)) {
      expect(traceWord(code, map, "second")).toBe("b.js:2:2");
      expect(atob(code.split("base64,")[1])).toBe(map);
    }
  });

  test("a missing inline map gets a warning", () => {
    const warnings = captureWarnings();
    ours.minify(sources, { fromString: true, inSourceMap: "inline", outSourceMap: true });
    expect(warnings()).toContain("WARN: b.js has no inline source map");
  });
});

test("the two tools can take turns with one name cache", () => {
  const nameCache = createFolder().path("names.json");
  const parts = [
    [real, "x={alpha:1}"],
    [ours, "x.beta=2;x.gamma=x.alpha+x.beta"],
    [real, "x.delta=4;x.epsilon=5"],
    [ours, "console.log(x.alpha,x.beta,x.gamma,x.delta,x.epsilon)"],
  ].map(([tool, code]) => tool.minify(code, { fromString: true, mangleProperties: {}, nameCache }));
  const code = parts.map((part) => part.code).join("");
  expect(code).not.toMatch(/alpha|beta|gamma|delta|epsilon/);
  expect(execute(code).printed).toBe("1 2 3 4 5");
});

test("warnings are printed on request only", () => {
  const warnings = captureWarnings();
  const input = { "a.js": "function f(){\n function spare(){}\n}" };
  ours.minify(input, { fromString: true });
  expect(warnings()).toBe("");
  ours.minify(input, { fromString: true, warnings: true });
  expect(warnings()).toMatch(/^WARN: .*spare.* \[a\.js:2,\d+\]\n$/);
});

test("the package's entry point serves import and require", () => {
  const call = '.minify("a ( )", { fromString: true }).code';
  const folder = createFolder({
    "build.mjs": `import whole, * as named from "jscheck/uglify";
      import required from "./build.cjs";
      console.log(whole${call}, named${call}, required);`,
    "build.cjs": `module.exports = require("jscheck/uglify")${call};`,
  });
  mkdirSync(folder.path("node_modules"));
  symlinkSync(PACKAGE_ROOT, folder.path("node_modules/jscheck"), "junction");
  expect(folder.exec(process.execPath, ["build.mjs"]).output).toBe("a(); a(); a();\n");
});
