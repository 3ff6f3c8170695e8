import { linkSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fileTypeOf } from "../../src/engine/languages.ts";
import { looksMinified } from "../../src/runner/check/minified.ts";
import { commit, committed, createHooked, MESSY, stage, TIDY } from "../support/hook.js";
import { createFolder, createRepository, PACKAGE_ROOT } from "../support/project.js";

const repeat = (times, make, separator = "") =>
  Array.from({ length: times }, (_, index) => make(index)).join(separator);
const SCRIPT = repeat(40, (n) => `function f${n}(a){if(a)return"${n}";debugger}`);
const SHEET = repeat(40, (n) => `.a${n}{top:0;left:${n}px}`);

describe("minified content", () => {
  test.each([
    ["a.js", "a script", SCRIPT, true],
    ["a.js", "one under its licence", `/*\n${" * Text.\n".repeat(20)} */\n${SCRIPT}\n`, true],
    ["a.js", "one in lines of 500 characters", SCRIPT.repeat(5).replace(/.{500}/g, "$&\n"), true],
    [
      "a.js",
      "a real bundle",
      readFileSync(join(PACKAGE_ROOT, "node_modules/prettier/plugins/yaml.js"), "utf8"),
      true,
    ],
    ["a.css", "a style sheet", SHEET, true],
    [
      "a.css",
      "a data URL",
      `a {\n  mask: url(data:image/svg+xml;utf8,<style>${SHEET}</style>);\n}\n`,
      false,
    ],
    ["a.js", "code in a string", `export default '${SCRIPT}';\n`, false],
    ["a.js", "a regular expression", `export default /${"[a-f]{1,4}:".repeat(50)}/;\n`, false],
    ["a.js", "a table", `export default [${repeat(500, String, ",")}];\n`, false],
    ["a.js", "a long line with spaces", repeat(100, (n) => `if (a) { f(${n}); }`, " "), false],
    ["a.js", "a snippet among ordinary code", `${TIDY.repeat(200)}${SCRIPT}\n`, false],
    ["a.json", "JSON", `[${repeat(100, () => '{"a":[{"b":1}]}', ",")}]`, false],
    ["a.md", "Markdown", SCRIPT, false],
  ])("%s, %s", (name, _, text, expected) => {
    expect(looksMinified(text, fileTypeOf(name))).toBe(expected);
  });

  test("is committed as it is, with one notice, unless it is named", () => {
    const project = stage(createHooked(), {
      "vendor.js": SCRIPT,
      "lib/b.js": SCRIPT,
      "a.js": MESSY,
    });
    expect(commit(project).trim().split("\n")).toEqual([
      "fixed a.js",
      expect.stringContaining("Skipped 2 minified files: lib/b.js and vendor.js."),
      "Checked 1 staged file: 1 fixed.",
    ]);
    expect(committed(project, "vendor.js")).toBe(SCRIPT);

    const flagged = (...args) => project.report(args).files.map(({ path }) => path);
    expect([flagged("vendor.js", "lib"), flagged("--all")]).toEqual([["vendor.js"], []]);
    const overrides = [
      { files: "*.js", format: { useTabs: true } },
      { files: "lib/b.js", format: {} },
    ];
    project.write({ ".jscheckrc": { overrides } });
    expect(flagged("--all")).toEqual(["lib/b.js"]);
  });
});

test("with core.symlinks=false a link is not a file, however it is selected", () => {
  const origin = createRepository({ "a.js": TIDY });
  symlinkSync("a.js", origin.path("link.js"));
  origin.commitAll().git("clone", "--quiet", "--config", "core.symlinks=false", ".", "../clone");
  const project = origin.at("../clone").write({ "link.js": "./a.js" });
  const selections = [["link.js"], ["l*.js"], ["."], ["--all"], [], ["--since", "HEAD~"]];
  for (const args of selections) expect(project.report(["--write", ...args]).files).toEqual([]);
  expect(project.jscheck(["link.js"]).stdout).toContain("it is a link");
  commit(project.installHook(), ["--all"]);
  expect([project.read("link.js"), committed(project, "link.js")]).toEqual(["./a.js", "./a.js"]);
});

test("a fix and its undo keep hard links whole", () => {
  const project = createRepository({ "a.js": MESSY, "longer.js": "f(1,2)" });
  for (const name of ["a.js", "longer.js"])
    linkSync(project.path(name), project.path(`../${name}`));
  project.jscheck(["--all", "--write"]);
  expect([project.read("../a.js"), project.read("../longer.js")]).toEqual([TIDY, "f(1, 2);\n"]);
  project.jscheck(["undo"]);
  expect([project.read("../a.js"), statSync(project.path("a.js")).nlink]).toEqual([MESSY, 2]);
});

test("conflict markers are called that without the linter, too", () => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;
  const folder = createFolder({
    "a.js": `f();\n${conflict("a();", "b();")}`,
    "b.json": `[\n${conflict(1, 2)}]\n`,
  });
  const expected = { findings: [{ line: 2, message: expect.stringContaining("merge conflict") }] };
  expect(folder.report(["--only", "format"]).files).toMatchObject([expected, expected]);
});

test.each([
  [{ ".prettierrc": "tabWidth: .inf\n" }, []],
  [{ ".jscheckrc": "format: { tabWidth: .inf }\n" }, []],
  [{}, ["format", "--tab-width", "Infinity"]],
])("an endless tabWidth is refused: %j %j", (files, args) => {
  const { status, output } = createFolder({ ...files, "a.js": "if (a) { b }" }).jscheck([
    ...args,
    "a.js",
  ]);
  expect([status, output]).toEqual([2, expect.stringMatching(/from 0 to 10000, not Infinity/)]);
});
