import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  checkOut,
  commitTo,
  createOrigin,
  githubEnvironment,
  idOf,
  MESSY,
  runCi,
} from "./support/forge.js";

describe("a shallow clone keeps the history that it had", () => {
  /** 30 commits of main, then the branch. The clone has the last 26. */
  function createClone(commitsOnMainSince) {
    const origin = createOrigin();
    const addCommits = (count) =>
      origin.exec("sh", [
        "-c",
        `for n in $(seq ${count}); do git commit -qm $n --allow-empty; done`,
      ]);
    addCommits(30);
    commitTo(origin, "topic", { "new.js": MESSY });
    origin.git("switch", "--quiet", "main");
    addCommits(commitsOnMainSince);
    const checkout = checkOut(origin, "topic");
    checkout.git("fetch", "--quiet", "--depth=26", "origin", "topic");
    checkout.git("update-ref", "refs/remotes/origin/main", "HEAD~1");
    return checkout;
  }

  it.each([0, 5])("when main is %i commits ahead", (count) => {
    const checkout = createClone(count);
    const logs = () => ["HEAD", "origin/main"].map((ref) => checkout.git("rev-list", ref));
    const before = logs();
    expect(runCi(checkout, {}, ["--since=main"]).flagged).toEqual(["new.js"]);
    logs().forEach((log, index) => expect(log.slice(0, before[index].length)).toBe(before[index]));
    checkout.git("fsck");
  });
});

it("asks nobody for a password", async () => {
  const server = createServer((_, response) =>
    response.writeHead(401, { "www-authenticate": "Basic" }).end(),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const checkout = checkOut(createOrigin(), "main");
  checkout.git("remote", "set-url", "origin", `http://127.0.0.1:${server.address().port}/a.git`);

  const { status, output } = await checkout.start(["ci", "--since=other"]).finished;
  expect(output).toContain("terminal prompts disabled");
  expect(status).toBe(2);
});

describe("a partial clone that may not fetch", () => {
  function createClone(files) {
    const origin = createOrigin({ "package.json": { name: "a" }, "a.min.js": "1" });
    const before = idOf(origin);
    origin.write(files).commitAll();
    origin.git("config", "uploadpack.allowFilter", "true");
    origin.git(
      "clone",
      "--quiet",
      "--filter=blob:none",
      pathToFileURL(origin.root).href,
      "../part",
    );
    const checkout = origin.at("../part");
    checkout.git("remote", "set-url", "origin", checkout.path("../gone"));
    return (...args) => runCi(checkout, githubEnvironment(checkout, "push", { before }), args);
  }

  it("checks every file when package.json has changed", () => {
    const { status, flagged } = createClone({ "package.json": { name: "b" } })();
    expect({ status, flagged }).toEqual({ status: 1, flagged: ["old.js"] });
  });

  it("checks whole files for --lines", () => {
    const { status, stdout } = createClone({ "old.js": `${MESSY}export const two = 2;\n` })(
      "--lines",
    );
    expect(stdout).toContain("whole files are checked");
    expect(status).toBe(1);
  });

  it("gives minified sizes without those of the base", () => {
    const { status, report } = createClone({ "a.js": "one();\n", "a.min.js": "2" })("--minify");
    expect([status, report.failures, report.outputs.length]).toEqual([1, [], 1]);
  });
});

it("leaves out the changed files that lie outside a sparse checkout", () => {
  const origin = createOrigin();
  commitTo(origin, "main", { "in/a.js": MESSY, "out/b.js": `${MESSY}// Another\n` });
  origin.git("sparse-checkout", "set", "in");
  expect(runCi(origin, {}, ["--since=HEAD~1"]).flagged).toEqual(["in/a.js"]);
});

describe("a checkout that belongs to another user", () => {
  function createForeign() {
    const origin = createOrigin({ "web/old.js": MESSY });
    const before = idOf(origin);
    const probe = "console.log(process.env.GIT_DIR ?? 'unnamed'); process.exit(1)";
    commitTo(origin, "main", { "web/new.js": MESSY });
    const checkout = checkOut(origin, "main", { isShallow: false });
    checkout.write({
      "../probe.js": probe,
      "../config.json": { commands: { "*.js": `node "${checkout.path("../probe.js")}"` } },
    });
    // Git's own switch for its tests, which spares ours the need to be root.
    const env = githubEnvironment(checkout, "push", { before });
    return { checkout, env: { ...env, GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" } };
  }

  it("is trusted within the job's workspace, by our own calls alone", () => {
    const { checkout, env } = createForeign();
    const args = ["--config", checkout.path("../config.json")];
    const { flagged, report } = runCi(checkout, env, args, { cwd: "web" });
    expect(flagged).toEqual(["web/new.js"]);
    expect(report.commands[0].output).toContain("unnamed");
    expect(checkout.exec("git", ["status"], { env }).stderr).toContain("dubious ownership");
  });

  it("is refused outside it", () => {
    const { checkout, env } = createForeign();
    const elsewhere = { ...env, GITHUB_WORKSPACE: checkout.path("../runner") };
    const { status, report } = runCi(checkout, elsewhere, [], { cwd: "web" });
    expect(report.failures[0].message).toContain("dubious ownership");
    expect(status).toBe(2);
  });
});
