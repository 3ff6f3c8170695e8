/** The tools that projects use, in a snapshot. The package managers install from the disk alone. */
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { commit, committed, createHooked, stage, tryCommit } from "../../support/hook.js";
import { BIN, PACKAGE_ROOT } from "../../support/project.js";

const packageAt = (name) => join(PACKAGE_ROOT, "node_modules", name);

function createProject(commands, files, hook) {
  const ignored = "node_modules\ndist\n*.tsbuildinfo\n.yarn\n.pnp.*\n";
  const project = createHooked(
    { ".gitignore": ignored, ".jscheckrc": { commands }, ...files },
    hook,
  );
  project.env.PATH += delimiter + packageAt(".bin");
  return project;
}

function install(project, manager, ...args) {
  const program = manager === "npm" ? manager : packageAt(`.bin/${manager}`);
  const { status, output } = project.exec(program, ["install", ...args]);
  expect(status, output).toBe(0);
  return project.commitAll("Install");
}

function expectStopped(project) {
  const { status, output } = tryCommit(project);
  expect(status, output).toBe(1);
  expect(output).not.toContain("snapshots");
  return output;
}

test("ESLint applies a rule for **/index.js to the staged part of that file", () => {
  const rules = '[{ files: ["**/index.js"], rules: { "no-alert": "error" } }]';
  const project = createProject(
    { "*.js": "eslint --fix" },
    { "eslint.config.mjs": `export default ${rules};\n` },
  );
  stage(project, { "src/index.js": "alert(1);\n" }).write({ "src/index.js": "f(1);\n" });
  const output = expectStopped(project);
  expect(output).toContain(`${project.path("src/index.js")}\n`);
  expect(output).toContain("no-alert");
  expect(project.read("src/index.js")).toBe("f(1);\n");
});

test("Prettier fixes the staged part of a file by that file's overrides", () => {
  const overrides = [{ files: "styles/a.css", options: { useTabs: true } }];
  const project = createProject({ "*.css": "prettier --write" }, { ".prettierrc": { overrides } });
  commit(stage(project, { "styles/a.css": "a{top:0}" }).write({ "styles/a.css": "b{top:0}" }));
  expect(committed(project, "styles/a.css")).toBe("a {\n\ttop: 0;\n}\n");
  expect(project.read("styles/a.css")).toBe("b{top:0}");
});

test("vitest related finds the test of a partly staged file, and a setup file in a package", () => {
  const sum = (operator) => `export const sum = (a, b) => a ${operator} b;\n`;
  const project = createProject(
    { "*.js": { run: "vitest related --run --globals --pool=threads", readOnly: true } },
    {
      "vitest.config.mjs":
        'export default { test: { environment: "./page.mjs", setupFiles: ["@a/setup/all.js"] } };',
      "page.mjs":
        'export default { name: "page", viteEnvironment: "client", setup: () => ({ teardown() {} }) };',
      "node_modules/@a/setup/all.js": "globalThis.three = 3;",
      "sum.js": sum("+"),
      "sum.test.js":
        'import { sum } from "./sum.js";\ntest("adds", () => expect(sum(1, 2)).toBe(three));\n',
    },
  );
  stage(project, { "sum.js": sum("-") }).write({ "sum.js": sum("+") });
  expect(expectStopped(project)).toContain("expected -1 to be 3");
});

describe("tsc", () => {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["es5"],
    types: [],
    skipLibCheck: true,
  };
  const declare = (name) => `export class ${name} {\n  private id = 1;\n}\n`;
  // A class with a private member is not assignable to a second copy of itself.
  const use = (name) =>
    `import { ${name} } from "@ws/a";\nimport * as a from "../a/a.js";\nexport const b: ${name} = new a.${name}();\n`;

  test.each([
    ["npm", "*", "tsc", ["--offline", "--no-audit", "--no-update-notifier"]],
    ["pnpm", "workspace:*", `'${packageAt(".bin/pnpm")}' exec tsc`, ["--offline"]],
  ])("sees exactly the commit in a workspace of %s", (manager, range, run, flags) => {
    const project = createProject(
      { "*.ts": { run, passFiles: false } },
      {
        "package.json": { workspaces: ["packages/*"] },
        "pnpm-workspace.yaml":
          "packages: [packages/*]\nverifyDepsBeforeRun: error\nupdateNotifier: false\n",
        "tsconfig.json": { compilerOptions: { ...compilerOptions, noEmit: true } },
        "packages/a/package.json": { name: "@ws/a", version: "1.0.0", types: "a.ts" },
        "packages/a/a.ts": declare("Old"),
        "packages/b/package.json": { name: "@ws/b", dependencies: { "@ws/a": range } },
        "packages/b/b.ts": use("Old"),
      },
    );
    install(project, manager, ...flags);
    const renamed = {
      "packages/a/a.ts": declare("New"),
      "packages/b/b.ts": use("New"),
      "packages/b/c.ts": use("New"),
    };
    commit(stage(project, { "packages/b/b.ts": `// A comment.\n${use("Old")}` }).write(renamed));

    project.git("add", "packages/b/b.ts");
    expect(expectStopped(project)).toMatch(/^packages\/b\/b\.ts.*no exported member 'New'/m);
    for (const [path, content] of Object.entries(renamed)) expect(project.read(path)).toBe(content);
  });

  test("--build neither trusts nor replaces the build of the unstaged edits", () => {
    const project = createProject(
      { "*.ts": { run: "tsc --build", passFiles: false } },
      {
        "tsconfig.json": {
          compilerOptions: { ...compilerOptions, composite: true, outDir: "dist" },
        },
      },
    );
    const number = (value) => ({ "a.ts": `export const a: number = ${value};\n` });
    stage(project, number('"text"')).write(number(2));
    expect(project.exec("tsc", ["--build"]).status).toBe(0);
    expect(expectStopped(project)).toContain("not assignable");
    commit(stage(project, number(1)).write(number(2)));
    expect(project.read("dist/a.js")).toContain("= 2");
  });
});

test("under Yarn Plug'n'Play a tool comes from its zip, and a workspace from the commit", () => {
  const yarn = `'${packageAt(".bin/yarn")}'`;
  const settings = (useTabs) => ({
    "settings/index.js": `module.exports = { useTabs: ${useTabs} };\n`,
  });
  const dependencies = { prettier: `file:${packageAt("prettier")}`, settings: "workspace:*" };
  const project = createProject(
    { "*.css": `${yarn} prettier --write` },
    {
      "package.json": { workspaces: ["settings"], dependencies },
      ".yarnrc.yml": "enableNetwork: false\nenableTelemetry: false\n",
      ".prettierrc.cjs": 'module.exports = require("settings");\n',
      "settings/package.json": { name: "settings" },
      ...settings(true),
    },
    `${yarn} node '${BIN}' --write`,
  );
  install(project, "yarn");
  commit(
    stage(project, { "a.css": "a{top:0}" }).write({ "a.css": "b{top:0}", ...settings(false) }),
  );
  expect(committed(project, "a.css")).toBe("a {\n\ttop: 0;\n}\n");
});
