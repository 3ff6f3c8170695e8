import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { createFolder, createRepository } from "../support/project.js";

const FILES = {
  "a.css": "a{b:c}",
  "a.scss": "$a:1;b{c:$a}",
  "a.less": "@a:1;b{c:@a}",
  "a.md": "*  a\n\n```css\na{b:c}\n```\n```ts\nlet  a:B\n```",
  "a.yml": "a:   [b,c]",
  "a.graphql": "{a}",
  "a.json5": '{"a":1}',
  ".babelrc": '{"a":1}',
  "CITATION.cff": "a:   b",
  "styled.js": 'import css from "css";\n\nexport const a = css`b:c`;\n',
};
const withLanguages = (languages, files = FILES) => ({
  ".jscheckrc.json": `{ "languages": ${JSON.stringify(languages).replaceAll(",", ", ")} }\n`,
  ...files,
});
const pathsIn = ({ files }) => files.map(({ path }) => path);

describe("without the setting", () => {
  test("a run stays green, writes nothing, and says what it passed over in one line", () => {
    const project = createFolder({
      ...FILES,
      ".prettierrc.json": { embeddedLanguageFormatting: "auto" },
    });
    const { exitCode, notices, files } = project.report(["--write"]);
    expect({ exitCode, files }).toEqual({ exitCode: 0, files: [] });
    expect(notices).toEqual([
      {
        message: expect.stringContaining(
          "9 files (css, graphql, json, less, markdown, scss, yaml)",
        ),
      },
    ]);
    expect(project.report(["--languages", ""]).notices).toEqual([]);
  });

  test("JSON that is named on the command line is checked", () => {
    const report = createFolder(FILES).report(["a.json5", ".babelrc", "a.css"]);
    expect(pathsIn(report)).toEqual([".babelrc", "a.json5"]);
  });

  test("`jscheck format` goes by the file's name", () => {
    expect(createFolder(FILES).jscheck(["format", "a.yml"]).stdout).toBe("a: [b, c]\n");
  });
});

test('with "all", each file is written as Prettier has it, and lockfiles are left', async () => {
  const generated = {
    "pnpm-lock.yaml": "a:   b",
    "npm-shrinkwrap.json": "[\n  1\n]\n",
    "a.min.css": "a{b:c}",
  };
  const project = createFolder(withLanguages("all", { ...FILES, ...generated }));
  expect(project.jscheck(["--write"]).status).toBe(0);
  for (const [filepath, text] of Object.entries(FILES)) {
    expect(project.read(filepath)).toBe(await prettier.format(text, { filepath }));
  }
  for (const [path, text] of Object.entries(generated)) expect(project.read(path)).toBe(text);
});

test("a list turns on its languages and their templates, and the flag overrules it", () => {
  const project = createFolder(withLanguages(["yaml", "graphql"]));
  expect(pathsIn(project.report())).toEqual(["CITATION.cff", "a.graphql", "a.yml"]);
  expect(pathsIn(project.report(["--languages", "css,json"]))).toEqual([
    ".babelrc",
    "a.css",
    "a.json5",
    "styled.js",
  ]);
});

test("a Prettier override gives a file of any name its language", () => {
  const overrides = [{ files: ".toolrc", options: { parser: "yaml" } }];
  const project = createFolder(
    withLanguages("all", { ".toolrc": "a:   b", ".prettierrc.json": { overrides } }),
  );
  expect(pathsIn(project.report([".toolrc"]))).toEqual([".toolrc"]);
});

test("a syntax error has its place and a code frame", () => {
  const project = createFolder(withLanguages("all", { "a.graphql": "{\n  a(b:)\n}\n" }));
  const { status, output } = project.jscheck();
  expect(status).toBe(1);
  expect(output).toContain("a.graphql:2:7");
  expect(output).toContain("a(b:)");
});

test("a file whose meaning Prettier would change is left, with the reason", () => {
  const text = "image: {{ .Values.image }}\n";
  const project = createFolder(withLanguages("all", { "chart.yaml": text }));
  const { status, output } = project.jscheck(["--write"]);
  expect(status).not.toBe(0);
  expect(output).toContain("Helm");
  expect(project.read("chart.yaml")).toBe(text);
});

test("so is a script whose template would change its meaning", () => {
  const text = "export const fade = (css, tenths) => css`transition:0.${tenths}s`;\n";
  const project = createFolder(withLanguages("all", { "a.js": text }));
  const { output } = project.jscheck(["--write"]);
  expect(output).toContain("what this file means (the code in the template at line 1");
  expect(project.read("a.js")).toBe(text);
});

test("encodings and line endings are kept", () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const files = { "a.md": utf16("*  é\r\n*  b"), ".prettierrc.json": { endOfLine: "auto" } };
  const project = createFolder(withLanguages("all", files));
  project.jscheck(["--write"]);
  expect(project.readBytes("a.md")).toEqual(utf16("- é\r\n- b\r\n"));
});

test("--lines formats only what changed", () => {
  const project = createRepository(
    withLanguages("all", { "a.css": "a{b:c}\n\nd {\n  e: f;\n}\n" }),
  );
  project.write({ "a.css": "a{b:c}\n\nd {\n  e:g\n}\n" }).jscheck(["--write", "--lines"]);
  expect(project.read("a.css")).toBe("a{b:c}\n\nd {\n  e: g;\n}\n");
});

test("of a partly staged file, the commit gets only what was staged", () => {
  const project = createRepository(withLanguages("all", {})).installHook();
  project.write({ "a.yml": "a:   1\nb: 2\nc: 3\n" }).git("add", "a.yml");
  project.write({ "a.yml": "a:   1\nb: 2\nc: 3\nd:   4\n" }).git("commit", "--message", "Add");
  expect(project.git("show", "HEAD:a.yml")).toBe("a: 1\nb: 2\nc: 3\n");
  expect(project.read("a.yml")).toBe("a: 1\nb: 2\nc: 3\nd:   4\n");
});
