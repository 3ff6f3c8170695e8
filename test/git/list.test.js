import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { listAll, listChanged } from "../../src/git/list.ts";
import { blobIdOf } from "../../src/git/objects.ts";
import { findRepository } from "../../src/git/repository.ts";
import { createFolder, createRepository } from "../support/project.js";

const open = (project, env = {}) => findRepository(project.root, { ...project.env, ...env });

/** Each path with whether its blob is known. */
async function list(project, listing, ...args) {
  const files = await listing(await open(project), ...args);
  for (const { path, blob } of files.filter(({ blob }) => blob)) {
    expect(blob).toBe(blobIdOf(project.readBytes(path)));
  }
  return Object.fromEntries(files.map(({ path, blob }) => [path, blob !== undefined]));
}

const filesNamed = (...names) => Object.fromEntries(names.map((name) => [name, `${name}\n`]));

describe("listAll", () => {
  test("gives a blob only where the file is sure to hold it", async () => {
    const project = createRepository(
      filesNamed("same", "edited", "deleted", "assumed", "skipped", "sparse"),
    );
    project.git("update-index", "--assume-unchanged", "assumed");
    project.git("update-index", "--skip-worktree", "skipped", "sparse");
    project.write({
      edited: "EDITED\n",
      assumed: "x",
      skipped: "x",
      untracked: "",
      intended: "x",
      "node_modules/a": "",
    });
    project.git("add", "-N", "intended");
    for (const name of ["deleted", "sparse"]) fs.rmSync(project.path(name));
    fs.symlinkSync("same", project.path("link"));
    expect(await list(project, listAll)).toEqual({
      same: true,
      edited: false,
      assumed: false,
      skipped: false,
      untracked: false,
      intended: false,
    });
  });

  test("takes the paths that narrow it literally", async () => {
    const project = createRepository(filesNamed("[ab]/x", "a/x"));
    expect(await list(project, listAll, ["[ab]"])).toEqual({ "[ab]/x": true });
  });
});

test("listChanged passes by files that were only touched, CRLF ones too", async () => {
  const project = createRepository({
    ...filesNamed("touched", "converted", "edited", "deleted"),
    crlf: "a\r\n",
  });
  project.git("config", "core.autocrlf", "true");
  project.write({ converted: "converted\r\n", edited: "x", untracked: "" });
  for (const name of ["touched", "crlf"]) fs.utimesSync(project.path(name), 1, 1);
  fs.rmSync(project.path("deleted"));
  expect(await list(project, listChanged)).toEqual({ edited: false, untracked: false });
});

describe("findRepository", () => {
  test("finds none in a plain folder, with or without git installed", async () => {
    const folder = createFolder();
    expect(await open(folder)).toBeUndefined();
    expect(await open(folder, { PATH: "" })).toBeUndefined();
  });

  test("says so when a repository needs a git that is not installed", async () => {
    await expect(open(createRepository(), { PATH: "" })).rejects.toThrow("Cannot start git");
  });

  test("passes on git's reason for a broken repository", async () => {
    const project = createRepository().write({ ".git/config": "[broken" });
    await expect(open(project)).rejects.toThrow("bad config");
  });

  test("does not take an index of the caller's own for a hook", async () => {
    const repository = await open(createRepository(), { GIT_INDEX_FILE: "own" });
    expect(repository.hook).toBeUndefined();
  });
});
