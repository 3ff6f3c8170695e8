import * as acorn from "acorn";
import { expect, test } from "vitest";
import { analyze, compress, mangle, minify, parse, print } from "../../../../dist/engine.js";

const CODE =
  "function area(radius) { var squared = radius * radius; if (true) return Math.PI * squared }";

test.each([
  ["our parser", parse],
  ["Acorn", (code) => acorn.parse(code, { ecmaVersion: "latest" })],
])("the stages, on a tree from %s, add up to minify", (_, parser) => {
  expect(print(mangle(compress(parser(CODE)))).code).toBe(minify(CODE).code);
});

test("analyze tells declarations, reads and writes, and the globals", () => {
  const { scope, globals } = analyze(parse(CODE));
  expect(scope.variables).toMatchObject([{ name: "area", kind: "function", references: [] }]);
  expect(scope.children[0].variables.find(({ name }) => name === "squared")).toMatchObject({
    kind: "var",
    references: [
      { isWrite: true, isRead: false },
      { isWrite: false, isRead: true },
    ],
  });
  expect(globals.map(({ name }) => name)).toEqual(["Math"]);
});

test("a wrong option is an error that names the right one", () => {
  expect(() => minify("", { compress: { deadcode: false } })).toThrow("deadCode");
  expect(() => print(parse(""), { sourceMap: true })).toThrow("source");
});
