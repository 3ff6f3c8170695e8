import { describe, expect, test } from "vitest";
import { ConfigTree } from "../../../src/config/tree.ts";
import { formatFile } from "../../../src/runner/format-file.ts";
import { Pool } from "../../../src/runner/pool/pool.ts";
import { commit, committed, MESSY, stage, TIDY } from "../../support/hook.js";
import {
  createWithPrettier,
  runPrettier,
  SVELTE,
  TYPESCRIPT,
} from "../../support/prettier-projects.js";
import { createRepository } from "../../support/project.js";
import { installTools } from "../../support/tools.js";

const PROJECT = { ".jscheckrc.json": { formatter: "project", languages: "all" } };
const SORTER = "@ianvs/prettier-plugin-sort-imports";
const TAILWIND = "prettier-plugin-tailwindcss";

/** A plugin for *.note files, whose parser runs `body` and prints what that returns. */
function withPlugin(body, files) {
  return createWithPrettier("3.10", {
    ...PROJECT,
    ".prettierrc.json": { plugins: ["./plugin.mjs"] },
    ".prettierignore": "*.json\n*.mjs\n",
    "plugin.mjs": `import fs from "node:fs";
      import { execSync } from "node:child_process";
      export const languages = [{ name: "Note", parsers: ["note"], extensions: [".note"] }];
      const parse = async (text) => { ${body} };
      export const parsers = { note: { astFormat: "note", parse: async (text) => ({ text: await parse(text) }) } };
      export const printers = { note: { print: (path) => path.node.text } };`,
    ...files,
  });
}

const messagesOf = ({ files }) =>
  Object.fromEntries(files.map(({ path, findings }) => [path, findings[0]?.message]));

test("each package gets its own Prettier, with that version's defaults, and our flags win", () => {
  const project = createRepository({ ...PROJECT, ".gitignore": "node_modules" });
  const versions = ["2.8", "3.6", "3.10"];
  for (const version of versions) {
    installTools(project, `prettier-${version}`, ["prettier"], version);
    project.write({ [`${version}/a.ts`]: TYPESCRIPT });
  }
  expect(project.report(["--write", "--no-semi", ...versions]).exitCode).toBe(0);
  expect(new Set(versions.map((version) => project.read(`${version}/a.ts`))).size).toBe(3);
  for (const version of versions) {
    expect(runPrettier(project.at(version), "--no-semi", "--check", "a.ts").status).toBe(0);
  }
  const warm = project.report(["--stats", "--no-semi", ...versions]);
  expect(warm.stats).toMatchObject({ cached: 3, workers: 0 });
});

test("Prettier 3.10 is loaded only for what our engine cannot do", () => {
  const project = createWithPrettier("3.10", { ...PROJECT, "a.ts": MESSY, "a.png": "\0" });
  expect(project.report(["--all", "--write", "--stats"])).toMatchObject({
    exitCode: 0,
    stats: { workers: 0 },
  });
  project.write({
    "flow.js": "// @flow\nexport   opaque type A = {| a: 1 |}\n",
    "a.md": "```vue\n<template><p   /></template>\n```\n",
    "lit.js": "export const a = html`<p   a=b></p>`;\n",
  });
  expect(project.report(["--all", "--write"])).toMatchObject({
    exitCode: 0,
    summary: { fixed: 3 },
  });
  expect(runPrettier(project, "--check", ".").status).toBe(0);
});

test("Svelte, Tailwind and sorted imports, and Tailwind's stylesheet is watched", () => {
  const plugins = [SORTER, "prettier-plugin-svelte", TAILWIND];
  const project = createWithPrettier(
    "3.10",
    {
      ...PROJECT,
      ".prettierrc.json": { plugins, tailwindStylesheet: "./app.css" },
      "app.css": "@tailwind utilities;\n",
      "a.svelte": SVELTE,
      "a.md": "```svelte\n<p   >{a+1}</p>\n```\n",
      "a.jsx":
        'import b from "b";\nimport a from "a";\nexport default <p className="zebra flex" a={a} b={b} />;\n',
    },
    plugins,
  );
  expect(project.report(["--all", "--write"]).exitCode).toBe(0);
  expect(runPrettier(project, "--check", ".").status).toBe(0);
  expect(project.read("a.jsx")).toMatch(/^import a [^]*zebra flex/);
  expect(project.report(["--all", "--stats"]).stats).toMatchObject({ processed: 0, workers: 0 });

  project.write({ "app.css": "@tailwind utilities;\n@utility zebra {\n  color: red;\n}\n" });
  expect(project.report(["a.jsx"]).files[0].diff).toContain("flex zebra");
  expect(project.jscheck(["explain", "a.jsx"]).stdout).toContain("a plugin concerns it");
  expect(project.jscheck(["explain", "a.json"]).stdout).toContain("jscheck formats it");
});

test("--lines never takes half of a moved import", () => {
  const imports = (...names) =>
    names.map((name) => `import { ${name} } from "${name}";\n`).join("");
  const rest = "\nexport  default [a, b, c, d, e];\n";
  const project = createWithPrettier(
    "3.10",
    {
      ...PROJECT,
      ".prettierrc.json": { plugins: [SORTER] },
      "a.js": imports("b", "c", "d", "e") + rest,
    },
    [SORTER],
  );
  project.write({ "a.js": imports("b", "c", "d", "e", "a") + rest });
  expect(project.report(["--lines", "--write"]).exitCode).toBe(0);
  expect(project.read("a.js").match(/(?<=from ")\w/g)).toEqual([..."abcde"]);
});

test("a partly staged Vue file keeps its unstaged edit, and undo takes the fix back", () => {
  const vue = (value) => `<script>\nlet a  =  1\n\nlet b = 2;\n\nlet c = ${value};\n</script>\n`;
  const project = createWithPrettier("3.6", { ".jscheckrc.json": { languages: ["vue"] } });
  commit(stage(project.installHook(), { "a.vue": vue(3) }).write({ "a.vue": vue(4) }));
  expect(committed(project, "a.vue")).toMatch(/a = 1;[^]*c = 3/);
  expect(project.read("a.vue")).toMatch(/a = 1;[^]*c = 4/);
  project.jscheck(["undo"]);
  expect(project.read("a.vue")).toBe(vue(4));
});

describe("a plugin", () => {
  test("that fails in any way costs one file", () => {
    const ways = ["throw", "exit", "hang", "wait", "garble", "ok"];
    const project = withPlugin(
      `console.log("noise");
      if (text === "throw" || text === "garbled") throw new Error("Out of ink.");
      if (text === "exit") process.exit(3);
      if (text === "hang") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      if (text === "wait") await new Promise(() => {});
      return text === "garble" ? "garbled" : "fine";`,
      Object.fromEntries(ways.map((way) => [`${way}.note`, way])),
    );
    const report = project.report(["--all", "--write"], { env: { JSCHECK_PRETTIER_TIMEOUT: "4" } });
    expect(messagesOf(report)).toEqual({
      "throw.note": expect.stringContaining("Out of ink."),
      "exit.note": expect.stringContaining("exit code 3"),
      "hang.note": expect.stringContaining("stopped after 4 s"),
      "wait.note": expect.stringContaining("never comes"),
      "garble.note": expect.stringContaining("does not parse"),
      "ok.note": undefined,
    });
    expect(ways.map((way) => project.read(`${way}.note`))).toEqual([...ways.slice(0, -1), "fine"]);
  });

  test.each([
    ["a file", 'return fs.readFileSync("word", "utf8");', { word: "two" }],
    ["a missing file", 'return fs.existsSync("x/y") ? "two" : "one";', { "x/y": "" }],
    ["a module", 'return (await import("./w.mjs")).default;', { "w.mjs": 'export default "two"' }],
    ["a variable", 'return process.env.WORD ?? "one";', {}],
    ["a process", 'return String(execSync("cat word"));', { word: "two" }],
  ])("that reads %s is asked again when that changes", (_, body, changes) => {
    const project = withPlugin(body, {
      "a.note": "one",
      word: "one",
      "w.mjs": 'export default "one"',
      "x/z": "",
    });
    expect(project.report(["a.note"]).exitCode).toBe(0);
    const env = body.includes("WORD") ? { WORD: "two" } : {};
    expect(project.write(changes).report(["a.note"], { env }).files[0].diff).toContain("+two");
  });

  test("that is missing is one error", () => {
    const project = createWithPrettier("3.6", {
      ...PROJECT,
      ".prettierrc": { plugins: ["absent"] },
      "a.js": MESSY,
    });
    expect(project.report(["--all"]).failures).toMatchObject([
      { message: expect.stringContaining("absent") },
    ]);
  });

  test("stays loaded in a process that lives long, until what it has read changes", async () => {
    const project = withPlugin('return (await import("./w.mjs")).default;', {
      "w.mjs": 'export default "one"',
    });
    const pool = new Pool(1);
    const tree = new ConfigTree({ root: project.root, flags: {} });
    const file = project.path("a.note");
    const settings = (await tree.resolverFor(await tree.folderAt(project.root)))(file);
    const format = async () => (await formatFile(pool, { file, text: "x", settings })).text;
    expect([await format(), await format(), pool.hosts.started]).toEqual(["one", "one", 1]);
    project.write({ "w.mjs": 'export default "two"' });
    expect(await format()).toBe("two");
    pool.close();
  });
});

test("an override can choose the formatter, and a syntax error is ours to word", () => {
  const project = createWithPrettier("2.8", {
    ".jscheckrc.json": { overrides: [{ files: "old/*", formatter: "project" }] },
    "old/broken.js": "let a = (;\n",
    "old/a.js": `debugger;\n${MESSY}`,
  });
  expect(
    project.report(["old"]).files.flatMap(({ findings }) => findings.map(({ rule }) => rule)),
  ).toEqual(["no-debugger", "format", "syntax"]);
  const format = (path) =>
    project.jscheck(["format", "--stdin-filepath", path], { input: TYPESCRIPT }).stdout;
  expect(format("old/a.ts")).not.toBe(format("a.ts"));
  expect(project.jscheck(["explain", "old/a.js"]).stdout).toMatch(
    /Prettier 2.8.8 .* formats it.*overrides\[0\]/,
  );
});

test('a missing Prettier is an error, unless only "all" asked for it', () => {
  const project = createRepository({ "a.js": TIDY, "a.vue": "<p   />" });
  expect(project.report(["--all", "--languages", "all"]).exitCode).toBe(0);
  for (const flags of [
    ["--formatter", "project"],
    ["--languages", "vue"],
  ]) {
    expect(project.report(["--all", ...flags]).failures).toMatchObject([
      { hint: expect.stringContaining("install --save-dev prettier") },
    ]);
  }
});

test("differences under another Prettier get one line on why", () => {
  const project = createWithPrettier("3.6", { "a.js": TIDY });
  expect(project.report(["--all"]).notices).toEqual([]);
  expect(project.write({ "a.js": MESSY, "b.js": MESSY }).report().notices).toEqual([
    { message: expect.stringMatching(/not your 3\.6.*"formatter": "project"/) },
  ]);
});

test("Prettier 2 gets the plugins in its pluginSearchDirs", () => {
  const project = createWithPrettier("2.8", {
    ".jscheckrc.json": { languages: ["note"] },
    ".prettierrc.json": { pluginSearchDirs: ["tools"] },
    "tools/node_modules/prettier-plugin-note/package.json": { name: "prettier-plugin-note" },
    "tools/node_modules/prettier-plugin-note/index.js": `
      exports.languages = [{ name: "Note", parsers: ["note"], extensions: [".note"] }];
      exports.parsers = { note: { astFormat: "note", parse: () => ({}) } };
      exports.printers = { note: { print: () => "fine" } };`,
    "a.note": "rough",
  });
  expect([project.report(["a.note", "--write"]).exitCode, project.read("a.note")]).toEqual([
    0,
    "fine",
  ]);
});

test("a language that nobody knows is an error, wherever the plugin for another is set up", () => {
  const project = createWithPrettier("3.10", {
    ".jscheckrc.json": { languages: ["markdwon", "note", "yml"] },
    "web/.prettierrc.json": { plugins: ["./plugin.mjs"] },
    "web/plugin.mjs": 'export const languages = [{ name: "Note", parsers: ["note"] }];\n',
  });
  const { failures, files } = project.write({ "a.yaml": "a:   1\n" }).report();
  expect(failures).toMatchObject([{ path: ".jscheckrc.json", hint: "Did you mean markdown?" }]);
  expect(files).toMatchObject([{ path: "a.yaml" }]);
  expect(createRepository({}).report(["--languages", "sass"]).failures).toMatchObject([
    { message: expect.stringContaining('--languages has "sass"'), hint: "Did you mean scss?" },
  ]);
});
