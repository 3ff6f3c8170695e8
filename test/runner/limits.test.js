import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { createFolder } from "../support/project.js";
import { CLEAN, findingsOf, UGLY } from "../support/samples.js";

function nest(open, middle, close, depth) {
  return open.repeat(depth) + middle + close.repeat(depth);
}

test("long chains and deep nesting are formatted, and then pass", () => {
  const files = {
    "terms.js": `export const a = (b) => b${"+b".repeat(20_000)}`,
    "branches.js": `export function f(a){${Array.from({ length: 3000 }, (_, n) => `if(a===${n})f()`).join(";else ")}}`,
    "calls.js": `export default process${".a()".repeat(1000)}`,
    "callbacks.js": nest("setTimeout(function(){", "", "})", 500),
    "arrows.ts": `export default ${nest("Array(()=>", "1", ")", 500)}`,
    "objects.json": nest('{"a":', "1", "}", 500),
    "generics.ts": `export type A = ${nest("Array<", "1", ">", 500)}`,
    "elements.jsx": `export default ${nest("<b>", "a", "</b>", 500)}`,
  };
  // By name, as some would pass for minified.
  const report = createFolder(files).report(["--write", ...Object.keys(files)]);
  expect(report).toMatchObject({ exitCode: 0, summary: { fixed: 8 } });
});

test("what is too deep for the main thread's stack is done on a deeper one", () => {
  const project = createFolder({ "a.js": `export default ${nest("(", "1", ")", 3000)}` });
  expect(project.report(["--write"]).exitCode).toBe(0);
  expect(project.read("a.js")).toBe("export default 1;\n");
});

test("past the limits comes a refusal, and the other files go on", () => {
  const deep = nest("[", "", "]", 100_000);
  const project = createFolder({ "deep.js": deep, "huge.js": "", "fine.js": UGLY });
  truncateSync(project.path("huge.js"), 3 * 2 ** 30);
  const report = project.report(["--write"]);
  expect(findingsOf(report)).toEqual(["deep.js:1 limit", "huge.js:1 limit"]);
  expect(report.files[2].findings[0].message).toContain("3072 MB, and the limit is 32 MB");
  expect([report.exitCode, project.read("fine.js")]).toEqual([1, CLEAN]);

  const { status, stderr } = project.jscheck(["format", "deep.js"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error deep.js: .*too deeply.*\n$/)]);
});

test("a long diff is cut short for people, and whole in the report", () => {
  const lines = Array.from({ length: 5000 }, (_, index) => `process.exit( ${index} )\n`);
  const project = createFolder({ "a.js": lines.join("") });
  const { stdout } = project.jscheck();
  expect(stdout.split("\n").length).toBeLessThan(70);
  expect(stdout).toContain("more lines of diff");
  expect(project.report().files[0].diff.split("\n").length).toBeGreaterThan(10_000);
});
