import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { workflowText } from "../../src/ci/workflow.ts";
import { PACKAGE_ROOT } from "../support/project.js";

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), "utf8");

/** GitHub's own parser. It is published in a form that only a bundler can load. */
function loadParser() {
  const contents = `
    export { parseWorkflow, NoOperationTraceWriter } from "@actions/workflow-parser";
    export { parseAction } from "@actions/workflow-parser/actions/action-parser";`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: PACKAGE_ROOT },
    bundle: true,
    write: false,
    platform: "node",
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

const { parseAction, parseWorkflow, NoOperationTraceWriter } = loadParser();

function errorsIn(parser, content) {
  const { context } = parser({ name: "file.yml", content }, new NoOperationTraceWriter());
  return context.errors.getErrors().map(({ message }) => message);
}

describe("action.yml", () => {
  const text = read("action.yml");
  const action = parse(text);

  it("is valid, by a parser that notices a mistake", () => {
    expect(errorsIn(parseAction, text)).toEqual([]);
    expect(errorsIn(parseAction, text.replace("shell: bash", "shel: bash"))).not.toEqual([]);
  });

  it("uses exactly the inputs that it declares", () => {
    const used = new Set(text.match(/(?<=\binputs\.)[\w-]+/g));
    expect(used).toEqual(new Set(Object.keys(action.inputs)));
  });

  it("puts no expression into the text of a script", () => {
    expect(action.runs.steps.filter(({ run }) => run?.includes("${{"))).toEqual([]);
  });
});

it("calls other actions by commit, as some organisations require", () => {
  const texts = [
    read("action.yml"),
    ...readdirSync(join(PACKAGE_ROOT, ".github/workflows")).map((name) =>
      read(`.github/workflows/${name}`),
    ),
    ...["npm", "bun"].map((packageManager) =>
      workflowText({ packageManager, defaultBranch: "main" }),
    ),
  ];
  const called = texts.flatMap((text) => text.match(/(?<=\buses: )[^.\s]\S*/g));
  expect(called.filter((name) => !/@[\da-f]{40}$/.test(name))).toEqual([]);
});

it("has a recipe for GitLab that makes the default branch's report too", () => {
  const { rules } = parse(/## GitLab\s+```yaml([^`]+)/.exec(read("docs/ci.md"))[1]).jscheck;
  expect(rules).toContainEqual({ if: "$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH" });
});

describe("workflows", () => {
  it.each(readdirSync(join(PACKAGE_ROOT, ".github/workflows")))("%s is valid", (name) => {
    expect(errorsIn(parseWorkflow, read(`.github/workflows/${name}`))).toEqual([]);
  });

  it.each(["npm", "pnpm", "yarn", "bun"])("init's is valid for %s", (packageManager) => {
    const text = workflowText({ packageManager, defaultBranch: "1.0", folder: "web #2" });
    expect(errorsIn(parseWorkflow, text)).toEqual([]);

    const { on, jobs } = parse(text);
    expect(on.push.branches).toEqual(["1.0"]);
    expect(jobs.jscheck.steps.at(-1)).toEqual({
      run: expect.stringMatching(/ jscheck ci$/),
      "working-directory": "web #2",
    });
  });
});
