import { expect, test } from "vitest";
import {
  commit,
  committed,
  createHooked,
  expectClean,
  MESSY,
  OLD,
  stage,
  staged,
  TIDY,
} from "../support/hook.js";

const THEIRS = "export const a = 2;\n";

/** The branch "side" changes a.js and brings an untidy file. `ours` is what main does meanwhile. */
function createBranches(ours = { "a.js": "export const a = 3;\n" }, script = undefined) {
  const project = createHooked(undefined, script);
  project.git("switch", "--quiet", "--create", "side");
  project.write({ "a.js": THEIRS, "incoming.js": MESSY }).commitAll();
  project.git("switch", "--quiet", "main");
  return project.write(ours).commitAll();
}

function startConflict(project, ...args) {
  expect(project.exec("git", args).output).toContain("CONFLICT");
  return project;
}

const NO_EDITOR = { env: { GIT_EDITOR: "true" } };

test("concluding a merge fixes the resolution, leaves incoming files and keeps both parents", () => {
  const project = stage(startConflict(createBranches(), "merge", "side"), { "a.js": MESSY });
  expect(project.exec("git", ["merge", "--continue"], NO_EDITOR).status).toBe(0);
  expect(committed(project)).toBe(TIDY);
  expect(committed(project, "incoming.js")).toBe(MESSY);
  expect(project.git("rev-parse", "HEAD^2")).toBe(project.git("rev-parse", "side"));
  expectClean(project);
});

test("a merge goes through when the fix makes it equal to HEAD", () => {
  const project = startConflict(
    createBranches({ "a.js": TIDY, "incoming.js": MESSY }),
    "merge",
    "side",
  );
  commit(stage(project, { "a.js": MESSY }));
  expect(committed(project)).toBe(TIDY);
});

test("pre-merge-commit passes incoming files by", () => {
  const project = createBranches({ "b.js": OLD }).installHook(undefined, "pre-merge-commit");
  project.git("merge", "--quiet", "--no-edit", "side");
  expect(committed(project, "incoming.js")).toBe(MESSY);
  expectClean(project);
});

test("pre-merge-commit only checks, as a fix would miss the commit", () => {
  const lines = (first, last) => `${first}\nf();\ng();\nh();\n${last}\n`;
  const project = createHooked({ "a.js": lines("a();", "z();") }).installHook(
    undefined,
    "pre-merge-commit",
  );
  project.git("switch", "--quiet", "--create", "side");
  project.write({ "a.js": lines("a( 1 );", "z();") }).commitAll();
  project.git("switch", "--quiet", "main");
  project.write({ "a.js": lines("a();", "z(2);") }).commitAll();

  const { status, output } = project.exec("git", ["merge", "--no-edit", "side"]);
  expect(status).not.toBe(0);
  expect(output).toContain("pre-merge-commit");
  expect(staged(project)).toBe(lines("a( 1 );", "z(2);"));

  commit(project);
  expect(committed(project)).toBe(lines("a(1);", "z(2);"));
});

test("cherry-pick --continue gets the fix", () => {
  const project = stage(startConflict(createBranches(), "cherry-pick", "side"), { "a.js": MESSY });
  expect(project.exec("git", ["cherry-pick", "--continue"], NO_EDITOR).status).toBe(0);
  expect(committed(project)).toBe(TIDY);
  expectClean(project);
});

test("a commit in the middle of a rebase gets the fix, and the rebase goes on", () => {
  const project = stage(startConflict(createBranches(), "rebase", "side"), { "a.js": MESSY });
  commit(project);
  expect(project.exec("git", ["rebase", "--continue"], NO_EDITOR).status).toBe(0);
  expect(committed(project)).toBe(TIDY);
  expectClean(project);
});

test("unresolved conflicts stop a staged run before it writes anything", () => {
  const project = stage(startConflict(createBranches(), "merge", "side"), { "b.js": MESSY });
  const entries = project.git("ls-files", "--stage");
  const { status, output } = project.jscheck(["--staged", "--write"]);
  expect(status).toBe(2);
  expect(output).toContain("a.js has unresolved conflicts");
  expect(project.git("ls-files", "--stage")).toBe(entries);
  expect(project.read("b.js")).toBe(MESSY);
});

test("commit -a does not get conflict markers past the hook", () => {
  const project = startConflict(createBranches(), "merge", "side");
  const markers = project.read("a.js");
  expect(project.exec("git", ["commit", "-am", "Merge"]).status).toBe(1);
  expect(project.read("a.js")).toBe(markers);
});

test("--since leaves out what changed on the other branch", () => {
  const project = createBranches({ "ours.js": MESSY });
  expect(project.report(["--since", "side"]).files.map(({ path }) => path)).toEqual(["ours.js"]);
});

test("--since works in a hook of git -c, with settings in the environment", () => {
  const project = createBranches({ "ours.js": TIDY }, "jscheck --since side");
  const env = {
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "credential.helper",
    GIT_CONFIG_VALUE_0: "cache",
    GIT_SSH_COMMAND: "ssh -v",
  };
  const args = ["-c", "color.ui=false", "commit", "--quiet", "--allow-empty", "--message", "Test"];
  const { status, output } = project.exec("git", args, { env });
  expect(status, output).toBe(0);
});

test("--since says how to fetch the merge base that a shallow clone lacks", () => {
  const project = createBranches();
  project.git(
    "clone",
    "--quiet",
    "--depth=1",
    "--no-single-branch",
    `file://${project.root}`,
    "../clone",
  );
  const { status, output } = project.at("../clone").jscheck(["--since", "origin/side"]);
  expect(status).toBe(2);
  expect(output).toContain("git fetch --unshallow");
});

test.each(["nowhere", "--output=x"])("--since %s is no commit", (ref) => {
  const { status, output } = createHooked().jscheck([`--since=${ref}`]);
  expect(status).toBe(2);
  expect(output).toContain(`no branch, tag or commit "${ref}"`);
});
