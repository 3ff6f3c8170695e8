import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { quoteForShell } from "../../src/runner/fix-command.ts";
import { findProgram } from "../../src/support/find-program.ts";
import { BIN, createFolder, createRepository, PACKAGE_ROOT } from "../support/project.js";
import { CLEAN } from "../support/samples.js";

const isWindows = process.platform === "win32";

test.skipIf(isWindows).each([
  ["18.20.8", false],
  ["20.18.3", false],
  ["20.19.0", true],
  ["21.7.3", false],
  ["22.11.0", false],
  ["22.12.0", true],
  ["24.0.0", true],
])("Node %s is accepted by the command and by the Action: %s", (version, isAccepted) => {
  const project = createFolder({
    "version.cjs": `Object.defineProperty(process.versions, "node", { value: "${version}" });`,
    output: "",
  });
  const result = project.exec(process.execPath, ["--require", "./version.cjs", BIN, "beautify"]);
  expect(result.status).toBe(isAccepted ? 0 : 2);
  expect(result.stderr).toMatch(isAccepted ? /^$/ : new RegExp(`^error .* is ${version}.\n$`));

  const [step] = parse(fs.readFileSync(join(PACKAGE_ROOT, "action.yml"), "utf8")).runs.steps;
  const script = `node() { echo v${version}; }\n${step.run}`;
  project.exec("bash", ["-c", script], { env: { GITHUB_OUTPUT: "output" } });
  expect(project.read("output")).toBe(isAccepted ? "" : "missing=true\n");
});

test.skipIf(isWindows).each([
  ["where the repository is looked for", "web", "echo --show-object-format"],
  ["at an option that it does not know", ".", "exit 129"],
])("a git that is too old is named %s", (_, cwd, answer) => {
  const project = createRepository({ "web/a.js": CLEAN });
  const script = `#!/bin/sh\nif [ "$1" = --version ]; then echo "git version 2.9.5"; else ${answer}; fi`;
  fs.chmodSync(project.write({ "../tools/git": script }).path("../tools/git"), 0o755);
  const env = { PATH: project.path("../tools") + delimiter + project.env.PATH };
  const { status, output } = project.jscheck([], { cwd, env });
  expect(output).toContain("needs git 2.25 or later, and this is 2.9.5.");
  expect(status).toBe(2);
});

describe.skipIf(isWindows)("the code cache", () => {
  /** Runs a copy of the package as a user with another id than that of its files. */
  function runCopy({ asOwner }) {
    const project = createFolder({ "other.cjs": "process.geteuid = () => 12345;" });
    const filter = (path) => !/code-cache|types|library/.test(path.slice(PACKAGE_ROOT.length));
    for (const name of ["bin", "dist"]) {
      fs.cpSync(join(PACKAGE_ROOT, name), project.path(name), { recursive: true, filter });
    }
    const preload = asOwner ? [] : ["--require", "./other.cjs"];
    const args = [...preload, "bin/jscheck.js", "beautify"];
    expect(project.exec(process.execPath, args, { input: "a=1" }).output).toContain("a = 1");
    return ["dist/.code-cache", "../.cache", "../Library"].filter((path) => project.exists(path));
  }

  test("is kept in the package by its owner", () => {
    expect(runCopy({ asOwner: true })).toEqual(["dist/.code-cache"]);
  });

  test("is kept in no folder of another user, as under sudo", () => {
    expect(runCopy({ asOwner: false })).toEqual([]);
  });
});

describe("on Windows", () => {
  test.each([
    ["src/a.ts", "src/a.ts"],
    ["my file.ts", '"my file.ts"'],
    ["app/[id]/(shop)/it's.tsx", `"app/[id]/(shop)/it's.tsx"`],
    ["@types/a.ts", '"@types/a.ts"'],
    ["format,lint", '"format,lint"'],
    ["routes/$id.tsx", "'routes/$id.tsx'"],
    ["a`b!.js", "'a`b!.js'"],
  ])("the fix command has %s as %s", (word, quoted) => {
    expect(quoteForShell(word, "win32")).toBe(quoted);
    expect(createFolder().exec("sh", ["-c", `printf %s ${quoted}`]).stdout).toBe(word);
  });

  test.skipIf(isWindows)("git is taken from PATH, and never from the working folder", () => {
    const project = createFolder({ "git.exe": "", "tools/git.exe": "" });
    const relative = `${"../".repeat(30)}${project.root}`;
    const Path = [".", "", relative, `"${project.path("tools")}"`].join(";");
    expect(findProgram("git", { Path }, "win32")).toBe(project.path("tools/git.exe"));
    expect(() => findProgram("git", { Path: relative }, "win32")).toThrow("not on PATH");
  });

  test("a saved file waits for a scanner to let go", () => {
    const project = createFolder({
      "a.js": "one( )",
      "out.js": "old",
      "busy.cjs": `const fs = require("node:fs");
        const { renameSync } = fs;
        let refusals = 2;
        Object.defineProperty(process, "platform", { value: "win32" });
        fs.renameSync = (from, to) => {
          if (!to.endsWith("out.js") || refusals-- <= 0) return renameSync(from, to);
          throw Object.assign(new Error("busy"), { code: "EBUSY", syscall: "rename" });
        };`,
    });
    const args = ["--require", "./busy.cjs", BIN, "minify", "a.js", "-o", "out.js"];
    expect(project.exec(process.execPath, args).status).toBe(0);
    expect(project.read("out.js")).toMatch(/^one\(\)/);
  });
});
