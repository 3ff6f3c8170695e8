import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { minify } from "../../../../dist/engine.js";

const INPUTS = {
  "a.js": "function first(width) {\n  return measure(width, width);\n}\n",
  "b.js": "\n\n  report(first(1));\n",
};

function originOf({ code, map }, text) {
  return originalPositionFor(new TraceMap(map), { line: 1, column: code.indexOf(text) });
}

test("a map leads to each input's line, column and name", () => {
  const result = minify(INPUTS, { sourceMap: { file: "out.js", root: "/src", url: "out.js.map" } });
  expect(JSON.parse(result.map)).toMatchObject({
    file: "out.js",
    sourceRoot: "/src",
    sourcesContent: Object.values(INPUTS),
  });
  expect(result.code).toMatch(/\n\/\/# sourceMappingURL=out\.js\.map$/);
  expect(originOf(result, "report")).toMatchObject({ source: "/src/b.js", line: 3, column: 2 });
  const parameter = /\((\w\))/.exec(result.code)[1];
  expect(originOf(result, parameter)).toMatchObject({ line: 1, column: 15, name: "width" });
});

test("an inline map is in the code, and a hidden one is not named there", () => {
  const { code, map } = minify(INPUTS, { sourceMap: "inline" });
  expect(atob(code.split("base64,")[1])).toBe(map);
  expect(minify(INPUTS, { sourceMap: "hidden" }).code).not.toContain("sourceMappingURL");
});

test("a map is composed through that of its input", () => {
  const joined = minify(INPUTS, {
    sourceMap: true,
    compress: false,
    mangle: false,
    output: { beautify: true },
  });
  const result = minify({ "joined.js": joined.code }, { sourceMap: { inputMap: joined.map } });
  expect(originOf(result, "measure")).toMatchObject({ source: "a.js", line: 2, column: 9 });
});

test("the dot at which a stack trace points after a call leads to its own property", () => {
  const result = minify("list.pop()\n  .first\n  .second;", { sourceMap: true });
  expect(originOf(result, ".second")).toMatchObject({ line: 3, column: 3 });
});
