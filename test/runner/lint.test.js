import { describe, expect, test } from "vitest";
import { createWithPrettier } from "../support/prettier-projects.js";
import { createFolder, createRepository } from "../support/project.js";

const placesIn = (project, ...args) =>
  project
    .report(["--all", ...args])
    .files.flatMap(({ path, findings }) =>
      findings.map(({ line, rule }) => `${path}:${line} ${rule}`),
    );

describe("in a hook", () => {
  const OLD = "const first = 1;\nconst second = 2;\n";

  test("only the commit's own warnings are shown, but all errors, and all are counted", () => {
    const project = createRepository({ "a.js": `${OLD}debugger;\n` }).installHook("jscheck");
    project.write({ "a.js": `const added = 0;\n${OLD}debugger;\n` });
    const { status, output } = project.exec("git", ["commit", "-am", "Add"]);
    expect(status).toBe(1);
    expect(output.match(/^a\.js:\d+:\d+ \w+/gm)).toEqual(["a.js:1:7 warning", "a.js:4:1 error"]);
    expect(output).toContain("Not shown: 2 warnings on lines that this commit does not change.");
    expect(output).toContain("3 warnings");
  });

  test("lines are those of the fixed file, and other reporters have everything", () => {
    const project = createRepository({ "a.js": OLD }).installHook("jscheck --write");
    project
      .write({ "a.js": `alert(1);alert(2);const added = 0;\n${OLD}`, "b.js": OLD })
      .git("add", ".");
    expect(project.report(["--staged", "--only", "lint"]).files[0].findings).toHaveLength(3);
    const { output } = project.exec("git", ["commit", "-m", "Add"]);
    expect(output.match(/^\w\.js:\d+/gm)).toEqual(["a.js:3", "b.js:1", "b.js:2"]);
  });

  test("outside one, all are shown, and a rule is explained once", () => {
    const { output } = createRepository({ "a.js": OLD, "b.js": OLD }).jscheck(["--all"]);
    expect(
      [/is never read/g, /An unused name is often/g].map((text) => output.match(text).length),
    ).toEqual([4, 1]);
  });
});

test("lint.ignore and .eslintignore leave files to the formatter", () => {
  const code = "debugger\n";
  const project = createFolder({
    ".jscheckrc.json": '{ "lint": { "ignore": ["made/*", "!made/kept.js"] } }\n',
    "web/.eslintignore": "# old code\r\n/old\r\n",
    ...Object.fromEntries(
      ["made/a.js", "made/kept.js", "old/a.js", "web/old/a.js"].map((path) => [path, code]),
    ),
  });
  expect(placesIn(project, "--only", "lint")).toEqual([
    "made/kept.js:1 no-debugger",
    "old/a.js:1 no-debugger",
  ]);
  expect(placesIn(project, "--only", "format")).toHaveLength(4);
  expect(project.jscheck(["explain", "web/old/a.js"]).stdout).toContain(
    "lint is turned off by web/.eslintignore",
  );
});

describe("components", () => {
  const VUE = `<template><date-picker @click="count++" /></template>
<script setup lang="ts">
import DatePicker from "./picker.vue";
let count = 0; let step: number = 1
const unused = defineProps(step);
</script>
`;
  const config = (languages) => ({ languages, lint: { rules: { "prefer-const": "warn" } } });

  test("are linted only if languages has them, and need no Prettier", () => {
    const project = createFolder({
      "a.vue": VUE,
      "b.svelte": "<script>\n  let a = ;\n</script>\n",
      ".jscheckrc.yml": "lint: { rules: { prefer-const: 1 } }\n",
    });
    expect(placesIn(project)).toEqual([]);
    expect(placesIn(project, "--languages", "all")).toEqual([
      "a.vue:4 prefer-const",
      "a.vue:5 no-unused-vars",
      "b.svelte:2 syntax",
    ]);
    project.jscheck(["a.vue", "--write", "--languages", "all"]);
    expect(project.read("a.vue")).toBe(VUE.replace("let step", "const step"));
  });

  test("are fixed, and then formatted by the project's Prettier", () => {
    const project = createWithPrettier("3.6", { "a.vue": VUE, ".jscheckrc.json": config(["vue"]) });
    expect(project.jscheck(["a.vue", "--write"]).output).toContain("a.vue:6:7 warning");
    expect(project.read("a.vue")).toContain("let count = 0;\nconst step: number = 1;\n");
  });
});
