import { spawnSync } from "node:child_process";
import { chmodSync, cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { changeData } from "../../../src/cli/init/data-file.ts";
import {
  commit,
  committed,
  MESSY,
  OLD,
  shimGit,
  stage,
  TIDY,
  tryCommit,
} from "../../support/hook.js";
import { createRepository } from "../../support/project.js";
import { installJscheck, installTools, toolsIn } from "../../support/tools.js";

function createProject(files, tools = []) {
  const project = createRepository({ ".gitignore": "node_modules\n", "a.js": OLD, ...files });
  return installTools(installJscheck(project), "hook-managers", tools);
}

function succeed(project, program, ...args) {
  const { status, output } = project.exec(program, args);
  expect(status, output).toBe(0);
  return output;
}

const init = (project, ...args) => succeed(project, "node_modules/.bin/jscheck", "init", ...args);
const check = (project, env) => project.jscheck(["init", "--check"], { env });

/** The entry that was there before must still run, and a second `init` finds nothing to change. */
function expectHookWorks(project) {
  expect(check(project).output).toContain("Commits run jscheck");
  project.commitAll();
  expect(init(project)).not.toMatch(/^(done|to do|problem)/m);
  expect(commit(stage(project, { "a.js": MESSY }))).toContain("older-entry");
  expect(committed(project)).toBe(TIDY);
}

describe("husky", () => {
  test("4, in package.json", () => {
    const project = createProject(
      {
        "package.json": {
          devDependencies: { husky: "^4.3.8" },
          husky: { hooks: { "pre-commit": "echo older-entry" } },
        },
      },
      ["husky-4"],
    );
    expect(init(project)).toContain("npm rebuild husky");
    expect(check(project).status).toBe(1);
    const env = { INIT_CWD: project.root, npm_config_user_agent: "npm/10.0.0 node/v20" };
    project.exec("node", ["node_modules/husky/husky.js", "install"], { env });
    expectHookWorks(project);
  });

  test("7, before it is installed", () => {
    const project = createProject({ "package.json": { devDependencies: { husky: "^7" } } }, [
      "husky-7",
    ]);
    expect(init(project)).toContain('"prepare": "husky install"');
    succeed(project, "node_modules/.bin/husky", "install");
    succeed(project, "node_modules/.bin/husky", "add", ".husky/pre-commit", "echo older-entry");
    expectHookWorks(project);
  });

  test("7, whose hook cannot find a bare jscheck, even if --check runs under npx", () => {
    const project = createProject({ "package.json": {} }, ["husky-7"]);
    succeed(project, "node_modules/.bin/husky", "install");
    for (const line of ["echo older-entry", "jscheck --write"]) {
      succeed(project, "node_modules/.bin/husky", "add", ".husky/pre-commit", line);
    }
    const PATH = project.path("node_modules/.bin") + delimiter + project.env.PATH;
    expect(check(project, { PATH })).toMatchObject({
      status: 1,
      output: expect.stringContaining("not found"),
    });
    init(project);
    expectHookWorks(project);
  });

  test.each([
    [{ prepare: "husky" }, {}, "Run: npm run prepare"],
    [{ prepare: "tsc" }, { "pnpm-lock.yaml": "" }, "Run: pnpm exec husky"],
    [{}, { "yarn.lock": "", ".yarnrc.yml": "" }, '"postinstall": "husky"'],
  ])("9 with the scripts %j is activated as suits the project", (scripts, files, advice) => {
    const manifest = { scripts, devDependencies: { husky: "^9" } };
    expect(init(createProject({ "package.json": manifest, ...files }))).toContain(advice);
  });
});

describe("lefthook", () => {
  test.each([
    [
      "lefthook.yml",
      "# Ours\npre-commit:\n    commands:\n        one:\n            run: echo older-entry # why\n\npre-push: {}\n",
    ],
    [".lefthook.yaml", "pre-commit:\n  jobs:\n  - run: echo older-entry\n"],
    ["lefthook.toml", '# Ours\n[pre-commit.commands.one]\nrun = "echo older-entry"\n'],
  ])("%s keeps its lines", (name, before) => {
    const project = createProject({ [name]: before }, ["lefthook"]);
    expect(init(project)).toContain("lefthook install");
    expect(project.exists(".git/hooks/pre-commit")).toBe(false);
    expect(project.read(name).split("\n")).toEqual(expect.arrayContaining(before.split("\n")));
    succeed(project, "node_modules/.bin/lefthook", "install");
    expect(commit(stage(project, { "a.js": MESSY }))).toContain("older-entry");
    expect(committed(project)).toBe(TIDY);
  });

  test("keeps an unstaged edit on the line of a fix, and formats no more than the config says", () => {
    const project = createProject({ "lefthook.yml": "# Nothing yet\n" }, ["lefthook"]);
    init(project);
    succeed(project, "node_modules/.bin/lefthook", "install");
    expect(check(project).status).toBe(0);
    expect(init(project)).toContain("already runs jscheck");
    commit(stage(project.commitAll(), { "-a.js": MESSY, ".babelrc": "{\n}" }));
    expect([committed(project, "-a.js"), project.read(".babelrc")]).toEqual([TIDY, "{\n}"]);

    const edited = `${MESSY.trimEnd()} // unstaged\n`;
    tryCommit(stage(project, { "a.js": MESSY }).write({ "a.js": edited }));
    expect(project.read("a.js")).toBe(edited);
  });
});

describe("simple-git-hooks", () => {
  /** It finds the project by its own place, so a link will not do. */
  function createWithCopy(files) {
    const project = createProject({ "package.json": {}, ...files });
    const source = join(toolsIn("hook-managers"), "simple-git-hooks");
    cpSync(source, project.path("node_modules/simple-git-hooks"), { recursive: true });
    return project;
  }
  const install = (project) => succeed(project, "node", "node_modules/simple-git-hooks/cli.js");

  test("whose hook is installed works at once, and after its next install", () => {
    const project = createWithCopy({
      "package.json": { "simple-git-hooks": { "pre-commit": "echo older-entry" } },
    });
    install(project);
    init(project);
    const hook = project.read(".git/hooks/pre-commit");
    expectHookWorks(project);
    install(project);
    expect(project.read(".git/hooks/pre-commit")).toBe(hook);
  });

  test("with a config in JavaScript", () => {
    const project = createWithCopy({
      ".simple-git-hooks.cjs":
        "// Ours\nmodule.exports = { 'pre-commit': 'cd .git && echo older-entry' }\n",
    });
    expect(init(project)).toContain("not active");
    install(project);
    expectHookWorks(project);
  });
});

const hasFramework = process.env.REQUIRE_BROWSER || !spawnSync("pre-commit", ["--version"]).error;

test.runIf(hasFramework)("the pre-commit framework gets a local hook in its own layout", () => {
  const before = `# Ours
repos:
-   repo: local
    hooks:
    -   { id: one, name: older-entry, entry: "true", language: system }
fail_fast: false
`;
  const project = createProject({ ".pre-commit-config.yaml": before });
  expect(init(project)).toContain("pre-commit install");
  const after = project.read(".pre-commit-config.yaml");
  expect(after.split("\n")).toEqual(expect.arrayContaining(before.split("\n")));
  succeed(project, "pre-commit", "install");
  expect(check(project.commitAll()).status).toBe(0);
  // The framework stops a commit whose files a hook has changed.
  expect(tryCommit(stage(project, { "a.js": MESSY })).output).toContain("older-entry");
  expect(project.read("a.js")).toBe(TIDY);
});

describe("--check", () => {
  test.each([
    ["touch ran\nnode_modules/.bin/jscheck --write", 0],
    ['export PATH="$PWD/node_modules/.bin:$PATH"\nif true; then jscheck --write; fi', 0],
    ["npm run --silent precommit", 0],
    ["echo jscheck", 1],
    ["exit 0\nnode_modules/.bin/jscheck --write", 1],
    ["cd .git\nnode_modules/.bin/jscheck --write", 1],
  ])("%j gives %i, and runs nothing else", (script, status) => {
    const project = createProject({
      "package.json": { scripts: { precommit: "touch ran && jscheck --write" } },
    }).write({ ".git/hooks/pre-commit": `#!/bin/sh\n${script}\n` });
    chmodSync(project.path(".git/hooks/pre-commit"), 0o755);
    const result = check(stage(project, { "a.js": MESSY }));
    expect(result.status, result.output).toBe(status);
    expect([project.exists("ran"), project.read("a.js")]).toEqual([false, MESSY]);
  });
});

test("a global hooks folder is left alone by a git that has no --show-scope", () => {
  const project = createProject({});
  project.git("config", "--global", "core.hooksPath", project.path("../shared"));
  const env = shimGit(project, 'case "$*" in *--show-scope*) exit 129;; esac');
  expect(project.jscheck(["init"], { env }).status).toBe(1);
  expect(project.exists("../shared")).toBe(false);
});

test.each([
  ["a.yml", "a:\nb: 1 # two\n", "a:\n  c: 2\nb: 1 # two\n"],
  ["a.yml", "a:\r  x: 1\r", "a:\r  x: 1\r  c: 2\r"],
  ["a.yml", "a: { x: 1 }\n", "a: { x: 1, c: 2 }\n"],
  [
    "a.yml",
    "a:\r\n   x: |\r\n      y\r\n# end",
    "a:\r\n   x: |\r\n      y\r\n   c: 2\r\n# end\r\n",
  ],
  ["a.yml", "\ufeff---\nb: 1", "\ufeff---\nb: 1\na:\n  c: 2\n"],
  ["a.json", '{\n\t"b": 1 // one\n}\n', '{\n\t"b": 1, // one\n\t"a": {\n\t\t"c": 2\n\t}\n}\n'],
  ["a.json", '{ "a": { "x": 1 } }', '{ "a": { "x": 1, "c": 2 } }'],
  ["a.json", '{\n  "a": { // none\n  }\n}', '{\n  "a": { // none\n    "c": 2\n  }\n}'],
  ["a.json", '{\n  "b": [1, 2]\n}\n', '{\n  "b": [1, 2],\n  "a": {\n    "c": 2\n  }\n}\n'],
])("a value is added to %s %j", (name, before, after) => {
  expect(changeData(name, Buffer.from(before), [[["a", "c"], 2]]).toString()).toBe(after);
});
