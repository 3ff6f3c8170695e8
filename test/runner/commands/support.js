import { chmodSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { createHooked, filesIn, stage, staged } from "../../support/hook.js";

const TOOL = `#!/usr/bin/env node\n${readFileSync(new URL("tool.cjs", import.meta.url), "utf8")}`;
export const [STAGED, EDITED] = ["a {}\n", "a {}\nb {}\n"];

export function installTool(project) {
  project.write({ "node_modules/.bin/tool": TOOL });
  chmodSync(project.path("node_modules/.bin/tool"), 0o755);
  return project;
}

export function createProject(commands, files = {}, hook = undefined) {
  const all = { ".gitignore": "node_modules\n", ".jscheckrc": { commands }, ...files };
  return installTool(createHooked(all, hook));
}

/** whole.css is staged whole, and part.css in part. */
export function createStaged(commands, files = {}) {
  const project = createProject(commands, files);
  return stage(project, { "whole.css": STAGED, "part.css": STAGED }).write({ "part.css": EDITED });
}

export function expectUntouched(project) {
  expect([project.read("whole.css"), project.read("part.css")]).toEqual([STAGED, EDITED]);
  expect([staged(project, "whole.css"), staged(project, "part.css")]).toEqual([STAGED, STAGED]);
  expect(filesIn(project)).toEqual([
    ".gitignore",
    ".jscheckrc",
    "node_modules",
    "part.css",
    "whole.css",
  ]);
}

export const callsOf = (project) =>
  project
    .read("../calls")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** A command that runs `script` in a shell, where $real is the work tree and $@ are the files. */
export const shell = (script) => `sh -c 'real="$HOME/project"; ${script}' sh`;

/** What an editor does while the command is running. */
export const save = (path) => `echo saved >> "$real/${path}"`;

/** The content of the copy that a message names. */
export const readKept = (text) => readFileSync(/ (?:is|in) (\/\S+)/.exec(text)[1], "utf8");
