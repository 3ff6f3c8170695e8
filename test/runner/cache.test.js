import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Cache } from "../../src/runner/cache.ts";
import { createFolder, createRepository } from "../support/project.js";
import { CLEAN, findingsOf, pathsOf, UGLY } from "../support/samples.js";

const FILES = { "clean.js": CLEAN, "ugly.js": UGLY, "warns.js": `${CLEAN}const unused = 1;\n` };
const WARM = { cached: 3, read: 0, processed: 0, workers: 0 };

function check(project, ...args) {
  const { stats, ...report } = project.report(["--all", "--stats", ...args]);
  return { stats, report };
}

function filesBelow(folder) {
  const paths = fs.readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => fs.statSync(path).isFile());
}

describe("a warm run", () => {
  test("reads no file, and reports the same, warnings and diffs included", () => {
    const project = createRepository(FILES);
    const [cold, warm] = [check(project), check(project)];
    expect(cold.stats).toMatchObject({ cached: 0, processed: 3 });
    expect(warm).toMatchObject({ stats: WARM, report: cold.report });
    expect(findingsOf(warm.report)).toEqual(["ugly.js:1 format", "warns.js:2 no-unused-vars"]);
    expect(check(project, "--no-cache").stats).toMatchObject({ cached: 0, processed: 3 });
  });

  test("serves another name, work tree and clone, and a folder outside git", () => {
    const project = createRepository(FILES);
    check(project);
    project.git("mv", "ugly.js", "moved.js");
    project.commitAll();
    project.git("worktree", "add", "--quiet", "../tree");
    project.git("clone", "--quiet", ".", "../clone");
    for (const other of [project.at("../tree"), project.at("../clone")]) {
      const { stats, report } = check(other);
      expect(stats).toMatchObject(WARM);
      expect(report.files[0].diff).toContain("--- a/moved.js");
    }
    expect(check(project.at("../plain").write(FILES)).stats).toMatchObject({ ...WARM, read: 3 });
  });

  test("still writes the fixes, and then knows the written text", () => {
    const project = createFolder(FILES);
    project.write({ "ugly.js": "export const other=1" });
    check(project);
    expect(check(project, "--write").stats).toMatchObject({ cached: 2, processed: 1 });
    expect(check(project)).toMatchObject({ stats: { processed: 0 }, report: { exitCode: 0 } });
  });
});

describe("a result is not reused", () => {
  test("under other settings", () => {
    const project = createRepository({ "a.js": "export function f() {\n  return known;\n}\n" });
    const rulesUnder = (files, ...args) =>
      check(project.write(files), ...args).report.files.flatMap(({ findings }) =>
        findings.map(({ rule }) => rule),
      );
    expect(rulesUnder({}, "--only", "format")).toEqual([]);
    expect(rulesUnder({})).toEqual(["no-undef"]);
    expect(rulesUnder({ ".jscheckrc": "lint: { globals: [known] }" })).toEqual([]);
    expect(rulesUnder({ ".editorconfig": "[*]\nindent_size = 4" })).toEqual(["format"]);
    expect(rulesUnder({ ".prettierrc": "tabWidth: 2" })).toEqual([]);
    expect(rulesUnder({}, "--no-semi")).toEqual(["format"]);
  });

  test("for the same content in another language", () => {
    const [json, types] = ['{ "a": 1 }\n', "export type A = 1;\n"];
    const project = createRepository({ "a.json": json, "a.ts": types });
    expect(check(project).report.exitCode).toBe(0);
    project.write({ "package.json": json, "a.js": types }).commitAll();
    expect(findingsOf(check(project).report)).toEqual(["a.js:1 syntax", "package.json:1 format"]);
  });

  test.each([[[]], [["--assume-unchanged"]], [["--skip-worktree"]]])(
    "for an edit of the same size in the same second %j",
    (flags) => {
      const project = createRepository({ "a.js": "export const a = 1;\n" });
      project.git("config", "core.trustctime", "false");
      check(project);
      const second = Math.ceil(Date.now() / 1000) + 5;
      fs.utimesSync(project.path("a.js"), second, second);
      project.git("update-index", "a.js");
      project.git("update-index", ...flags, "a.js");
      project.write({ "a.js": "export const a =  1\n" });
      fs.utimesSync(project.path("a.js"), second, second);
      expect(pathsOf(check(project).report)).toEqual(["a.js"]);
    },
  );

  test("when git stops converting the line endings", () => {
    const crlf = { "a.js": CLEAN.replace("\n", "\r\n") };
    const project = createRepository({ ...crlf, ".gitattributes": "* text eol=crlf" });
    expect(check(project).report.exitCode).toBe(0);
    expect(check(project, "--end-of-line", "crlf").report.exitCode).toBe(0);
    project.write({ ".gitattributes": "* -text" }).git("add", "--renormalize", ".");
    expect(check(project).report.exitCode).toBe(1);
    project.write({ "a.js": CLEAN }).commitAll();
    expect(check(project, "--end-of-line", "crlf").report.exitCode).toBe(1);
  });

  test("between --lines and a whole file", () => {
    const project = createRepository({ "a.js": `${UGLY}\n` });
    project.write({ "a.js": `${UGLY}\nexport default a;\n` });
    const codes = [["--lines"], [], ["--lines"]].map((args) => project.report(args).exitCode);
    expect(codes).toEqual([0, 1, 0]);
  });
});

describe("the cache's folder", () => {
  test("may be damaged in any way", () => {
    const project = createRepository(FILES);
    const { report } = check(project, "--cache-dir", "cache");
    const damages = [
      (text) => text.slice(0, -4),
      (text) => text.replaceAll("error", "warning").replaceAll("{}", "{]"),
      (text) => "\0".repeat(text.length),
    ];
    for (const damage of damages) {
      for (const file of filesBelow(project.path("cache")).filter(
        (path) => !/ignore$/.test(path),
      )) {
        fs.writeFileSync(file, damage(fs.readFileSync(file, "utf8")));
      }
      expect(check(project, "--cache-dir", "cache").report).toEqual(report);
    }
    expect(check(project, "--cache-dir", "cache").stats).toMatchObject(WARM);
    expect(project.git("status", "--porcelain")).toBe("");
  });

  test("may be impossible to write", () => {
    const project = createRepository(FILES);
    const { stats, report } = check(project, "--cache-dir", "clean.js/cache");
    expect([stats.processed, report.exitCode, report.failures]).toEqual([3, 1, []]);
  });

  test("may be used by two runs at once", async () => {
    const project = createRepository(FILES);
    const start = () => project.start(["--all"]).finished;
    const [first, second] = await Promise.all([start(), start()]);
    expect(first).toEqual(second);
    expect(check(project).stats).toMatchObject(WARM);
  });

  test("stays bounded, and keeps what is in use", () => {
    const folder = createFolder().root;
    const idOf = (number) => `aa${number.toString(16).padStart(38, "0")}`;
    for (let round = 0; round < 20; round++) {
      const cache = new Cache(folder);
      if (round > 0) expect(cache.get(idOf(0), "context")).toEqual({});
      for (let number = 0; number < 300; number++) {
        cache.set(idOf(round * 300 + number), "context", {});
      }
      cache.save();
    }
    const sizes = filesBelow(folder).map((file) => fs.statSync(file).size);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(64 * 1024);
    expect(new Cache(folder).get(idOf(1), "context")).toBeUndefined();
  });
});
