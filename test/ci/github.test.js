import { describe, expect, it } from "vitest";
import { readCommands } from "../report/support/job-log.js";
import {
  checkOut,
  CLEAN,
  commitTo,
  createOrigin,
  githubEnvironment,
  MESSY,
  openPullRequest,
  readStepOutputs,
} from "./support/forge.js";
import { startGithub, TOKEN } from "./support/github-api.js";

/** The default checkout of a pull request that writes `files`. */
function checkOutPullRequest(files, { existing, meanwhile } = {}) {
  const origin = createOrigin(existing);
  const head = commitTo(origin, "topic", files);
  meanwhile?.(origin);
  const event = openPullRequest(origin, "topic");
  const checkout = checkOut(origin, "refs/pull/7/merge");
  return { origin, head, checkout, env: githubEnvironment(checkout, "pull_request", event) };
}

const LONG_FILE = Array.from({ length: 10 }, (_, number) => `console.log(${number});\n`).join("");

/** The pull request's messy line is its 11th. In the merge, it is the 13th of a renamed file. */
function checkOutShiftedPullRequest() {
  return checkOutPullRequest(
    { "a.js": LONG_FILE + MESSY },
    {
      existing: { "a.js": LONG_FILE },
      meanwhile(origin) {
        origin.git("switch", "--quiet", "main");
        origin.git("mv", "a.js", "b.js");
        commitTo(origin, "main", { "b.js": `// One\n// Two\n${LONG_FILE}` });
      },
    },
  );
}

describe("jscheck ci on GitHub", () => {
  it("logs the diff, annotates, and writes the summary and the outputs", () => {
    const { checkout, env } = checkOutPullRequest({ "a.js": MESSY, "b.js": CLEAN });
    const { status, stdout } = checkout.jscheck(["ci"], { env });
    expect(status).toBe(1);
    expect(stdout).toContain(CLEAN);
    expect(readCommands(stdout)).toMatchObject([{ name: "error", file: "a.js", line: "1" }]);
    expect(checkout.read("../runner/summary")).toContain("<code>a.js:1</code>");
    expect(readStepOutputs(checkout)).toMatchObject({ checked: "2", errors: "1", fixed: "0" });
    expect(checkout.git("status", "--porcelain")).toBe("");
  });

  it("annotates the pull request's own file and line", () => {
    const { checkout, env } = checkOutShiftedPullRequest();
    const { stdout } = checkout.jscheck(["ci"], { env });
    expect(readCommands(stdout)).toMatchObject([{ file: "a.js", line: "11", endLine: "11" }]);
    expect(stdout).toContain("jscheck --write a.js");
  });

  it("folds the whole of a long diff into the log", () => {
    const lines = Array.from(
      { length: 50 },
      (_, number) => `console.log( "##[debug]${number}" )\n`,
    );
    const { checkout, env } = checkOutPullRequest({ "a.js": lines.join("") });
    const { stdout } = checkout.jscheck(["ci"], { env });
    expect(stdout).toContain('+console.log("##[debug]49");');
    expect(readCommands(stdout).map(({ name }) => name)).toEqual(["group", "endgroup", "error"]);
  });

  it("names a command that fixes exactly these files in the author's clone", () => {
    const { origin, checkout, env } = checkOutPullRequest({ "web/a b.js": MESSY });
    checkout.jscheck(["ci", "--no-semi"], { env, cwd: "web" });
    const [, command] = /```sh\n(.*)\n```/.exec(checkout.read("../runner/summary"));

    origin.git("switch", "--quiet", "topic");
    origin.installHook(command.replace("npx --no -- ", ""), "fix").exec("sh", [".git/hooks/fix"]);
    expect(origin.read("web/a b.js")).toBe(CLEAN.replace(";", ""));
    expect(origin.read("old.js")).toBe(MESSY);
  });

  it("gives a patch that git applies, after which the check passes", () => {
    const { checkout, env } = checkOutPullRequest({
      "é b.js": MESSY.trim(),
      "crlf.js": MESSY.replace("\n", "\r\n"),
      "mark.js": `\ufeff${MESSY}`,
    });
    checkout.jscheck(["ci"], { env });
    expect(checkout.git("status", "--porcelain")).toBe("");
    checkout.git("apply", readStepOutputs(checkout).patch);
    expect(checkout.jscheck(["ci"], { env }).status).toBe(0);
  });

  it("says which fix the patch cannot hold", () => {
    const wide = Buffer.from(`\ufeff${MESSY}`, "utf16le");
    const { checkout, env } = checkOutPullRequest({ "a.js": MESSY, "wide.js": wide });
    expect(checkout.jscheck(["ci"], { env }).stdout).toContain("wide.js: Its fix is not in");
    checkout.git("apply", readStepOutputs(checkout).patch);
    expect(checkout.read("a.js")).toBe(CLEAN);
  });

  it("annotates what --write leaves at the line it had before", () => {
    const { checkout, env } = checkOutPullRequest({ "a.js": `\n\n\n${CLEAN}one = 2;\n` });
    const { stdout } = checkout.jscheck(["ci", "--write"], { env });
    const annotation = readCommands(stdout).at(-1);
    expect(annotation).toMatchObject({ title: "jscheck no-const-assign", line: "5" });
  });

  it("lists the files that --write fixed, and has their patch", () => {
    const { checkout, env } = checkOutPullRequest({ "a.js": MESSY });
    expect(checkout.jscheck(["ci", "--write"], { env }).status).toBe(0);
    const outputs = readStepOutputs(checkout);
    expect(outputs).toMatchObject({ fixed: "1", "fixed-files": '["a.js"]', errors: "0" });
    expect(checkout.read("a.js")).toBe(CLEAN);

    checkout.git("apply", "--reverse", outputs.patch);
    expect(checkout.read("a.js")).toBe(MESSY);
  });

  it("checks only the changed lines with --lines", () => {
    const { checkout, env } = checkOutPullRequest(
      { "a.js": `${MESSY}${LONG_FILE}console.log( one )\n` },
      { existing: { "a.js": MESSY + LONG_FILE } },
    );
    const { stdout } = checkout.jscheck(["ci", "--lines"], { env });
    expect(readCommands(stdout)).toMatchObject([{ file: "a.js", line: "12" }]);
  });

  it.each([[[]], [["--reporter", "json"]], [["--reporter", "pretty"]]])(
    "lets no name or content act as a command, given %j",
    (args) => {
      const name = process.platform === "win32" ? "##[debug]a.js" : "##[debug]\n::debug::a.js";
      const content = `/*\n::add-mask::a\r::debug::b\n*/ "##[debug]c" ;\n`;
      const { checkout, env } = checkOutPullRequest({ [name]: content });
      const { stdout, stderr } = checkout.jscheck(["ci", ...args], { env });
      const commands = [...readCommands(stdout), ...readCommands(stderr)];
      expect(new Set(commands.map(({ file }) => file))).toEqual(new Set([name]));
    },
  );

  it("reports a broken config as an annotation, and in the outputs", () => {
    const { checkout, env } = checkOutPullRequest({ ".jscheckrc.json": { "##[debug]": 1 } });
    const { status, output } = checkout.jscheck(["ci"], { env });
    expect(status).toBe(2);
    expect(readCommands(output)).toMatchObject([{ name: "error", title: "jscheck run-failed" }]);
    expect(readStepOutputs(checkout)["exit-code"]).toBe("2");
  });

  it("splits files and outputs between shards", () => {
    const names = Array.from({ length: 8 }, (_, number) => `src/${number}.js`);
    const { checkout, env } = checkOutPullRequest(
      Object.fromEntries(names.map((name) => [name, "console.log( 1 )\n"])),
    );
    const flagged = ["1/2", "2/2"].map((shard) => {
      const args = ["ci", "--minify", "--shard", shard, "--reporter", "json"];
      return JSON.parse(checkout.jscheck(args, { env }).stdout).files.map(({ path }) => path);
    });
    const outputs = names.map((name) => name.replace(".js", ".min.js"));
    expect(flagged.flat().sort()).toEqual([...names, ...outputs].sort());
    expect(flagged.every((paths) => paths.length > 0)).toBe(true);
  });
});

describe("jscheck ci --suggest", () => {
  async function suggest({ origin, head, checkout, env }, refusals) {
    const patch = origin.git("diff", "main...topic").replace(/^[^@]*/, "");
    const github = await startGithub({ head, files: [{ filename: "a.js", patch }], refusals });
    const variables = { ...env, GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN };
    return { github, ...(await checkout.start(["ci", "--suggest"], { env: variables }).finished) };
  }

  it("suggests at the pull request's own lines", async () => {
    const { github, status } = await suggest(checkOutShiftedPullRequest());
    expect(status).toBe(1);
    expect(github.comments).toMatchObject([
      { path: "a.js", line: 11, body: expect.stringContaining(CLEAN) },
    ]);
  });

  it("keeps its annotations and its result when a fork's token is refused", async () => {
    const request = checkOutPullRequest({ "a.js": MESSY });
    const { status, stdout } = await suggest(request, [{ method: "POST", status: 403 }]);
    expect(status).toBe(1);
    expect(stdout).toContain("pull-requests: write");
    expect(readCommands(stdout)).toMatchObject([{ name: "error", file: "a.js" }]);
  });

  it("says what is missing when there is no token", () => {
    const { checkout, env } = checkOutPullRequest({ "a.js": MESSY });
    const { status, stdout } = checkout.jscheck(["ci", "--suggest"], { env });
    expect(status).toBe(1);
    expect(stdout).toContain("GITHUB_TOKEN");
  });
});
