import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  createHooked,
  EDIT,
  GAP,
  MESSY,
  stage,
  statusOf,
  TIDY,
} from "../../support/hook.js";

const NOTICE = "Fixed in the index only";

/** Commits every row's file at once. A row is [staged, on disk, committed]. */
function commitPartly(rows) {
  const column = (index) =>
    Object.fromEntries(Object.entries(rows).map(([name, row]) => [`${name}.js`, row[index]]));
  const project = stage(createHooked(undefined, "jscheck --write --only format"), column(0));
  const output = commit(project.write(column(1)));
  for (const [name, content] of Object.entries(column(2)))
    expect(committed(project, name), name).toBe(content);
  expect(project.git("diff", "--cached", "--name-only")).toBe("");
  expect(project.git("stash", "list")).toBe("");
  return { project, output };
}

describe("a partly staged file is committed with the fix", () => {
  test("and takes it on disk too where that is safe", () => {
    const rows = {
      "edit below": [MESSY + GAP, MESSY + GAP + EDIT, TIDY + GAP, TIDY + GAP + EDIT],
      "edit above": [
        `f();\n${MESSY}`,
        `g( );\nf();\n${MESSY}`,
        `f();\n${TIDY}`,
        `g( );\nf();\n${TIDY}`,
      ],
      "lines removed": [
        `${MESSY}f();\ng();\n`,
        `${MESSY}f();\n`,
        `${TIDY}f();\ng();\n`,
        `${TIDY}f();\n`,
      ],
      "same fix by hand": [MESSY + GAP, TIDY + GAP + EDIT, TIDY + GAP, TIDY + GAP + EDIT],
      "no final newline": [MESSY + GAP, `${MESSY + GAP}é( )`, TIDY + GAP, `${TIDY + GAP}é( )`],
    };
    const { project, output } = commitPartly(rows);
    for (const [name, row] of Object.entries(rows))
      expect(project.read(`${name}.js`), name).toBe(row[3]);
    expect(output).not.toContain(NOTICE);
  });

  test("and otherwise stays byte for byte as it was, with a notice", () => {
    const rows = {
      "same line": [MESSY, "export const a  =  5\n", TIDY],
      "line just below": [MESSY, MESSY + EDIT, TIDY],
      "does not parse": [MESSY + GAP, `${MESSY + GAP}if (\n`, TIDY + GAP],
      "fixed line now in a template": [
        "f();\ng( 1 );\nh();\n",
        "x = `\nf();\ng( 1 );\nh();\n`;\n",
        "f();\ng(1);\nh();\n",
      ],
      "fixed line now in a comment": [
        "f();\ng( 1 );\nh();\n",
        "/*\nf();\ng( 1 );\nh();\n*/\n",
        "f();\ng(1);\nh();\n",
      ],
      "edit between removed brackets": [
        "x = (\n  a\n  + b\n);\n",
        "x = (\n  a\n  + c\n);\n",
        "x = a + b;\n",
      ],
      "not text any more": [MESSY + GAP, Buffer.from(`${MESSY + GAP}\0\xff`, "latin1"), TIDY + GAP],
      emptied: [MESSY, "", TIDY],
    };
    const { project, output } = commitPartly(rows);
    for (const [name, row] of Object.entries(rows)) {
      expect(project.readBytes(`${name}.js`), name).toEqual(Buffer.from(row[1]));
    }
    expect(output.split("\n").filter((line) => line.includes(NOTICE))).toHaveLength(
      Object.keys(rows).length,
    );
  });
});

test("a fix that changes the program stays out of a file whose unstaged edit may rely on it", () => {
  const script =
    "const fs = require('fs'), file = process.argv[2]; fs.writeFileSync(file, String(fs.readFileSync(file)).replace('let', 'const'));";
  const project = createHooked({
    "fix.cjs": script,
    ".jscheckrc.json": { commands: { "a.js": "node fix.cjs" } },
  });
  const edited = `export let a = 1;\n${GAP}a++;\n`;
  stage(project, { "a.js": `export let a = 1;\n${GAP}` }).write({ "a.js": edited });
  expect(commit(project)).toContain(NOTICE);
  expect(committed(project)).toBe(TIDY + GAP);
  expect(project.read("a.js")).toBe(edited);
});

test("unstaged edits to a file whose staged content is clean are not looked at", () => {
  const project = stage(createHooked(), { "a.js": TIDY }).write({ "a.js": "if (" });
  commit(project);
  expect([committed(project), project.read("a.js")]).toEqual([TIDY, "if ("]);
  expect(statusOf(project)).toBe(" M a.js\n");
});
