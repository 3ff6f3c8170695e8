import { rmSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  checkOut,
  CLEAN,
  commitTo,
  createOrigin,
  githubEnvironment,
  idOf,
  MESSY,
  NO_COMMIT,
  openPullRequest,
  runCi,
} from "./support/forge.js";

/** A branch of two commits, and a main that has moved on since with a messy file of its own. */
function createBranch() {
  const origin = createOrigin();
  const fork = idOf(origin);
  const first = commitTo(origin, "topic", { "first.js": MESSY });
  const second = commitTo(origin, "topic", { "second.js": MESSY });
  commitTo(origin, "main", { "theirs.js": MESSY });
  return { origin, fork, first, second };
}

const BRANCH_FILES = ["first.js", "second.js"];
const BRANCH_AND_OLD = ["first.js", "old.js", "second.js"];

function runOnGithub(checkout, event, payload, args) {
  return runCi(checkout, githubEnvironment(checkout, event, payload), args);
}

const isShallow = (checkout) => checkout.git("rev-parse", "--is-shallow-repository") === "true\n";

describe("a pull request", () => {
  it("is compared with the merge's first parent, not the event's stale base", () => {
    const { origin, fork } = createBranch();
    const event = openPullRequest(origin, "topic", fork);
    const checkout = checkOut(origin, "refs/pull/7/merge");
    const { status, flagged, report } = runOnGithub(checkout, "pull_request", event);
    expect({ status, flagged }).toEqual({ status: 1, flagged: BRANCH_FILES });
    expect(report.selection.base).toBe(idOf(origin, "main"));
    expect(checkout.exec("git", ["cat-file", "-e", fork]).status).not.toBe(0);
  });

  it("is compared with the merge base when its head is checked out, however far back", () => {
    const { origin } = createBranch();
    origin.git("switch", "--quiet", "topic");
    origin.git("merge", "--quiet", "--no-edit", "main");
    for (let count = 0; count < 20; count++) origin.git("commit", "--allow-empty", "-qm", "More");
    commitTo(origin, "main", { "later.js": MESSY });
    const event = openPullRequest(origin, "topic");
    const { flagged } = runOnGithub(checkOut(origin, "topic"), "pull_request", event);
    expect(flagged).toEqual(BRANCH_FILES);
  });

  it("does not take a head that merges main for the trial merge", () => {
    const { origin } = createBranch();
    origin.git("switch", "--quiet", "topic");
    origin.git("merge", "--quiet", "--no-edit", "main");
    const event = openPullRequest(origin, "topic");
    const { flagged } = runOnGithub(checkOut(origin, "topic"), "pull_request", event);
    expect(flagged).toEqual(BRANCH_FILES);
  });

  it("is still checked when it has been merged since", () => {
    const { origin } = createBranch();
    const event = openPullRequest(origin, "topic");
    origin.git("branch", "--force", "main", "HEAD");
    const { flagged } = runOnGithub(checkOut(origin, "topic"), "pull_request", event);
    expect(flagged).toEqual(BRANCH_FILES);
  });

  it("finds the merge base after an earlier step has made a commit", () => {
    const { origin } = createBranch();
    const event = openPullRequest(origin, "topic");
    const checkout = checkOut(origin, "topic").write({ "generated.js": CLEAN }).commitAll();
    expect(runOnGithub(checkout, "pull_request", event).flagged).toEqual(BRANCH_FILES);
  });

  it("does not pass on a checkout that lacks its code", () => {
    const origin = createOrigin({ "old.js": CLEAN });
    commitTo(origin, "topic", { "new.js": MESSY });
    const event = openPullRequest(origin, "topic");
    const { status, report } = runOnGithub(checkOut(origin, "main"), "pull_request_target", event);
    expect(status).toBe(2);
    expect(report.failures[0].hint).toContain("pull_request instead");
  });

  it("does not take the target's latest commits for its own", () => {
    const { origin, fork } = createBranch();
    const event = openPullRequest(origin, "topic", fork);
    const checkout = checkOut(origin, "main");
    const env = githubEnvironment(checkout, "pull_request", event);
    const { report } = runCi(checkout, { ...env, GITHUB_SHA: idOf(origin, "refs/pull/7/merge") });
    expect(report.selection.kind).toBe("all");
  });

  it("leaves a full clone full", () => {
    const { origin } = createBranch();
    const event = openPullRequest(origin, "topic");
    const checkout = checkOut(origin, "topic", { isShallow: false });
    expect(runOnGithub(checkout, "pull_request", event).flagged).toEqual(BRANCH_FILES);
    expect(isShallow(checkout)).toBe(false);
  });

  it("needs no remote when the commits are there", () => {
    const { origin } = createBranch();
    const event = openPullRequest(origin, "topic");
    const checkout = checkOut(origin, "refs/pull/7/merge", { isShallow: false });
    checkout.git("remote", "remove", "origin");
    expect(runOnGithub(checkout, "pull_request", event).flagged).toEqual(BRANCH_FILES);
  });

  it("fetches with the git settings that the job has in its variables", () => {
    const { origin } = createBranch();
    const event = openPullRequest(origin, "topic");
    const checkout = checkOut(origin, "refs/pull/7/merge");
    const env = {
      ...githubEnvironment(checkout, "pull_request", event),
      GIT_CONFIG_COUNT: "1",
      GIT_CONFIG_KEY_0: "remote.origin.url",
      GIT_CONFIG_VALUE_0: checkout.git("remote", "get-url", "origin").trim(),
    };
    checkout.git("remote", "remove", "origin");
    expect(runCi(checkout, env).flagged).toEqual(BRANCH_FILES);
  });
});

describe("a push", () => {
  const push = (fields) => ({
    ref: "refs/heads/topic",
    repository: { default_branch: "main" },
    ...fields,
  });

  it("is compared with the commit before it", () => {
    const { origin, first } = createBranch();
    const { flagged } = runOnGithub(checkOut(origin, "topic"), "push", push({ before: first }));
    expect(flagged).toEqual(["second.js"]);
  });

  it.each([
    ["a new branch", { before: NO_COMMIT, created: true }],
    ["a force push whose earlier commit is gone", { before: "1".repeat(40), forced: true }],
  ])("of %s is compared with the default branch", (_, fields) => {
    const checkout = checkOut(createBranch().origin, "topic");
    expect(runOnGithub(checkout, "push", push(fields)).flagged).toEqual(BRANCH_FILES);
  });

  describe("after a rebase", () => {
    function rebase() {
      const { origin, second } = createBranch();
      origin.git("tag", "old-tip", second);
      origin.git("rebase", "--quiet", "main", "topic");
      return { checkout: checkOut(origin, "topic"), before: second };
    }

    it("has the branch's own files, and not those that main gained", () => {
      const { checkout, before } = rebase();
      const { flagged } = runOnGithub(checkout, "push", push({ before, forced: true }));
      expect(flagged).toEqual(BRANCH_FILES);
    });

    it("on GitLab too, which does not say that the push was forced", () => {
      const { checkout, before } = rebase();
      const env = { GITLAB_CI: "true", CI_PIPELINE_SOURCE: "push", CI_DEFAULT_BRANCH: "main" };
      const { flagged } = runCi(checkout, { ...env, CI_COMMIT_BEFORE_SHA: before });
      expect(flagged).toEqual(BRANCH_FILES);
    });

    it("of the default branch, has all that follows the last commit kept", () => {
      const { checkout, before } = rebase();
      const event = push({ before, forced: true, repository: { default_branch: "topic" } });
      expect(runOnGithub(checkout, "push", event).flagged).toEqual([...BRANCH_FILES, "theirs.js"]);
    });
  });

  it("that deletes a branch has nothing to check", () => {
    const checkout = checkOut(createOrigin(), "main");
    const { status, report } = runOnGithub(checkout, "push", push({ deleted: true }));
    expect([status, report.summary.checked]).toEqual([0, 0]);
  });
});

it("compares a merge group with its base", () => {
  const { origin, first } = createBranch();
  const payload = { merge_group: { base_sha: first } };
  const { flagged } = runOnGithub(checkOut(origin, "topic"), "merge_group", payload);
  expect(flagged).toEqual(["second.js"]);
});

describe("without a base, everything is checked", () => {
  const request = { pull_request: { number: 7, head: { sha: "1".repeat(40) } } };
  const firstPush = { ref: "refs/heads/topic", repository: { default_branch: "topic" } };

  it.each([
    ["schedule", {}, "The schedule event has no base commit"],
    ["push", { ...firstPush, before: NO_COMMIT }, "no earlier commit"],
    ["push", { ...firstPush, before: "1".repeat(40) }, "Cannot fetch 1111"],
    ["pull_request_target", request, "does not hold the pull request's code"],
    ["pull_request", "{ not JSON", "readable event"],
  ])("%s, %j", (event, payload, reason) => {
    const checkout = checkOut(createBranch().origin, "topic");
    const { status, flagged, stdout } = runOnGithub(checkout, event, payload);
    expect({ status, flagged }).toEqual({ status: 1, flagged: BRANCH_AND_OLD });
    expect(stdout).toContain(reason);
  });

  it("every line of it, even with --lines", () => {
    const { flagged } = runOnGithub(createOrigin(), "schedule", {}, ["--lines"]);
    expect(flagged).toEqual(["old.js"]);
  });

  it("a checkout that was downloaded without git", () => {
    const checkout = checkOut(createOrigin(), "main");
    const env = githubEnvironment(checkout, "push", { before: "1".repeat(40) });
    rmSync(checkout.path(".git"), { recursive: true });
    expect(runCi(checkout, env).flagged).toEqual(["old.js"]);
  });

  it("a CI service that jscheck does not know", () => {
    const { flagged, stdout } = runCi(createOrigin(), { CI: "true" });
    expect(flagged).toEqual(["old.js"]);
    expect(stdout).toContain("--since");
  });
});

describe("--since", () => {
  it.each([
    ["origin/main", BRANCH_FILES],
    ["main", BRANCH_FILES],
    ["HEAD~1", ["second.js"]],
  ])("fetches what %s needs", (ref, files) => {
    const checkout = checkOut(createBranch().origin, "topic");
    expect(runOnGithub(checkout, "schedule", {}, [`--since=${ref}`]).flagged).toEqual(files);
  });

  it.each(["nowhere", "main:written", "--all"])("fails the run for %s", (ref) => {
    const checkout = checkOut(createOrigin(), "main");
    const { status, report } = runOnGithub(checkout, "schedule", {}, [`--since=${ref}`]);
    expect(status).toBe(2);
    expect(report.failures[0].message).toContain(ref);
    expect(checkout.git("for-each-ref", "refs/heads")).toBe("");
  });
});

describe("a change to a config file", () => {
  const lockfile = (jscheck, other) => ({
    packages: {
      "": { devDependencies: { jscheck: "*", other } },
      "node_modules/jscheck": { version: jscheck },
      "node_modules/other": { version: other },
    },
  });
  const existing = {
    "package-lock.json": lockfile("1.0.0", "1.0.0"),
    "web/prettier.config.cjs": 'module.exports = require("../style/index.cjs");\n',
    "style/index.cjs": 'module.exports = require("./base");\n',
    "style/base.json": {},
    "web/old.js": MESSY,
    "web/package.json": { name: "web" },
    ".prettierignore": "docs\n",
  };

  function runWith(files, args, options) {
    const origin = createOrigin(existing);
    const before = idOf(origin);
    commitTo(origin, "main", files);
    return runCi(origin, githubEnvironment(origin, "push", { before }), args, options);
  }

  it.each([
    [{ ".editorconfig": "root = true\n" }, ["old.js", "web/old.js"]],
    [{ "web/.prettierrc.json": {} }, ["web/old.js"]],
    [{ "web/package.json": { name: "web", jscheck: {} } }, ["web/old.js"]],
    [{ ".prettierignore": "" }, ["old.js", "web/old.js"]],
    [{ "style/base.json": { tabWidth: 2 } }, ["web/old.js"]],
    [{ "package-lock.json": lockfile("1.1.0", "1.0.0") }, ["old.js", "web/old.js"]],
  ])("%j brings in the files that it governs", (files, expected) => {
    const { flagged, stdout } = runWith(files);
    expect(flagged).toEqual(expected);
    expect(stdout).toContain(`${Object.keys(files)[0]} changed`);
  });

  it("brings in nothing when it cannot affect other files", () => {
    const { status } = runWith({
      "web/package.json": { name: "web", version: "2.0.0" },
      "package-lock.json": lockfile("1.0.0", "2.0.0"),
      ".prettierignore": "docs\nout\n",
    });
    expect(status).toBe(0);
  });

  it("stays within the folder that the command runs in", () => {
    const files = { ".editorconfig": "root = true\n", "new.js": MESSY };
    expect(runWith(files, [], { cwd: "web" }).flagged).toEqual(["web/old.js"]);
  });

  it("stays within the paths given", () => {
    const files = { ".editorconfig": "root = true\n", "new.js": MESSY };
    expect(runWith(files, ["web"]).flagged).toEqual(["web/old.js"]);
  });
});

describe("GitLab", () => {
  const gitlab = (checkout, variables) => ({
    CI: "true",
    GITLAB_CI: "true",
    CI_PROJECT_DIR: checkout.root,
    CI_COMMIT_SHA: idOf(checkout),
    CI_DEFAULT_BRANCH: "main",
    ...variables,
  });

  it("checks a merge request, and writes the Code Quality report", () => {
    const { origin, fork } = createBranch();
    const checkout = checkOut(origin, "topic");
    const { status } = runCi(checkout, gitlab(checkout, { CI_MERGE_REQUEST_DIFF_BASE_SHA: fork }));
    const issues = JSON.parse(checkout.read("gl-code-quality-report.json"));
    expect(status).toBe(1);
    expect(issues.map(({ location }) => location.path)).toEqual(BRANCH_FILES);
  });

  it("leaves the target's own changes out of a merged result", () => {
    const { origin, fork, second } = createBranch();
    openPullRequest(origin, "topic");
    const checkout = checkOut(origin, "refs/pull/7/merge");
    const env = gitlab(checkout, {
      CI_MERGE_REQUEST_DIFF_BASE_SHA: fork,
      CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: second,
    });
    expect(runCi(checkout, env).flagged).toEqual(BRANCH_FILES);
  });

  it("checks a push", () => {
    const { origin, second } = createBranch();
    commitTo(origin, "topic", { "third.js": CLEAN });
    const checkout = checkOut(origin, "topic");
    const env = gitlab(checkout, { CI_PIPELINE_SOURCE: "push", CI_COMMIT_BEFORE_SHA: second });
    const { status, report } = runCi(checkout, env);
    expect([status, report.summary.checked]).toEqual([0, 1]);
    // A merge request's widget needs the target branch's report, even an empty one.
    expect(JSON.parse(checkout.read("gl-code-quality-report.json"))).toEqual([]);
  });
});
