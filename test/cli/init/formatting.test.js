import { describe, expect, test } from "vitest";
import { commit, MESSY, stage, statusOf, TIDY } from "../../support/hook.js";
import {
  createWithPrettier,
  runPrettier,
  SVELTE,
  TYPESCRIPT,
  UNFORMATTED,
} from "../../support/prettier-projects.js";
import { createRepository } from "../../support/project.js";

function init(project, ...args) {
  const { status, output } = project.jscheck(["init", ...args]);
  expect(status, output).toBe(0);
  return output;
}

const configOf = (project, folder = ".") => JSON.parse(project.read(`${folder}/.jscheckrc.json`));
const manifest = (more) => ({ devDependencies: { prettier: "*", "lint-staged": "*" }, ...more });

function expectClean(project) {
  const { status, output } = project.jscheck(["--all", "--only", "format"]);
  expect([status, output]).toEqual([0, expect.stringMatching(/^Checked .* all clean/)]);
}

test.each([
  ["2.8", [], { "a.svelte": SVELTE }],
  ["3.6", [], {}],
  ["3.10", ["prettier-plugin-tailwindcss"], {}],
])(
  "with Prettier %s %j, the project stays clean and commits pass its check",
  (version, plugins, more) => {
    const project = createWithPrettier(
      version,
      {
        "package.json": manifest({ scripts: { lint: "prettier --check ." } }),
        ".prettierrc.json": { useTabs: true, plugins },
        "old.ts": TYPESCRIPT,
      },
      plugins,
    );
    runPrettier(project, "--write", ".");
    expect(init(project.commitAll())).toContain(`from your Prettier ${version}.`);
    expect(configOf(project)).toEqual({ languages: "all", formatter: "project" });
    expectClean(project);
    commit(stage(project, { ...UNFORMATTED, ...more }));
    expect(runPrettier(project, "--check", ".")).toMatchObject({ status: 0 });
    expect(statusOf(project)).toBe("?? .jscheckrc.json\n");
  },
);

test("--dry-run shows the edits and the cost of switching, and changes nothing", () => {
  const project = createWithPrettier("3.6", { "package.json": manifest(), "a.ts": TYPESCRIPT });
  const output = init(project, "--dry-run");
  expect(output).toContain('+  "formatter": "project"');
  expect(output).toMatch(/1 of 2 files differs from your Prettier 3\.6\. To switch and drop it: /);
  expect([statusOf(project), project.exists(".git/hooks/pre-commit")]).toEqual(["", false]);
});

test("with Prettier 3.10 and no plugin, both tools can go, and templates stay formatted", () => {
  const project = createWithPrettier("3.10", {
    "package.json": manifest({ "lint-staged": { "*.{ts?(x),md}": "prettier --write" } }),
    "a.ts": "export const a = css`\n  color: red;\n`;\n",
    "a.yml": "a:   1\n",
  });
  expect(init(project)).toContain("npm uninstall lint-staged prettier");
  expect(configOf(project)).toEqual({ languages: ["css", "markdown"] });
});

test("Prettier stays for what needs it, and is told to skip a lockfile", () => {
  const project = createWithPrettier("3.10", {
    "package.json": {
      devDependencies: { prettier: "*", tool: "*" },
      scripts: { a: "prettier -c ." },
    },
    "node_modules/tool/package.json": { peerDependencies: { prettier: "*" } },
    "a.js": 'export default require("prettier");\n',
    "pnpm-lock.yaml": "a: {b: 'c'}\n",
  });
  expect(init(project)).toContain("It must stay installed for tool and a.js.");
  expect(project.read(".prettierignore")).toBe("pnpm-lock.yaml\n");
});

describe("only what Prettier covered is formatted", () => {
  const files = {
    "src/a.js": TIDY,
    "src/a.css": "",
    "src/old/a.js": MESSY,
    "a.json": "{\n}",
    "a.css": "a{}",
    "a.md": "* a",
  };

  test.each([
    {
      config: { files: "src/**/*.{js,css}" },
      scripts: {
        prettier: 'prettier "!src/old/**"',
        check: "npm run prettier -- --debug-check $npm_package_config_files",
      },
    },
    { scripts: { precommit: "pretty-quick --staged --pattern 'src/*.*'" } },
  ])("%j", (setup) => {
    const project = createWithPrettier("3.10", { "package.json": manifest(setup), ...files });
    init(project);
    expectClean(project);
    expect(project.write({ "src/a.css": "a{}" }).report().files).toMatchObject([
      { path: "src/a.css" },
    ]);
    expect(init(project.commitAll())).not.toMatch(/^done/m);
  });

  test("where only editors run it, by what is formatted", () => {
    const project = createWithPrettier("3.10", {
      "package.json": manifest({ scripts: { version: "prettier --write a.md" } }),
      "a.css": "",
      "a.md": "* a",
    });
    init(project);
    expect(configOf(project).languages).toEqual(["css"]);
  });

  test("by each package for itself", () => {
    const project = createWithPrettier("3.10", {
      "package.json": manifest({ "lint-staged": { "*.md": "prettier -w" } }),
      "web/package.json": { "lint-staged": { "*": ["prettier -wu", "tool"] } },
    });
    init(project);
    expect(configOf(project).languages).toEqual(["markdown"]);
    expect(configOf(project, "web").languages).toBe("all");
  });

  test("in a repository that has the package in a subfolder", () => {
    const project = createWithPrettier("3.10", {
      "web/package.json": manifest({ scripts: { check: "cd src && prettier -c *" } }),
      "api/data.json": "{\n}",
    });
    init(project.at("web"));
    expectClean(project);
    expect(project.write({ "web/src/a.md": "* a" }).report().exitCode).toBe(1);
  });
});

test("flags on Prettier's command line carry over, and a foreign config is left to it", () => {
  const project = createWithPrettier("3.10", {
    "package.json": manifest({
      scripts: {
        a: "prettier --no-semi --tab-width=4 -c src",
        b: "prettier --config etc/p.json -c lib",
      },
    }),
    "src/a.js": "if (a) {\n    b()\n}\n",
    "lib/a.js": MESSY,
  });
  expect(init(project)).toContain("gives Prettier --config etc/p.json");
  expectClean(project);
  expect(project.write({ "src/a.js": TIDY }).report().exitCode).toBe(1);
});

test("a commit passes eslint-plugin-prettier, whose options stand in ESLint's config", () => {
  const project = createWithPrettier(
    "3.6",
    {
      "package.json": { devDependencies: { prettier: "*", "eslint-plugin-prettier": "*" } },
      "eslint.config.mjs": `import prettier from 'eslint-plugin-prettier';
export default [{ plugins: { prettier }, rules: { 'prettier/prettier': ['error', { singleQuote: true }] } }, { ignores: ['old'] }];`,
      "old/a.js": MESSY,
      "a.js": TIDY,
    },
    ["eslint", "eslint-plugin-prettier"],
  );
  init(project);
  commit(stage(project, { "a.js": 'export  const a = "a"', "old/b.js": MESSY }));
  expect(project.read("old/b.js")).toBe(MESSY);
  expect(project.exec("node_modules/.bin/eslint", ["a.js"])).toMatchObject({ status: 0 });
});

test("Flow needs the project's Prettier, even 3.10", () => {
  const flow = "// @flow\nexport opaque type A = {| a: 1 |};\n";
  const project = createWithPrettier("3.10", { "package.json": manifest(), "a.js": flow });
  expect(init(project)).toContain("Keep it, for 1 file with syntax that jscheck lacks (a.js)");
  expect(configOf(project).formatter).toBe("project");
});

test("Prettier 1 keeps its files, as a command", () => {
  const project = createRepository({
    "package.json": {
      devDependencies: { prettier: "^1.19.1" },
      "lint-staged": { "*.js": "prettier --write" },
    },
    "a.js": MESSY,
  });
  expect(init(project)).toContain("leaves formatting to your Prettier ^1.19.1");
  expect(configOf(project)).toEqual({
    commands: { "*.js": { run: "prettier --write", includeIgnored: true } },
    languages: [],
    format: false,
  });
});

test("another formatter keeps its files", () => {
  const project = createRepository({
    "package.json": { devDependencies: { "@biomejs/biome": "*" } },
    "a.js": MESSY,
  });
  expect(init(project)).toContain("leaves formatting to @biomejs/biome");
  expect(project.report(["--all"]).exitCode).toBe(0);
});
