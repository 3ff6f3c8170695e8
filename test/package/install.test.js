import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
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

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path);
}

/** Packs a copy, since packing rebuilds dist/, which the other tests are running. */
function pack(project) {
  const copy = project.at("../copy");
  const isSource = (name) => !["node_modules", "dist", "bench", ".git"].includes(name);
  for (const name of fs.readdirSync(PACKAGE_ROOT).filter(isSource)) {
    fs.cpSync(join(PACKAGE_ROOT, name), copy.path(name), { recursive: true });
  }
  link(join(PACKAGE_ROOT, "node_modules"), copy.path("node_modules"));
  const { status, output } = copy.exec("npm", ["pack", "--offline", "--no-update-notifier"]);
  expect(status, output).toBe(0);
  return copy.path(`${manifest.name}-${manifest.version}.tgz`);
}

/** What `npm install` does, without a registry: only the declared dependencies are in reach. */
function install(project, tarball) {
  const cwd = "node_modules/jscheck";
  fs.mkdirSync(project.path(cwd), { recursive: true });
  project.exec("tar", ["xzf", tarball, "--strip-components=1"], { cwd });
  for (const name of [...Object.keys(manifest.dependencies), "husky", "typescript"]) {
    link(join(PACKAGE_ROOT, "node_modules", name), project.path(`node_modules/${name}`));
  }
  link(`../jscheck/${manifest.bin.jscheck}`, project.path("node_modules/.bin/jscheck"));
}

test.skipIf(process.platform === "win32")("the packed package serves a project", () => {
  const project = createRepository({ ".gitignore": "node_modules\n" });
  install(project, pack(project));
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

test("a copy that was never built says what to do", () => {
  const project = createRepository({ ".gitignore": "node_modules\n" });
  fs.cpSync(join(PACKAGE_ROOT, "bin"), project.path("bin"), { recursive: true });
  const { status, output } = project.exec(process.execPath, ["bin/jscheck.js"]);
  expect(status).toBe(2);
  expect(output).toMatch(/^error jscheck has not been built.*\n.*"npm ci".*\n$/);
});
