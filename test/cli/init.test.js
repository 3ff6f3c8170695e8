import { chmodSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { convertLintStaged } from "../../src/cli/init/convert.ts";
import { addLine } from "../../src/cli/init/hook/script.ts";
import { commit, committed, MESSY, OLD, stage, TIDY, tryCommit } from "../support/hook.js";
import { installJscheck } from "../support/tools.js";
import { createFolder, createRepository, PACKAGE_ROOT, Project } from "../support/project.js";

function init(project, args = [], options = {}) {
  const { status, output } = project.jscheck(["init", ...args], options);
  expect(status, output).toBe(0);
  return output;
}

function activateHusky(project, ...args) {
  project.exec(process.execPath, [join(PACKAGE_ROOT, "node_modules/husky/bin.js"), ...args]);
  return project;
}

function expectCommitsFixed(project) {
  commit(stage(project, { "a.js": MESSY }));
  expect(committed(project)).toBe(TIDY);
}

describe("without husky", () => {
  test("installs a plain hook once, which also serves a new work tree", () => {
    const project = installJscheck(createRepository({ "a.js": OLD }));
    init(project);
    const hook = project.read(".git/hooks/pre-commit");
    expect(init(project)).toContain("already runs jscheck");
    expect(project.read(".git/hooks/pre-commit")).toBe(hook);
    project.git("worktree", "add", "--quiet", "../linked");
    expectCommitsFixed(project);
    expectCommitsFixed(project.at("../linked"));
  });

  test("leaves another hook alone, and says what to add to it", () => {
    const project = createRepository().installHook("true");
    project.write({ ".git/hooks/pre-commit": "#!/bin/sh\n# not jscheck\nmake\n" });
    const { status, output } = project.jscheck(["init"]);
    expect(status).toBe(1);
    expect(output).toContain("node_modules/.bin/jscheck --write");
    expect(project.read(".git/hooks/pre-commit")).toBe("#!/bin/sh\n# not jscheck\nmake\n");
  });

  test("follows core.hooksPath, and warns that a new work tree needs the folder", () => {
    const project = createRepository({ "sub/a.js": OLD });
    project.git("config", "core.hooksPath", "my hooks");
    expect(init(project, [], { cwd: "sub" })).toContain("Keep my hooks/pre-commit committed");
    expectCommitsFixed(project);
  });

  test("does not write to a hooks folder that serves other repositories", () => {
    const project = createRepository();
    project.git("config", "--global", "core.hooksPath", project.path("../shared"));
    expect(project.jscheck(["init"]).status).toBe(1);
    expect(project.exists("../shared")).toBe(false);
  });

  test("the hook fails loudly where Node is not on PATH", () => {
    const project = stage(createRepository(), { "a.js": TIDY });
    init(project);
    mkdirSync(project.path("../only-git"));
    symlinkSync(
      project.exec("sh", ["-c", "command -v git"]).stdout.trim(),
      project.path("../only-git/git"),
    );
    const { status, output } = tryCommit(project, [], {
      env: { PATH: project.path("../only-git") },
    });
    expect(status).toBe(1);
    expect(output).toContain("needs Node.js");
  });

  test("--check finds a hook that is missing or that git would skip", () => {
    const project = createRepository();
    expect(project.jscheck(["init", "--check"]).status).toBe(1);
    init(project);
    expect(init(project, ["--check"])).toContain("Commits run jscheck");
    chmodSync(project.path(".git/hooks/pre-commit"), 0o644);
    expect(project.jscheck(["init", "--check"])).toMatchObject({
      status: 1,
      output: expect.stringContaining("chmod +x"),
    });
  });
});

describe("with husky", () => {
  test.each([
    ["true\nexit 0\n", "true\njscheck --write\nexit 0\n"],
    ["if false; then\nexit 0\nfi\n", "if false; then\nexit 0\nfi\njscheck --write\n"],
    ["cd .git\ntrue\n", "jscheck --write\ncd .git\ntrue\n"],
    ["exec 1>&2\nexec true\n", "exec 1>&2\njscheck --write\nexec true\n"],
  ])("puts its line in %j where it runs", (before, after) => {
    expect(addLine(before, "jscheck --write")).toBe(after);
  });

  test.each([
    [undefined, "jscheck --write\n"],
    ["true # é", "true # é\njscheck --write\n"],
  ])("adds its line to %j, once", (before, after) => {
    const project = activateHusky(installJscheck(createRepository({ "a.js": OLD })));
    if (before) project.write({ ".husky/pre-commit": before });
    init(project);
    init(project);
    expect(project.read(".husky/pre-commit")).toBe(after);
    expectCommitsFixed(project);
  });

  test("calls the jscheck of a package in a subfolder", () => {
    const project = installJscheck(createRepository({ "web/package.json": {} }), "web");
    init(activateHusky(project, "web/.husky"), [], { cwd: "web" });
    expect(project.read("web/.husky/pre-commit")).toBe("web/node_modules/.bin/jscheck --write\n");
    expectCommitsFixed(project);
  });

  test("says when husky is not active, as in a new work tree", () => {
    const project = activateHusky(
      createRepository({ "package.json": { devDependencies: { husky: "^9" } } }),
    );
    rmSync(project.path(".husky"), { recursive: true });
    expect(init(project)).toContain("husky is not active");
    expect(project.jscheck(["init", "--check"]).status).toBe(1);
  });
});

describe("a lint-staged config", () => {
  const ran = (run, more) => ({ run, ...more, includeIgnored: true });
  const checks = (run, more) => ran(run, { ...more, readOnly: true });

  test.each([
    [{ "*.js": ["npx --no jscheck --write", "jest"] }, { "*.js": checks("jest") }],
    [{ linters: { "*.css": "stylelint" }, ignore: ["dist/*"] }, { "*.css": checks("stylelint") }],
    [{ "*.css": ["stylelint --fix", "git add"] }, { "*.css": ran("stylelint --fix") }],
    [{ "*.ts?(x)": ["eslint --fix", "prettier --write"] }, { "*.ts?(x)": ran("eslint --fix") }],
    [
      { "*": ["npx prettier -wu --no-semi", "yarn format", "secretlint"] },
      { "*": checks("secretlint") },
    ],
    [{ "*.js": "prettier -w --plugin sorter" }, { "*.js": ran("prettier -w --plugin sorter") }],
    [
      { "*.js": ["yarn lint", "npm run lint -- --fix", "vitest related -u"] },
      { "*.js": [checks("yarn lint"), ran("npm run lint -- --fix"), ran("vitest related -u")] },
    ],
    [
      { "*.py": "docker compose run ruff" },
      { "*.py": ran("docker compose run ruff", { isolate: false }) },
    ],
    [{ "*.ts": () => "tsc --noEmit" }, { "*.ts": checks("tsc --noEmit", { passFiles: false }) }],
    [{ "*.ts": (files) => [`xo --fix "${files.join('" "')}"`] }, { "*.ts": ran("xo --fix") }],
  ])("%j becomes %j", async (config, commands) => {
    const conversion = await convertLintStaged(config, {
      format: "prettier --write",
      lint: "eslint",
    });
    expect([conversion.commands, conversion.leftOver]).toEqual([commands, []]);
  });

  test.each([
    (files) => `next lint --file ${files.join(" --file ")}`,
    (files) => (files.length > 9 ? "eslint ." : `eslint ${files.join(" ")}`),
    "one && two",
  ])("%s is left to a person", async (entry) => {
    expect(await convertLintStaged({ "*.js": entry })).toMatchObject({ leftOver: ["*.js"] });
  });

  test("is converted in each folder, and what is not static is named", () => {
    const manifest = { "lint-staged": { "*.css": "stylelint" } };
    const project = createRepository({
      "package.json": manifest,
      "web/.lintstagedrc.yml": '"*.md": markdownlint\n',
      "web/package.json": '{\n\t"jscheck": {}\n}\n',
      "api/lint-staged.config.mjs": 'export default { "*.ts": "a && b", "*.sql": "sqlfluff" };',
    });
    expect(init(project)).toContain('"*.ts" in api/lint-staged.config.mjs');
    expect(JSON.parse(project.read(".jscheckrc.json"))).toEqual({
      commands: { "*.css": checks("stylelint") },
    });
    expect(project.read("web/package.json")).toContain('\t\t\t\t"run": "markdownlint"');
    expect(JSON.parse(project.read("api/.jscheckrc.json"))).toEqual({
      commands: { "*.sql": ran("sqlfluff") },
    });

    init(project.commitAll());
    expect(project.git("status", "--porcelain")).toBe("");
  });

  test("is shown, not written, where a new config would hide the settings of one above", () => {
    const project = createRepository({
      ".jscheckrc": { format: { semi: false } },
      "web/.lintstagedrc": { "*.css": "stylelint" },
    });
    expect(init(project)).toContain("would replace .jscheckrc");
    expect(project.exists("web/.jscheckrc.json")).toBe(false);
  });

  test("keeps the comments of our config", () => {
    const project = createRepository({
      ".lintstagedrc": { "*.css": "stylelint" },
      ".jscheckrc": "// mine\n{}",
    });
    init(project);
    expect(project.read(".jscheckrc")).toMatch(/^\/\/ mine\n[^]*stylelint/);
  });
});

test("--workflow writes one for the project's package manager and branch, and overwrites none", () => {
  const path = ".github/workflows/jscheck.yml";
  const project = createRepository({ "package.json": {}, "pnpm-lock.yaml": "" });
  project.git("branch", "--move", "trunk");
  init(project, ["--workflow"]);
  expect(parse(project.read(path)).on.push.branches).toEqual(["trunk"]);
  expect(project.read(path)).toContain("pnpm exec jscheck ci");
  init(project.write({ [path]: "mine" }), ["--workflow"]);
  expect(project.read(path)).toBe("mine");
});

test("outside git, init says what to do", () => {
  expect(createFolder().jscheck(["init"])).toMatchObject({
    status: 2,
    output: expect.stringContaining("git init"),
  });
});

test("the pre-commit framework's hook, given file names, fixes them on disk and leaves the index", () => {
  const [{ entry }] = parse(new Project(PACKAGE_ROOT).read(".pre-commit-hooks.yaml"));
  const project = stage(createRepository({ "a.js": OLD }), { "a.js": MESSY });
  commit(project.installHook(`${entry} a.js`));
  expect([committed(project), project.read("a.js")]).toEqual([MESSY, TIDY]);
});
