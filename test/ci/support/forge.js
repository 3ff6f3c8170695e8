/** A remote repository, and the checkouts and variables that a CI service would make from it. */
import { pathToFileURL } from "node:url";
import { createRepository } from "../../support/project.js";

export const CLEAN = "export const one = 1;\n";
export const MESSY = "export const   one=1\n";
export const NO_COMMIT = "0".repeat(40);

/** Nothing listens here. It keeps a test that sets up no server away from the real API. */
const CLOSED_PORT = "http://127.0.0.1:1";

/** `old.js` is unformatted from the start, so it shows whether a run looked beyond the change. */
export function createOrigin(files = {}) {
  return createRepository({ "old.js": MESSY, ...files });
}

export function idOf(project, revision = "HEAD") {
  return project.git("rev-parse", revision).trim();
}

/** Commits to a branch, which starts at main if it is new. Returns the commit's id. */
export function commitTo(origin, branch, files) {
  if (origin.exec("git", ["switch", "--quiet", branch]).status !== 0) {
    origin.git("switch", "--quiet", "--create", branch, "main");
  }
  return idOf(origin.write(files).commitAll());
}

/** Makes the trial merge of pull request 7, and returns its event. */
export function openPullRequest(origin, branch, base = idOf(origin, "main")) {
  origin.git("switch", "--quiet", "--detach", "main");
  origin.git("merge", "--quiet", "--no-ff", "--no-edit", branch);
  origin.git("update-ref", "refs/pull/7/merge", "HEAD");
  const head = { sha: idOf(origin, branch) };
  return { pull_request: { number: 7, head, base: { sha: base, ref: "main" } } };
}

/** As actions/checkout does it: one detached commit, no branches and no tags. */
export function checkOut(origin, ref, { isShallow = true, folder = "checkout" } = {}) {
  origin.git("init", "--quiet", "--template=", `../${folder}`);
  const checkout = origin.at(`../${folder}`);
  checkout.git("remote", "add", "origin", pathToFileURL(origin.root).href);
  checkout.git("fetch", "--quiet", "--no-tags", ...(isShallow ? ["--depth=1"] : []), "origin", ref);
  checkout.git("checkout", "--quiet", "--detach", "FETCH_HEAD");
  return checkout;
}

/** The variables of a step in GitHub Actions. The runner's files lie beside the checkout. */
export function githubEnvironment(checkout, event, payload = {}) {
  const runner = checkout.at("../runner");
  runner.write({ "event.json": payload, output: "", summary: "" });
  return {
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_API_URL: CLOSED_PORT,
    GITHUB_REPOSITORY: "owner/name",
    GITHUB_WORKSPACE: checkout.root,
    GITHUB_SHA: idOf(checkout),
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: runner.path("event.json"),
    GITHUB_OUTPUT: runner.path("output"),
    GITHUB_STEP_SUMMARY: runner.path("summary"),
    RUNNER_TEMP: runner.root,
  };
}

export function readStepOutputs(checkout) {
  const lines = checkout.read("../runner/output").split("\n").filter(Boolean);
  return Object.fromEntries(lines.map((line) => line.split(/=(.*)/, 2)));
}

/** Runs `jscheck ci`. `flagged` lists the files with a finding or a fix. */
export function runCi(checkout, env, args = [], options = {}) {
  const reporter = `--reporter=json=${checkout.path("../report.json")}`;
  const result = checkout.jscheck(["ci", reporter, ...args], { env, ...options });
  const report = JSON.parse(checkout.read("../report.json"));
  return { ...result, report, flagged: report.files.map(({ path }) => path) };
}
