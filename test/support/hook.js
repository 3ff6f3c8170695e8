/** For tests that commit through the hook. */
import { chmodSync, readdirSync } from "node:fs";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { createRepository } from "./project.js";

export const OLD = "export const a = 0;\n";
export const MESSY = "export const a  =  1\n";
export const TIDY = "export const a = 1;\n";

/** Lines that keep a fix at the top of a file apart from an edit at its end. */
export const GAP = "\nexport const b = 2;\n";
export const EDIT = "export const unstaged  =  3\n";

export function createHooked(files = { "a.js": OLD }, script = undefined) {
  return createRepository(files).installHook(script);
}

export function stage(project, files) {
  project.write(files).git("--literal-pathspecs", "add", "--", ...Object.keys(files));
  return project;
}

export function tryCommit(project, args = [], options = {}) {
  return project.exec("git", ["commit", "--quiet", "--message", "Test", ...args], options);
}

/** Returns what the hook printed. */
export function commit(project, args = [], options = {}) {
  const { status, output } = tryCommit(project, args, options);
  expect(status, output).toBe(0);
  return output;
}

export const committed = (project, path = "a.js") =>
  project.git("cat-file", "blob", `HEAD:${path}`);
export const staged = (project, path = "a.js") => project.git("show", `:0:${path}`);
export const statusOf = (project) => project.git("status", "--porcelain");
export const filesIn = (project, folder = ".") =>
  readdirSync(project.path(folder))
    .filter((name) => name !== ".git")
    .sort();

/** Plumbing comes first, as `git status` would mend the stale entries that it looks for. */
export function expectClean(project) {
  expect(project.git("diff-index", "--name-only", "HEAD")).toBe("");
  expect(statusOf(project)).toBe("");
}

export function expectSound(project) {
  expect(project.exec("git", ["fsck", "--strict", "--no-dangling"])).toMatchObject({
    status: 0,
    stdout: "",
  });
}

/** Variables under which `script` runs before each git call. In it, "$git" is the real one. */
export function shimGit(project, script) {
  const real = project.exec("sh", ["-c", "command -v git"]).stdout.trim();
  project.write({ "../shim/git": `#!/bin/sh\ngit='${real}'\n${script}\nexec "$git" "$@"\n` });
  chmodSync(project.path("../shim/git"), 0o755);
  return { PATH: project.path("../shim") + delimiter + project.env.PATH };
}

/** Variables under which the process meets `fault`: see inject-fault.cjs. */
export function injectFault(fault) {
  const preload = fileURLToPath(new URL("inject-fault.cjs", import.meta.url));
  return { NODE_OPTIONS: `--require ${JSON.stringify(preload)}`, FAULT: JSON.stringify(fault) };
}
