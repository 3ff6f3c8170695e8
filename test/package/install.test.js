import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { githubEnvironment, readStepOutputs } from "../ci/support/forge.js";
import { link, pack, runWithRegistry, startRegistry } from "../support/package.js";
import { createRepository, PACKAGE_ROOT } from "../support/project.js";
import { CLEAN, UGLY } from "../support/samples.js";

const CONSUMER = `import { type Config, format, lint, minify, parse, type Report, run } from "jscheck";
import { beautify } from "jscheck/engine";

export const config: Config = { format: { semi: false }, overrides: [{ files: "a", lint: false }] };
const report: Report = await run({ paths: ["a.js"], singleQuote: true, only: ["format"] });
const { code } = minify(beautify(format("a", { filepath: "a.js" })));
console.log(report.summary.checked, code, lint("debugger")[0].rule, parse("a").body[0].type);
// @ts-expect-error: the options are typed.
export const mistake = () => run({ write: "yes" });
`;

const hasPreCommit = process.env.REQUIRE_PRE_COMMIT || !spawnSync("pre-commit", ["-V"]).error;

/** Each of these loads other bundled libraries. */
const USES_LIBRARIES = {
  ".prettierrc.yaml": "tabWidth: 2\n",
  "jscheck.config.mjs": 'export default { commands: { "a.js": "node --check" } };\n',
  "a.js": UGLY,
};

describe.skipIf(process.platform === "win32")("the packed package", () => {
  let tarball;
  let registry;
  beforeAll(async () => {
    const folder = fs.mkdtempSync(join(tmpdir(), "jscheck-test-"));
    tarball = pack(folder);
    registry = await startRegistry();
    return () => {
      registry.close();
      fs.rmSync(folder, { recursive: true });
    };
  });

  /** The way that the README gives. */
  async function installWith(...command) {
    const ignored = "node_modules\n.yarn\n.pnp.*\n";
    const project = createRepository({ ".gitignore": ignored, "package.json": { name: "app" } });
    project.write({ "vendor/jscheck.tgz": fs.readFileSync(tarball) });
    await runWithRegistry(registry.serve(project), ...command, "-D", "./vendor/jscheck.tgz");
    return project;
  }

  function expectWorking(project, runner) {
    const jscheck = (...args) => project.exec(runner, ["jscheck", ...args]).output;
    expect(jscheck("--wirte")).toContain("Did you mean --write?");
    project.write(USES_LIBRARIES);
    expect(JSON.parse(jscheck("--write", "--reporter=json", "*.js")).commands).toHaveLength(1);
    expect(project.read("a.js")).toBe(CLEAN);
  }

  test("serves a project of npm's", async () => {
    const project = await installWith("npm", "install");
    for (const name of ["husky", "typescript"]) {
      link(join(PACKAGE_ROOT, "node_modules", name), project.path(`node_modules/${name}`));
    }
    const node = (...args) => project.exec(process.execPath, args);
    const shipped = fs.readdirSync(project.path("node_modules/jscheck"), { recursive: true });
    expect(shipped.filter((path) => /^(src|test)\b|code-cache/.test(path))).toEqual([]);

    // A commit through husky.
    node("node_modules/husky/bin.js");
    project.write({ ".husky/pre-commit": "jscheck --write\n", "a.js": UGLY });
    project.git("add", "--all");
    project.git("commit", "--message", "Add a");
    expect(project.git("show", "HEAD:a.js")).toBe(CLEAN);
    project.write({ "a.js": "debugger;\n" });
    expect(project.exec("git", ["commit", "--all", "--message", "Stop"]).status).toBe(1);

    // The library, with its types checked as strictly as they can be.
    const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022", "dom"], types: [] };
    project.write({ "consumer.mts": CONSUMER, "tsconfig.json": { compilerOptions } });
    expect(node("node_modules/typescript/bin/tsc", "--skipDefaultLibCheck").output).toBe("");
    expect(node("consumer.mjs").output).toBe("1 a; no-debugger ExpressionStatement\n");
    expect(node("-p", 'require("jscheck/schema.json").title').output).toBe("jscheck config\n");
  });

  test("serves a project of pnpm's", async () => {
    expectWorking(await installWith("pnpm", "add"), "pnpm");
  });

  test("serves a project of Yarn's Plug'n'Play, where the Action finds it", async () => {
    const project = await installWith("yarn", "add");
    expect(project.exists("node_modules")).toBe(false);
    expectWorking(project, "yarn");

    project.write({ "a.js": UGLY });
    const env = githubEnvironment(project, "schedule");
    const step = (name) => project.exec(process.execPath, [join(PACKAGE_ROOT, name)], { env });
    step("action/locate.js");
    const outputs = readStepOutputs(project);
    expect(outputs.installed).toBe("true");
    env.PNP_FOLDER = outputs["pnp-folder"];
    env.PNP_COMMAND = outputs["pnp-command"];
    env.RESULTS_FOLDER = outputs.results;
    const { status, output } = step("action/check.js");
    expect(output).toContain("yarn jscheck --write a.js");
    expect(status).toBe(1);
  });

  test.runIf(hasPreCommit)("is a hook for pre-commit", async () => {
    // The repository as it is once built, with a `prepare` that takes no time.
    const hooks = createRepository();
    hooks.exec("tar", ["xzf", tarball, "--strip-components=1"]);
    for (const name of [".npmrc", ".pre-commit-hooks.yaml"]) {
      fs.copyFileSync(join(PACKAGE_ROOT, name), hooks.path(name));
    }
    const scripts = { prepare: "echo Building" };
    hooks.write({ "package.json": { ...manifest, scripts, devDependencies: {} } }).commitAll();

    const rev = hooks.git("rev-parse", "HEAD").trim();
    const hook = { id: "jscheck", language_version: "system" };
    const project = createRepository({
      ".pre-commit-config.yaml": { repos: [{ repo: hooks.root, rev, hooks: [hook] }] },
      "a.js": UGLY,
      "notes.txt": "Not  ours",
    });
    await runWithRegistry(registry.serve(project), "pre-commit", "install-hooks");
    expect(project.exec("pre-commit", ["run", "--all-files"]).output).toContain("fixed a.js");
    expect(project.git("status", "--porcelain")).toBe(" M a.js\n");
  });
});

test("a copy that was never built says what to do", () => {
  const project = createRepository({ ".gitignore": "node_modules\n" });
  fs.cpSync(join(PACKAGE_ROOT, "bin"), project.path("bin"), { recursive: true });
  const { status, output } = project.exec(process.execPath, ["bin/jscheck.js"]);
  expect(status).toBe(2);
  expect(output).toMatch(/^error jscheck has not been built.*\n.*"npm ci".*\n$/);
});
