/**
 * What users have stored with a release opens whole in every later one. The files in 0.1.0/ were
 * written by that release, and the config accepted by it. They are never edited.
 */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { filesIn, MESSY, stage, staged, TIDY } from "../support/hook.js";
import { createFolder, createRepository } from "../support/project.js";

const stored = (name) => readFileSync(new URL(`0.1.0/${name}`, import.meta.url));

test("a config with every key", () => {
  const project = createRepository({ ".jscheckrc.json": stored("config.json") }).write({
    "src/a.js": 'ga({ _hidden: "é", _kept: DEBUG, version: VERSION });\n',
    "src/skipped.js": "debugger\n",
    "lib/a.js": "var one = 1\n",
    "vendor/a.js": "x  (\n",
    "legacy/a.js": "x  (\n",
    "a.test.js": 'describe("a")\n',
    "a.css": "",
    "a.md": "",
  });
  const { exitCode, files, commands, outputs, notices } = project.report(["--write"]);
  expect(exitCode).toBe(0);
  expect(notices.filter(({ path }) => path === ".jscheckrc.json")).toEqual([]);
  expect(files.flatMap(({ findings }) => findings)).toMatchObject([
    { rule: "no-unused-vars", severity: "warning" },
    { rule: "no-debugger", severity: "warning" },
  ]);
  expect([project.read("src/a.js"), project.read("a.test.js")]).toEqual([
    "ga({ _hidden: 'é', _kept: DEBUG, version: VERSION })\n",
    "describe('a');\n",
  ]);
  expect(commands.map(({ command }) => command)).toEqual([
    "git hash-object",
    "git version",
    "git ls-files",
  ]);

  expect(outputs).toMatchObject([
    { path: "lib/a.min.js" },
    { path: "public/app.min.js", budget: { raw: 2000, gzip: 1000, brotli: 1024 } },
  ]);
  expect(project.read("public/app.min.js")).toMatch(
    /^\/\* app \*\/\n.*\{\w:'\\xe9',_kept:!1,version:3\}.*\n\/\/# sourceMappingURL=\/maps\/app\.map\n$/,
  );
  expect(JSON.parse(project.read("public/app.min.js.map")).sourceRoot).toBe("/sources");
  expect(project.read("lib/a.min.js")).toContain(".Library=");
});

test("an undo journal", () => {
  const [messy, tidy] = ['export const b  =  "é"\n', 'export const b = "é";\n'];
  const edited = `${messy}export const unstaged  =  3\n`;
  const project = createRepository({
    ".gitattributes": "*.crlf.js eol=crlf\n",
    "a.crlf.js": "export const c = 3;\r\n",
    "hidden.js": tidy,
    "part.js": tidy,
    "whole.js": TIDY,
    "whole.min.js": "export const a=1;\n",
  });
  project.git("update-index", "--assume-unchanged", "hidden.js");
  project.write({ "hidden.js": messy, "part.js": edited });
  project.write({ ".git/jscheck/undo.journal": stored("undo.journal") });

  expect(project.jscheck(["undo"]).status).toBe(0);
  const paths = ["a.crlf.js", "hidden.js", "part.js", "whole.js"];
  expect(paths.map((path) => [project.read(path), staged(project, path)])).toEqual([
    ["export const c  =  3\r\n", "export const c  =  3\n"],
    [messy, messy],
    [edited, messy],
    [MESSY, MESSY],
  ]);
  expect(project.git("ls-files", "-v", "hidden.js", "*.min.js")).toBe("h hidden.js\n");
  expect(project.exists("whole.min.js")).toBe(false);
});

describe("a name cache", () => {
  const files = {
    "a.js":
      "var secondName = { _new: 1, _height: 2 }, firstName = secondName._new; f(firstName, secondName._height);",
  };

  test("of jscheck minify", () => {
    const folder = createFolder({ ...files, "names.json": stored("name-cache.json") });
    const flags = "--toplevel --no-compress --mangle-props-regex ^_ --name-cache names.json";
    const { stdout } = folder.jscheck(["minify", "a.js", ...flags.split(" ")]);
    expect(stdout).toMatch(/^var r=\{([^ol]):1,l:2\},n=r\.\1;/);
    expect(JSON.parse(folder.read("names.json"))).toMatchObject(
      JSON.parse(stored("name-cache.json")),
    );
  });

  test("of jscheck uglify", () => {
    const folder = createFolder({ ...files, "names.json": stored("uglify-name-cache.json") });
    const flags = "-m toplevel --mangle-props --name-cache names.json";
    const { stdout } = folder.jscheck(["uglify", "a.js", ...flags.split(" ")]);
    expect(stdout).toMatch(/^var o=\{([^et]):1,t:2\},n=o\.\1;/);
    expect(JSON.parse(folder.read("names.json")).props.props).toMatchObject({ $_width: "e" });
  });
});

describe("what a kill during a command left behind", () => {
  const [STAGED, EDITED] = ["a {}\n", "a {}\nb {}\n"];

  function recover(journal, onDisk) {
    const project = stage(createRepository(), { "part.css": STAGED, "whole.css": STAGED });
    project.write({ ".git/jscheck/open-loan-0.journal": stored(journal), ...onDisk });
    const { notices } = project.report(["--staged"]);
    expect(filesIn(project)).toEqual(["part.css", "whole.css"]);
    expect(readdirSync(project.path(".git/jscheck"))).not.toContain("open-loan-0.journal");
    return { project, notices };
  }

  test.each([
    ["untouched", STAGED, EDITED],
    ["edited", `first {}\n${STAGED}`, `first {}\n${EDITED}`],
    ["saved by an editor", `${EDITED}c {}\n`, `${EDITED}c {}\n`],
    ["reformatted", "a {\n}\n", EDITED],
    ["emptied", "", EDITED],
  ])("a stand-in that was then %s gives way to the unstaged edits", (_, later, expected) => {
    const { project } = recover("stand-in.journal", { "part.css": later });
    expect(project.read("part.css")).toBe(expected);
  });

  test("a copy is removed, and the old version of a changed file is rescued", () => {
    const onDisk = { "part.css": EDITED, "jscheck-4f2340fc.part.css": STAGED, "whole.css": "half" };
    const { project, notices } = recover("copy.journal", onDisk);
    expect([project.read("part.css"), project.read("whole.css")]).toEqual([EDITED, "half"]);
    const { message } = notices.find(({ path }) => path === "whole.css");
    expect(readFileSync(/run is (.*)/.exec(message)[1], "utf8")).toBe(STAGED);
  });
});
