import fc from "fast-check";
import ignore from "ignore";
import { expect, test } from "vitest";
import { createIgnoreList, findExclusion } from "../../src/config/ignore.ts";
import { createRepository } from "../support/project.js";

const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((list) => list.join(""));

test("the sieve lets through every path that a pattern matches", () => {
  const letters = ["a", "B", "é", ".", "-", " ", "#", "!"];
  const pattern = joined([...letters, "*", "**", "?", "/", "[ab]", "[!a]", "\\", "\\*"]);
  const path = fc.array(joined([...letters, "b", "*"]), { minLength: 1, maxLength: 2 });
  const agrees = fc.property(fc.array(pattern, { maxLength: 3 }), path, (patterns, names) => {
    const list = createIgnoreList("/top/.prettierignore", patterns);
    const { ignored } = ignore({ allowRelativePaths: true }).add(patterns).test(names.join("/"));
    expect(findExclusion([list], `/top/${names.join("/")}`) !== undefined).toBe(ignored);
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

test.each([
  ["true", []],
  ["false", ["Built.js"]],
])("with core.ignorecase=%s, .gitignore leaves %j", (value, paths) => {
  const project = createRepository({ "Built.js": "a  =  1" }).write({ ".gitignore": "built.js" });
  project.git("config", "core.ignorecase", value);
  expect(project.report(["--all"]).files.map(({ path }) => path)).toEqual(paths);
});
