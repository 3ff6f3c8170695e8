import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import {
  checkOut,
  commitTo,
  createOrigin,
  githubEnvironment,
  MESSY,
  openPullRequest,
  readStepOutputs,
} from "../ci/support/forge.js";
import { readCommands } from "../report/support/job-log.js";
import { PACKAGE_ROOT } from "../support/project.js";

const action = parse(fs.readFileSync(join(PACKAGE_ROOT, "action.yml"), "utf8"));

/** Tests use no network, so `npm ci` links to our copy of each package that it is asked for. */
const OFFLINE_NPM = `#!/usr/bin/env node
const fs = require("node:fs");
if (process.argv[2] === "config") {
  console.log("http://127.0.0.1:1/");
} else {
  const hasPaths = fs.readFileSync("package-lock.json", "utf8").includes(":1/yargs/-/yargs-");
  if (hasPaths && process.env.REGISTRY_HAS_OTHER_PATHS) process.exit(1);
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync("package.json"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  for (const name of names) {
    fs.mkdirSync(require("node:path").dirname("node_modules/" + name), { recursive: true });
    fs.symlinkSync(process.env.DEPENDENCIES + "/" + name, "node_modules/" + name);
  }
  console.log("npm ci", names.join(" "));
}
`;

/** Runs the steps of action.yml as GitHub's runner would, with a folder for its cache service. */
class Job {
  savedKeys = [];

  constructor(files = { "a.js": MESSY }) {
    const origin = createOrigin({ ".gitignore": "node_modules\n" });
    commitTo(origin, "topic", files);
    this.event = openPullRequest(origin, "topic");
    this.checkout = checkOut(origin, "refs/pull/7/merge");
    this.checkout.write({ "../tools/npm": OFFLINE_NPM });
    fs.chmodSync(this.checkout.path("../tools/npm"), 0o755);
  }

  installJscheck(folder = ".") {
    fs.mkdirSync(this.checkout.path(`${folder}/node_modules`));
    fs.symlinkSync(PACKAGE_ROOT, this.checkout.path(`${folder}/node_modules/jscheck`));
    return this;
  }

  run(inputs = {}, variables = {}) {
    fs.rmSync(this.checkout.path("../runner"), { recursive: true, force: true });
    const env = {
      ...githubEnvironment(this.checkout, "pull_request", this.event),
      GITHUB_ACTION_PATH: PACKAGE_ROOT,
      PATH: this.checkout.path("../tools") + delimiter + this.checkout.env.PATH,
      DEPENDENCIES: join(PACKAGE_ROOT, "node_modules"),
      ...variables,
    };
    const context = { github: { token: "secret" }, inputs: {}, steps: {} };
    const lookUp = (path) => path.split(".").reduce((value, key) => value?.[key], context) ?? "";
    const evaluate = (_, paths) => paths.split(" || ").map(lookUp).find(Boolean) ?? "";
    const expand = (text) => text.replace(/\$\{\{ (.+?) \}\}/g, evaluate);
    const expandAll = (map = {}) =>
      Object.fromEntries(Object.entries(map).map(([name, text]) => [name, expand(text)]));
    for (const [name, input] of Object.entries(action.inputs)) {
      context.inputs[name] = inputs[name] ?? expand(input.default);
    }

    let log = "";
    let status = 0;
    for (const step of action.runs.steps) {
      if (!shouldRun(step.if, status, lookUp)) continue;
      if (step.uses) {
        log += this.#useCache(step.uses, expandAll(step.with));
        continue;
      }
      this.checkout.write({ "../runner/output": "" });
      const options = { env: { ...env, ...expandAll(step.env) } };
      const result = this.checkout.exec(step.shell, ["-eo", "pipefail", "-c", step.run], options);
      context.steps[step.id] = { outputs: readStepOutputs(this.checkout) };
      log += result.output;
      status ||= result.status;
    }
    const outputs = Object.entries(action.outputs).map(([name, { value }]) => [
      name,
      expand(value),
    ]);
    return { status, log, outputs: Object.fromEntries(outputs) };
  }

  #useCache(name, { path, key, "restore-keys": prefix = key }) {
    const copy = (from, to) => fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true });
    if (name.startsWith("actions/cache/save@")) {
      expect(this.savedKeys).not.toContain(key);
      this.savedKeys.push(key);
      copy(path, this.checkout.path(`../cache/${key}`));
      return "";
    }
    expect(name).toMatch(/^actions\/cache\/restore@/);
    const found = this.savedKeys.findLast((saved) => saved.startsWith(prefix));
    if (!found) return "";
    copy(this.checkout.path(`../cache/${found}`), path);
    return `Restored ${found}\n`;
  }
}

function shouldRun(condition, status, lookUp) {
  if (condition === undefined) return status === 0;
  const [, always, path, operator, value] = /^(always\(\) && )?(\S+) ([=!]=) '(.*)'$/.exec(
    condition,
  );
  return (always || status === 0) && (lookUp(path) === value) === (operator === "==");
}

// On Windows, links need a privilege and `bash` may be WSL's. The Action's own workflow runs there.
describe.skipIf(process.platform === "win32")("the Action", () => {
  it("runs the project's own jscheck, and keeps the results of a failed run", () => {
    const job = new Job().installJscheck();
    const { status, log, outputs } = job.run();
    expect(status).toBe(1);
    expect(log).not.toContain("npm ci");
    expect(readCommands(log)).toMatchObject([{ name: "error", file: "a.js" }]);
    expect(outputs).toMatchObject({ "exit-code": "1", checked: "1", errors: "1", sarif: "" });
    job.checkout.git("apply", "--check", outputs.patch);

    const [key] = job.savedKeys;
    expect(fs.readdirSync(job.checkout.path(`../cache/${key}`))).not.toEqual([]);
    expect(job.run().log).toContain(`Restored ${key}`);
  });

  it("builds itself once, outside the checkout, when the package of that name is another", () => {
    const job = new Job({ "a.js": MESSY, "package.json": { devDependencies: { jscheck: "*" } } });
    job.checkout.write({ "node_modules/jscheck/package.json": { name: "jscheck" } });
    const [first, second] = [job.run(), job.run()];
    expect(first.log).toContain("npm ci");
    expect(/npm ci.*/.exec(first.log)[0]).not.toMatch(
      / (typescript|prettier|vitest|pnpm|@codemirror)/,
    );
    const saved = fs.readdirSync(job.checkout.path(`../cache/${job.savedKeys[0]}`));
    expect(saved).toEqual([".built", "bin", "dist", "package.json"]);
    expect(second.log).not.toContain("npm ci");
    for (const { status, log } of [first, second]) {
      expect(readCommands(log)).toMatchObject([
        { name: "warning", message: expect.stringContaining("install the packages") },
        { name: "error", file: "a.js" },
        // A change of jscheck's version can affect any file.
        { name: "error", file: "old.js" },
      ]);
      expect(status).toBe(1);
    }
    expect(job.checkout.git("status", "--porcelain")).toBe("");
  });

  it("builds itself from a registry that keeps its tarballs elsewhere", () => {
    const { outputs } = new Job().run({}, { REGISTRY_HAS_OTHER_PATHS: "1" });
    expect(outputs).toMatchObject({ "exit-code": "1", checked: "1" });
  });

  it("passes its inputs on as text", () => {
    const odd = "$(touch ran); -x.js";
    const job = new Job({ [`web/${odd}`]: MESSY, "web/b.js": MESSY, "web/c.js": MESSY });
    const { status, outputs } = job.installJscheck("web").run({
      "working-directory": "web",
      paths: `${odd}\nb.js\n`,
      since: "origin/main",
      shard: "1/1",
      write: "true",
      sarif: "true",
    });
    expect(status).toBe(0);
    expect(JSON.parse(outputs["fixed-files"])).toEqual([`web/${odd}`, "web/b.js"]);
    expect(JSON.parse(fs.readFileSync(outputs.sarif, "utf8")).version).toBe("2.1.0");
    expect(job.checkout.exists("ran") || job.checkout.exists("web/ran")).toBe(false);
  });

  it.each([
    [{ all: "yes" }, 'The input "all" must be true or false, not "yes".'],
    [{ "working-directory": "x" }, 'The working-directory "x" is not a folder of the checkout.'],
  ])("refuses %j", (inputs, message) => {
    const { status, log, outputs } = new Job().installJscheck().run(inputs);
    expect([status, outputs["exit-code"]]).toEqual([2, "2"]);
    expect(readCommands(log)).toMatchObject([{ name: "error", message }]);
  });

  it("has an exit code when jscheck refuses its arguments", () => {
    const { status, outputs } = new Job().installJscheck().run({}, { JSCHECK_JOBS: "many" });
    expect([status, outputs["exit-code"]]).toEqual([2, "2"]);
  });
});
