import { readFileSync } from "node:fs";
import fc from "fast-check";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { refusalOf } from "../../support/prove.js";
import { formatLines } from "../../../src/runner/lines/format.ts";
import { followEdits } from "../../../src/runner/lines/ranges.ts";
import { commit, committed, createHooked, expectClean, stage } from "../../support/hook.js";

const rangesOf = (...lines) => lines.map((line) => ({ first: line, last: line }));

async function prepare(text, options = {}, filepath = "a.js") {
  const formatted = await format(text, { ...options, filepath });
  const isSafe = (candidate) => refusalOf(text, candidate, filepath) === undefined;
  return { formatted, isSafe, limitTo: (ranges) => formatLines(text, formatted, ranges, isSafe) };
}

describe("formatLines", () => {
  test.each([
    [
      "takes one line from among untidy neighbours",
      "a( 1 )\nb( 2 )\nc( 3 )\n",
      [2],
      "a( 1 )\nb(2);\nc( 3 )\n",
    ],
    [
      "takes all the lines that are joined",
      "a( 1 )\nb(\n2,\n3\n)\nc( 3 )\n",
      [3],
      "a( 1 )\nb(2, 3);\nc( 3 )\n",
    ],
    ["splits a line", "a( 1 )\nif(b){c()}\nd( )\n", [2], "a( 1 )\nif (b) {\n  c();\n}\nd( )\n"],
    ["leaves the block around a line", "if(a){\nb( 1 )\n   }\n", [2], "if(a){\n  b(1);\n   }\n"],
    ["leaves blank lines below", "a( 1 )\n\n\n\nb( 2 )\n", [1], "a(1);\n\n\n\nb( 2 )\n"],
    ["removes blank lines that were added", "a( 1 )\n\n\n\nb( 2 )\n", [3], "a( 1 )\n\nb( 2 )\n"],
    [
      "is not thrown by numbers that lose digits",
      "a( 1.50 )\nb( 0XAB )\nc( .5e+10 )\n",
      [2],
      "a( 1.50 )\nb(0xab);\nc( .5e+10 )\n",
    ],
    [
      "adds both parentheses or neither",
      "a( )\nx = <a>\n<b/>\n</a>\nc( )\n",
      [2],
      "a( )\nx = (\n  <a>\n    <b />\n  </a>\n);\nc( )\n",
    ],
    ["keeps the file's line endings", "a( 1 )\r\nb( 2 )\r\n", [2], "a( 1 )\r\nb(2);\r\n"],
    ["ends a last line that was changed", "a( 1 )\nb( 2 )", [2], "a( 1 )\nb(2);\n"],
    ["changes nothing for no lines", "a( 1 )\n", [], "a( 1 )\n"],
  ])("%s", async (_, text, lines, expected) => {
    expect((await prepare(text)).limitTo(rangesOf(...lines))).toBe(expected);
  });

  test("widens a hunk that would join two statements", async () => {
    const { limitTo } = await prepare("z( );\na( 1 );\n[b].c( );\nd( );\n", { semi: false });
    expect(limitTo(rangesOf(2))).toBe("z( );\na(1)\n;[b].c()\nd( );\n");
  });

  test("keeps the program for any lines of real code, and gives the whole format for all", async () => {
    const text = readFileSync(
      new URL("../../../src/runner/commands/in-place.ts", import.meta.url),
      "utf8",
    );
    const options = { semi: false, printWidth: 50, singleQuote: true, tabWidth: 4 };
    const { formatted, isSafe, limitTo } = await prepare(text, options, "a.ts");
    const last = text.split("\n").length;
    expect(limitTo([{ first: 1, last }])).toBe(formatted);
    const lines = fc.array(fc.integer({ min: 1, max: last }), { maxLength: 20 });
    fc.assert(
      fc.property(lines, (chosen) => isSafe(limitTo(rangesOf(...chosen)))),
      { seed: 1 },
    );
  });
});

test("followEdits moves ranges past lines that were removed and added", () => {
  expect(followEdits(rangesOf(1, 4), "a\nb\nc\nd\n", "a\nc\nd\n")).toEqual(rangesOf(1, 3));
  expect(followEdits(rangesOf(2), "a\nb\n", "x\na\nb\n")).toEqual(rangesOf(3, 1));
});

describe("--lines", () => {
  const legacy = (second, fourth = "d( 4 )") => `a( 1 )\n${second}\nc( 3 )\n${fourth}\n`;
  const createLegacy = (name = "a.js") =>
    createHooked({ [name]: legacy("b( 2 )") }, "jscheck --write --lines");

  test("in a hook formats the staged lines, and all of a new file", () => {
    const name = 'é "a".js';
    const project = stage(createLegacy(name), {
      [name]: legacy("b( 20 )"),
      "new.js": "x( )\ny( )\n",
    });
    commit(project);
    expect([committed(project, name), committed(project, "new.js")]).toEqual([
      legacy("b(20);"),
      "x();\ny();\n",
    ]);
    expectClean(project);
    expect(project.report(["--lines", "--since", "HEAD~", "--only", "format"]).files).toEqual([]);
  });

  test("leaves unstaged lines as they are", () => {
    const project = stage(createLegacy(), { "a.js": legacy("b( 20 )") });
    commit(project.write({ "a.js": legacy("b( 20 )", "d( 40 )") }));
    expect([committed(project), project.read("a.js")]).toEqual([
      legacy("b(20);"),
      legacy("b(20);", "d( 40 )"),
    ]);
  });

  test("follows a rename", () => {
    const project = createLegacy();
    project.git("mv", "a.js", "new name.js");
    commit(stage(project, { "new name.js": legacy("b( 20 )") }));
    expect(committed(project, "new name.js")).toBe(legacy("b(20);"));
  });

  test("with --since takes committed and uncommitted lines, in a CRLF checkout too", () => {
    const crlf = (text) => text.replaceAll("\n", "\r\n");
    const project = createLegacy()
      .write({ "a.js": legacy("b( 20 )") })
      .commitAll();
    project.git("config", "core.autocrlf", "true");
    project.write({ "a.js": crlf(legacy("b( 20 )", "d( 40 )")) });
    expect(project.jscheck(["--write", "--lines", "--since", "HEAD~"]).status).toBe(0);
    expect(project.read("a.js")).toBe(crlf(legacy("b(20);", "d(40);")));
  });

  test("limits lint findings to the changed lines", () => {
    const line = (name) => `export const ${name} = { k: 1, k: 2 };\n`;
    const project = createHooked({ "a.js": line("a") }).write({ "a.js": line("a") + line("b") });
    expect(project.report(["--lines"]).files[0].findings).toMatchObject([
      { rule: "no-dupe-keys", line: 2 },
    ]);
  });
});
