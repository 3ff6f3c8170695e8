import { expect, test } from "vitest";
import { createFolder } from "../support/project.js";
import { CLEAN, UGLY } from "../support/samples.js";

test("prints a file formatted, and leaves it alone", () => {
  const project = createFolder({ "a.js": UGLY });
  expect(project.jscheck(["format", "a.js"])).toMatchObject({ status: 0, output: CLEAN });
  expect(project.read("a.js")).toBe(UGLY);
});

test("--stdin-filepath picks the language, the config and the ignore rules", () => {
  const project = createFolder({ "lib/.prettierrc": "semi: false", ".prettierignore": "vendor" });
  const format = (path) =>
    project.jscheck(["format", "--stdin-filepath", path], { input: "type A=1" }).stdout;
  expect(format("a.ts")).toBe("type A = 1;\n");
  expect(format("lib/new/a.ts")).toBe("type A = 1\n");
  expect(format("vendor/a.ts")).toBe("type A=1");
});

test("prints nothing for an editor to take when the input is bad", () => {
  const project = createFolder({ "a.txt": "a{}" });
  const broken = project.jscheck(["format"], { input: "let a = (;" });
  expect(broken).toMatchObject({ status: 1, stdout: "" });
  expect(broken.stderr).toMatch(/^error stdin:1:10: .*\n> 1 \| let a = \(;\n/);
  for (const file of ["a.txt", "missing.js"]) {
    expect(project.jscheck(["format", file])).toMatchObject({ status: 2, stdout: "" });
  }
});
