import { once } from "node:events";
import { expect, test } from "vitest";
import { createFolder, createRepository } from "../support/project.js";
import { installTools } from "../support/tools.js";
import { startEditor } from "./client.js";

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });
const at = (line, character) => ({ line, character });
const rulesOf = (editor, path) => () => editor.diagnostics(path)?.map(({ code }) => code);

test("formats unsaved text in each language that is on, and nothing that is ignored", async () => {
  const project = createFolder({
    ".jscheckrc.json": { languages: ["css", "markdown"] },
    ".prettierrc": "semi: false",
    ".prettierignore": "ignored.js",
  });
  const editor = await startEditor(project);
  for (const [path, text, expected, id] of [
    ["new/a.ts", "let  a:B;", "let a: B\n"],
    ["a.css", "a{b:c}", "a {\n  b: c;\n}\n"],
    ["a.md", "*  a\n```js\nb ( );\n```", "- a\n\n```js\nb()\n```\n"],
    ["a.yml", "a:   b", "a:   b"],
    ["ignored.js", "a ( )", "a ( )"],
    ["broken.js", "a ( ", "a ( "],
    ["untitled:Untitled-1", "a ( <b/> )", "a(<b />)\n", "javascriptreact"],
  ]) {
    editor.open(path, text, id);
    expect(await editor.formatted(path), path).toBe(expected);
  }
  expect(editor.messages).toEqual([]);
});

test("edits are small, and a range leaves the other lines", async () => {
  const editor = await startEditor(createFolder({ ".prettierrc": "endOfLine: auto" }));
  editor.open("a.js", 'f("😀",1);\r\ng(2);\r\nh( 3);\r\n');
  expect(await editor.request("formatting", "a.js")).toEqual([
    { range: { start: at(0, 7), end: at(0, 7) }, newText: " " },
    { range: { start: at(2, 2), end: at(2, 3) }, newText: "" },
  ]);
  const edits = await editor.request("rangeFormatting", "a.js", {
    range: { start: at(1, 0), end: at(3, 0) },
  });
  expect(editor.apply("a.js", edits)).toBe('f("😀",1);\r\ng(2);\r\nh(3);\r\n');
});

test("diagnostics follow the typing, in UTF-16 positions, and go with the file", async () => {
  const editor = await startEditor(createFolder());
  editor.open("a.js", 'export const a = "\u2028😀";\r\n/* 😀 */ debugger');
  await eventually(() => editor.diagnostics("a.js")).toMatchObject([
    {
      code: "no-debugger",
      severity: 1,
      source: "jscheck",
      range: { start: at(1, 9), end: at(1, 17) },
    },
  ]);
  editor.change("a.js", [{ range: { start: at(1, 9), end: at(1, 17) }, text: "a(" }]);
  await eventually(rulesOf(editor, "a.js")).toEqual(["syntax"]);
  editor.notify("didClose", "a.js");
  await eventually(rulesOf(editor, "a.js")).toEqual([]);
});

test("offers a fix, a way to disable the rule, and all fixes at once", async () => {
  const editor = await startEditor(createFolder());
  const first = "export function f(a) {\n";
  editor.open("a.js", `${first}  if (!!a) return;\n  if (!!a)   f();\n}\n`);
  expect(await editor.actions("a.js", 1)).toEqual({
    "Fix this no-extra-boolean-cast problem": `${first}  if (a) return;\n  if (!!a)   f();\n}\n`,
    "Disable no-extra-boolean-cast for this line": `${first}  // jscheck-disable-next-line no-extra-boolean-cast\n  if (!!a) return;\n  if (!!a)   f();\n}\n`,
    "Fix all that jscheck can": `${first}  if (a) return;\n  if (a) f();\n}\n`,
  });
  expect(Object.keys(await editor.actions("a.js", 1, ["source.fixAll"]))).toEqual([
    "Fix all that jscheck can",
  ]);

  const disable = async (text) => {
    editor.open("b.jsx", text);
    return Object.values(await editor.actions("b.jsx", 1, ["quickfix"]));
  };
  expect(await disable("<p>\n{b}</p>")).toEqual([
    "<p>\n{/* jscheck-disable-next-line no-undef */}\n{b}</p>",
  ]);
  expect(await disable("// eslint-disable-next-line curly\nb")).toEqual([
    "// eslint-disable-next-line no-undef, curly\nb",
  ]);
  expect(await disable("`\n${b}`")).toEqual([]);
});

test("follows configs and the modules that they import, and survives a broken one", async () => {
  const rules = (level) => `export const rules = { "no-debugger": "${level}" };`;
  const project = createFolder({
    "jscheck.config.mjs":
      'import { rules } from "./config/rules.mjs"; console.log("hello"); export default { lint: { rules } };',
    "config/rules.mjs": rules("error"),
  });
  const editor = await startEditor(project);
  editor.open("src/a.js", "debugger");
  await eventually(rulesOf(editor, "src/a.js")).toEqual(["no-debugger"]);
  project.write({ "config/rules.mjs": rules("off") });
  await eventually(rulesOf(editor, "src/a.js")).toEqual([]);

  project.write({ "prettier.config.cjs": "module.exports = {" });
  expect(await editor.formatted("src/a.js")).toBe("debugger");
  expect(editor.messages[0]).toContain("prettier.config.cjs");
  project.write({ "prettier.config.cjs": "module.exports = { semi: false }" });
  expect(await editor.formatted("src/a.js")).toBe("debugger\n");
});

test("each workspace folder has its own settings and its own Prettier", async () => {
  const project = createFolder({
    "one/.prettierrc": "semi: false",
    "two/.jscheckrc.json": { formatter: "project" },
  });
  installTools(project, "prettier-2.8", ["prettier"], "two");
  const editor = await startEditor(project, { folders: ["one", "two"] });
  const call = `f(${"a".repeat(80)})`;
  for (const path of ["one/a.js", "two/a.js"]) editor.open(path, call);
  expect(await editor.formatted("one/a.js")).toMatch(/a,\n\)\n$/);
  expect(await editor.formatted("two/a.js")).toMatch(/a\n\);\n$/);
  project.write({ "two/.prettierrc": "semi: false" });
  expect(await editor.formatted("two/a.js")).toMatch(/a\n\)\n$/);
});

test("a request for a text that has changed since gets no edits", async () => {
  const editor = await startEditor(createFolder());
  editor.open("a.js", "a ( )\n".repeat(20_000));
  const request = editor.request("formatting", "a.js");
  editor.change("a.js", [{ text: "b" }]);
  await expect(request).rejects.toMatchObject({ code: -32801 });
});

test("after a save the hook has nothing to compute, and the server ends when told", async () => {
  const project = createRepository({ ".gitattributes": "* text=auto\n" });
  const editor = await startEditor(project);
  const files = { "a.ts": "export const a: number = 1;\n", "b.js": "const unused = 1;\r\n" };
  project.write(files).git("add", ".");
  for (const [path, text] of Object.entries(files)) {
    editor.open(path, text);
    editor.notify("didSave", path);
  }
  await editor.connection.sendRequest("shutdown");
  editor.connection.sendNotification("exit");
  expect(await once(editor.child, "exit")).toEqual([0, null]);
  const { stats, summary } = project.report(["--staged", "--write", "--stats"]);
  expect(stats).toMatchObject({ cached: 2, processed: 0, read: 0 });
  expect(summary.warnings).toBe(1);
});
