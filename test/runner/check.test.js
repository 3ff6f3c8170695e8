import { chmodSync, statSync } from "node:fs";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { createFolder, createRepository } from "../support/project.js";
import { CLEAN, findingsOf, UGLY } from "../support/samples.js";

const LANGUAGES = {
  "a.js": "export default <a   b='c'/>",
  "a.cjs": "module.exports={a:1}",
  "a.mts": "export type A={b:1}",
  "a.tsx": "export const f=<T,>(a:T)=><b>{a}</b>",
  "a.d.ts": "export const a:1",
  "a.json": '{"a":[1,\n2]}',
  "a.jsonc": '// c\n{"a":1}',
  "package.json": '{"files":["a"]}',
};

describe("a check", () => {
  test("prints a diff, a summary and the command that fixes it, and changes nothing", () => {
    const project = createRepository({ "clean.js": CLEAN }).write({ "a b.js": UGLY });
    const { status, stdout } = project.jscheck(["a b.js", "clean.js", "--only", "format"]);
    expect(stdout).toBe(
      [
        "a b.js is not formatted.",
        "--- a/a b.js\t",
        "+++ b/a b.js\t",
        "@@ -1,1 +1,1 @@",
        `-${UGLY}+${CLEAN}`,
        "Checked 2 files: 1 not formatted.",
        "To fix, run: jscheck --write --only format 'a b.js' clean.js\n",
      ].join("\n"),
    );
    expect([status, project.read("a b.js")]).toEqual([1, UGLY]);
  });

  test("gives diffs that git applies, with the result that --write has", () => {
    const files = {
      "bom.js": `\uFEFF${UGLY}`,
      "crlf.js": `${CLEAN}\n${CLEAN}`.replaceAll("\n", "\r\n"),
      "open-end.js": CLEAN.trim(),
      "blank.js": "\n\n",
      "lint.js": "if(!!process.env.A) process.exit()\n",
      'ü "q".js': UGLY,
    };
    const [patched, written] = [createRepository(files), createRepository(files)];
    const diffs = patched.report(["--all"]).files.map(({ diff }) => diff);
    expect(diffs).toHaveLength(6);
    expect(patched.exec("git", ["apply"], { input: diffs.join("") }).status).toBe(0);
    written.jscheck(["--all", "--write"]);
    for (const path of Object.keys(files)) expect(patched.read(path)).toBe(written.read(path));
  });

  test("goes on past a syntax error, and shows its place", () => {
    const project = createFolder({ "a.ts": "let a = 1;\nlet b = (;\n", "b.js": UGLY });
    const { status, stdout } = project.jscheck(["--write"]);
    expect(stdout).toMatch(
      /^a\.ts:2:10 error .*\(syntax\)\n.*\n> 2 \| let b = \(;\n {4}\| {10}\^\n/,
    );
    expect([status, project.read("b.js")]).toEqual([1, CLEAN]);
  });

  test("names a merge conflict as the cause", () => {
    const project = createFolder({ "a.js": "<<<<<<< HEAD\na;\n=======\nb;\n>>>>>>> topic\n" });
    expect(findingsOf(project.report())).toEqual(["a.js:1 no-conflict-markers"]);
  });

  test("passes with warnings, unless they are more than --max-warnings", () => {
    const project = createFolder({ "a.js": `${CLEAN}const unused = 1;\n` });
    expect(project.report()).toMatchObject({ exitCode: 0, summary: { warnings: 1, errors: 0 } });
    expect(project.report(["--quiet", "--max-warnings", "1"])).toMatchObject({
      exitCode: 0,
      files: [],
    });
    expect(project.report(["--quiet", "--max-warnings", "0"]).exitCode).toBe(1);
  });

  test("runs the steps that --only names", () => {
    const project = createFolder({ "a.js": `${UGLY}debugger;\n` });
    expect(findingsOf(project.report())).toEqual(["a.js:1 format", "a.js:2 no-debugger"]);
    expect(findingsOf(project.report(["--only", "format"]))).toEqual(["a.js:1 format"]);
    expect(findingsOf(project.report(["--only", "lint", "-w"]))).toEqual(["a.js:2 no-debugger"]);
    expect(project.read("a.js")).toContain(UGLY);
  });
});

describe("--write", () => {
  test("gives Prettier's output in every language", async () => {
    const project = createFolder(LANGUAGES);
    expect(project.report(["--write"])).toMatchObject({ exitCode: 0, summary: { fixed: 8 } });
    for (const [filepath, code] of Object.entries(LANGUAGES)) {
      expect(project.read(filepath)).toBe(await prettier.format(code, { filepath }));
    }
  });

  test("keeps a file's mode, and touches no file that is right", () => {
    const project = createFolder({ "run.js": UGLY, "clean.js": CLEAN });
    chmodSync(project.path("run.js"), 0o751);
    const { ino, ctimeMs } = statSync(project.path("clean.js"));
    expect(project.jscheck(["--write"]).stdout).toBe("fixed run.js\nChecked 2 files: 1 fixed.\n");
    expect(statSync(project.path("run.js")).mode & 0o777).toBe(0o751);
    expect(statSync(project.path("clean.js"))).toMatchObject({ ino, ctimeMs });
  });

  test("makes the safe lint fixes, and reports the rest where they now are", () => {
    const project = createFolder({ "a.js": "export function f(a){if(!!a){debugger}}\n" });
    expect(findingsOf(project.report(["--write"]))).toEqual(["a.js:3 no-debugger"]);
    expect(project.read("a.js")).toBe(
      "export function f(a) {\n  if (a) {\n    debugger;\n  }\n}\n",
    );
  });

  test("goes on where Prettier would change its own output", async () => {
    const format = (code) => prettier.format(code, { parser: "babel" });
    const code = `wrapper.find('SomeSelector').prop('children')().foo({a: 1, bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb: 2, ccccccccccccccccccccccccccccc: 3});`;
    const once = await format(code);
    const twice = await format(once);
    expect(twice).not.toBe(once);

    const project = createFolder({ "a.js": code });
    expect(project.jscheck(["format", "a.js"]).stdout).toBe(once);
    expect(project.jscheck(["--write", "--only", "format"]).status).toBe(0);
    expect(project.read("a.js")).toBe(twice);

    // The second pass copies the statements that the first left alone.
    const settled = "// A comment\nsettled(/* inside */ 1);\n".repeat(8);
    const long = `${settled}function f() {\n${code}\n}\n${settled}`;
    project.write({ "a.js": long }).jscheck(["--write", "--only", "format"]);
    expect(project.read("a.js")).toBe(await format(await format(long)));
    expect(project.read("a.js")).not.toBe(await format(long));
  });

  test("with --lines, fixes and reports only what a change touched", () => {
    const old = "export const a=1\ndebugger\n\n";
    const project = createRepository({ "a.js": old });
    project.write({ "a.js": `${old}export const b=!!!a\nif(a){debugger}\n` });
    expect(findingsOf(project.report(["--lines", "--write"]))).toEqual(["a.js:6 no-debugger"]);
    expect(project.read("a.js")).toBe(`${old}export const b = !a;\nif (a) {\n  debugger;\n}\n`);
    expect(findingsOf(project.report(["--lines"]))).toEqual(["a.js:6 no-debugger"]);
  });
});
