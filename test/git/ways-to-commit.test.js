import { copyFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  createHooked,
  EDIT,
  expectClean,
  expectSound,
  GAP,
  MESSY,
  OLD,
  stage,
  staged,
  statusOf,
  TIDY,
  tryCommit,
} from "../support/hook.js";
import { createRepository } from "../support/project.js";

const WAYS = {
  "a plain commit": [],
  "commit -a": ["-a"],
  "commit PATH": ["a.js"],
};

function expectFixed(project) {
  expect(committed(project)).toBe(TIDY);
  expect(project.read("a.js")).toBe(TIDY);
  expectClean(project);
}

describe("the fix reaches the commit, the index and the file", () => {
  test.each(
    Object.entries({
      ...WAYS,
      "commit -i": ["-i", "a.js"],
      "an amend": ["--amend"],
      "an amend with a path": ["--amend", "a.js"],
    }),
  )("in %s", (_, args) => {
    const project = createHooked().write({ "a.js": MESSY });
    if (args.every((arg) => arg === "--amend")) project.git("add", "a.js");
    commit(project, args);
    expectFixed(project);
  });

  test.each(Object.entries(WAYS))(
    "in %s of a linked work tree, from a hook that changes folder",
    (_, args) => {
      const main = createHooked({ "a.js": OLD, "sub/keep.txt": "" }, "cd sub && jscheck --write");
      main.git("worktree", "add", "--quiet", "../linked");
      const linked = stage(main.at("../linked"), { "a.js": MESSY });
      commit(linked, args);
      expectFixed(linked);
      expectClean(main);
    },
  );

  test.each(Object.entries(WAYS))("in %s of a submodule", (_, args) => {
    const inner = createRepository({ "a.js": OLD });
    const outer = createRepository({ "b.js": OLD });
    outer.git("-c", "protocol.file.allow=always", "submodule", "--quiet", "add", inner.root, "lib");
    const submodule = stage(outer.at("lib").installHook(), { "a.js": MESSY });
    commit(submodule, args);
    expectFixed(submodule);
  });

  test("from a hook that changes folder, where the index has a relative name", () => {
    const project = createHooked({ "a.js": OLD, "sub/keep.txt": "" }, "cd sub && jscheck --write");
    commit(stage(project, { "a.js": MESSY }));
    expectFixed(project);
  });

  test.each(Object.entries(WAYS))("in %s before the first commit", (_, args) => {
    const project = stage(createHooked({}), { "a.js": MESSY });
    commit(project, args);
    expectFixed(project);
  });

  test("in a SHA-256 repository, from its first commit on", () => {
    const project = createRepository({}, ["--object-format=sha256"]).installHook();
    commit(stage(project, { "a.js": MESSY }));
    expectFixed(project);
  });

  test("with the repository kept apart from its work tree", () => {
    const project = createHooked().write({ "../elsewhere/a.js": MESSY });
    const options = {
      cwd: "../elsewhere",
      env: { GIT_DIR: "../project/.git", GIT_WORK_TREE: "." },
    };
    commit(project, ["-a"], options);
    expect(committed(project)).toBe(TIDY);
    expect(project.read("../elsewhere/a.js")).toBe(TIDY);
    expect(project.read("a.js")).toBe(OLD);
  });

  test("in a folder with a line break in its name", () => {
    const main = createHooked();
    main.git("worktree", "add", "--quiet", "--detach", "../two\nlines");
    const project = stage(main.at("../two\nlines"), { "a.js": MESSY });
    commit(project);
    expectFixed(project);
  });
});

test("commit -p takes the chosen hunk, fixed, and leaves the other unstaged", () => {
  const filler = "\n// filler".repeat(8) + GAP;
  const project = createHooked({ "a.js": OLD + filler }).write({ "a.js": MESSY + filler + EDIT });
  commit(project, ["-p"], { input: "y\nn\n" });
  expect(committed(project)).toBe(TIDY + filler);
  expect(project.read("a.js")).toBe(TIDY + filler + EDIT);
  expect(statusOf(project)).toBe(" M a.js\n");
});

test("commit PATH leaves other files' staged and unstaged edits as they were", () => {
  const project = createHooked({ "a.js": OLD, "b.js": OLD });
  stage(project, { "b.js": MESSY }).write({ "a.js": MESSY, "b.js": MESSY + EDIT });
  commit(project, ["a.js"]);
  expect(committed(project)).toBe(TIDY);
  expect(staged(project, "b.js")).toBe(MESSY);
  expect(project.read("b.js")).toBe(MESSY + EDIT);
  expect(statusOf(project)).toBe("MM b.js\n");
});

test.each(Object.entries(WAYS))("%s that a later hook stops can be run again", (_, args) => {
  const project = createHooked().installHook("exit 1", "commit-msg");
  stage(project, { "a.js": MESSY });
  expect(tryCommit(project, args).status).toBe(1);
  expect(project.read("a.js")).toBe(TIDY);

  commit(project.installHook("", "commit-msg"));
  expectFixed(project);
});

test("an amend with nothing staged passes, whatever the last commit holds", () => {
  const project = createHooked({ "a.js": MESSY });
  commit(project, ["--amend"]);
  expect(committed(project)).toBe(MESSY);
});

describe("a caller with an index of its own", () => {
  function createWithOwnIndex() {
    const project = createHooked().write({ "a.js": MESSY });
    const env = { GIT_INDEX_FILE: project.path("../own-index") };
    copyFileSync(project.path(".git/index"), env.GIT_INDEX_FILE);
    project.exec("git", ["add", "a.js"], { env });
    return [project, env];
  }

  test("gets the fix there, and the usual index stays as it was", () => {
    const [project, env] = createWithOwnIndex();
    commit(project, [], { env });
    expect(committed(project)).toBe(TIDY);
    expect(staged(project)).toBe(OLD);
  });

  test("is warned under commit PATH, and no lock is left", () => {
    const [project, env] = createWithOwnIndex();
    expect(commit(project, ["a.js"], { env })).toContain("your own index");
    expect(committed(project)).toBe(TIDY);
    expect(project.exists(".git/index.lock")).toBe(false);
  });
});

describe("a fix that empties the commit", () => {
  test.each(Object.entries(WAYS))("stops %s, and the fix stays", (_, args) => {
    const project = stage(createHooked({ "a.js": TIDY }), { "a.js": MESSY });
    const { status, output } = tryCommit(project, args);
    expect(status).toBe(1);
    expect(output).toContain("--allow-empty");
    expect(project.read("a.js")).toBe(TIDY);
    expect(project.git("rev-list", "--count", "HEAD")).toBe("1\n");
  });

  test("is let through by --allow-empty", () => {
    const project = createHooked({ "a.js": TIDY }, "jscheck --write --allow-empty");
    commit(stage(project, { "a.js": MESSY }));
    expect(project.git("rev-list", "--count", "HEAD")).toBe("2\n");
  });

  test.each([
    ["a deletion", ["rm", "--quiet", "notes.txt"]],
    ["a new mode", ["update-index", "--chmod=+x", "a.js"]],
  ])("is not one when %s remains", (_, args) => {
    const project = stage(createHooked({ "a.js": TIDY, "notes.txt": "" }), { "a.js": MESSY });
    project.git(...args);
    commit(project);
    expect(committed(project)).toBe(TIDY);
    expectSound(project);
  });
});

test("a hook without --write stops the commit, in plain text and without changing anything", () => {
  const project = stage(createHooked(undefined, "jscheck"), { "a.js": MESSY });
  const { status, stderr } = tryCommit(project);
  expect(status).toBe(1);
  expect(stderr).toContain("a.js");
  expect(stderr).not.toContain("\x1b");
  expect([staged(project), project.read("a.js")]).toEqual([MESSY, MESSY]);
});

test("diff.relative hides no staged file from a hook in a subfolder, and the nearest config wins", () => {
  const files = { "a.js": OLD, "web/.prettierrc": { semi: false } };
  const project = createHooked(files, "cd web && jscheck --write");
  project.git("config", "diff.relative", "true");
  commit(stage(project, { "a.js": MESSY, "web/a.js": MESSY }), [], { cwd: "web" });
  expect(committed(project)).toBe(TIDY);
  expect(committed(project, "web/a.js")).toBe("export const a = 1\n");
});
