import { chmodSync, cpSync, readdirSync, rmSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  createHooked,
  EDIT,
  expectSound,
  filesIn,
  GAP,
  injectFault,
  MESSY,
  OLD,
  shimGit,
  stage,
  staged,
  TIDY,
  tryCommit,
} from "../../support/hook.js";

const WRITE = ["--staged", "--write", "--only", "format"];
const BEFORE = { disk: [MESSY, MESSY + GAP + EDIT], index: [MESSY, MESSY + GAP] };
const AFTER = { disk: [TIDY, TIDY + GAP + EDIT], index: [TIDY, TIDY + GAP] };

/** a.js is staged whole, and b.js in part. */
function createStaged() {
  const project = stage(createHooked(), { "a.js": MESSY, "b.js": MESSY + GAP });
  return project.write({ "b.js": MESSY + GAP + EDIT });
}

function stateOf(project) {
  const paths = ["a.js", "b.js"];
  return {
    disk: paths.map((path) => project.read(path)),
    index: paths.map((path) => staged(project, path)),
  };
}

function expectNothingLeftOver(project) {
  expect(filesIn(project)).toEqual(["a.js", "b.js"]);
  expect(
    readdirSync(project.path(".git/jscheck")).filter((name) => name !== "undo.journal"),
  ).toEqual([]);
}

/** Calls `check` after a run that got `signal` at the first step, then at the second, and so on. */
function interruptEachStep(original, args, signal, check) {
  const step =
    "^(writeFileSync \\d|renameSync .*/project/|rmSync .*/lock-|spawn .* (apply|--refresh))";
  cpSync(original.root, original.path("../pristine"), { recursive: true });
  for (let nth = 1; ; nth++) {
    rmSync(original.root, { recursive: true });
    cpSync(original.path("../pristine"), original.root, { recursive: true });
    if (original.jscheck(args, { env: injectFault({ step, nth, signal }) }).signal !== signal)
      return nth - 1;
    check(original, `step ${nth}`);
  }
}

describe("a run that is interrupted at any step of writing", () => {
  test("by SIGKILL leaves each file whole, and the next run finishes the job", () => {
    const steps = interruptEachStep(createStaged(), WRITE, "SIGKILL", (project, step) => {
      const { disk, index } = stateOf(project);
      disk.forEach((text, file) =>
        expect([BEFORE.disk[file], AFTER.disk[file]], step).toContain(text),
      );
      expect([BEFORE.index, AFTER.index], step).toContainEqual(index);
      expectSound(project);

      commit(project);
      expect(stateOf(project), step).toEqual(AFTER);
      expectNothingLeftOver(project);
    });
    expect(steps).toBeGreaterThanOrEqual(10);
  });

  test("by SIGINT first finishes writing", () => {
    const steps = interruptEachStep(createStaged(), WRITE, "SIGINT", (project, step) => {
      expect(stateOf(project), step).toEqual(AFTER);
      expectNothingLeftOver(project);
    });
    expect(steps).toBeGreaterThanOrEqual(10);
  });
});

test("a write that was killed halfway can be undone", () => {
  const project = createStaged();
  project.jscheck(WRITE, { env: injectFault({ step: "renameSync .*/b.js", signal: "SIGKILL" }) });
  expect(project.read("a.js")).toBe(TIDY);
  expect(project.jscheck(["undo"]).status).toBe(0);
  expect(stateOf(project)).toEqual(BEFORE);
  expectNothingLeftOver(project);
});

test("an undo that was killed halfway can be run again", () => {
  const project = createStaged();
  project.jscheck(WRITE);
  const env = injectFault({ step: "renameSync .*/b.js", signal: "SIGKILL" });
  expect(project.jscheck(["undo"], { env }).signal).toBe("SIGKILL");
  expect(project.jscheck(["undo"]).status).toBe(0);
  expect(stateOf(project)).toEqual(BEFORE);
  expectNothingLeftOver(project);
});

test("an entry's flag that a kill has dropped is back after the next run", () => {
  const project = createStaged();
  project.git("update-index", "--skip-worktree", "b.js");
  project.jscheck(WRITE, { env: injectFault({ step: "--skip-worktree", signal: "SIGKILL" }) });
  expect(project.git("ls-files", "-v", "b.js")).toBe("H b.js\n");
  project.jscheck(["--staged"]);
  expect(project.git("ls-files", "-v", "b.js")).toBe("S b.js\n");
});

describe("a write that fails", () => {
  test("for one file leaves that file and its entry, and the others are fixed", () => {
    const project = createStaged();
    const env = injectFault({ step: "renameSync .*/a.js", code: "ENOSPC" });
    const { status, output } = project.jscheck(WRITE, { env });
    expect(status).toBe(2);
    expect(output).toContain("no space left on device");
    expect(stateOf(project)).toEqual({
      disk: [MESSY, AFTER.disk[1]],
      index: [MESSY, AFTER.index[1]],
    });
    expectNothingLeftOver(project);
  });

  test("for the journal changes nothing", () => {
    const project = createStaged();
    const env = injectFault({ step: "renameSync .*journal", code: "ENOSPC" });
    const { status, output } = project.jscheck(WRITE, { env });
    expect(status).toBe(2);
    expect(output).toContain("Cannot write the journal");
    expect(stateOf(project)).toEqual(BEFORE);
    expectNothingLeftOver(project);
  });

  test("in git puts the files back", () => {
    const project = createStaged();
    const env = shimGit(
      project,
      'case "$*" in *apply*) echo "fatal: disk full" >&2; exit 128; esac',
    );
    const { status, output } = project.jscheck(WRITE, { env });
    expect(status).toBe(2);
    expect(output).toContain("disk full");
    expect(stateOf(project)).toEqual(BEFORE);
  });

  test.skipIf(process.getuid?.() === 0)("for a read-only file says so", () => {
    const project = createStaged();
    chmodSync(project.path("a.js"), 0o444);
    expect(project.jscheck(WRITE).output).toContain("permission denied");
    expect(project.read("a.js")).toBe(MESSY);
  });
});

describe("the index lock", () => {
  test("when it stays, stops the commit with nothing changed, and is not deleted", () => {
    const project = createStaged().installHook("touch .git/index.lock; jscheck --write");
    const { status, output } = tryCommit(project);
    expect(status).toBe(1);
    expect(output).toContain("index.lock");
    expect(stateOf(project)).toEqual(BEFORE);
    expect(project.exists(".git/index.lock")).toBe(true);
  });

  test("when it comes at the last moment and soon goes, is waited for", () => {
    const project = createStaged();
    const script = `case "$*" in *apply*) if mkdir ../once 2>/dev/null; then
      touch .git/index.lock; "$git" "$@"; status=$?; rm .git/index.lock; exit $status
    fi; esac`;
    expect(project.jscheck(WRITE, { env: shimGit(project, script) }).status).toBe(0);
    expect(stateOf(project)).toEqual(AFTER);
  });

  test("is not made again for a commit -a that was cancelled meanwhile", () => {
    const project = createStaged();
    cpSync(project.path(".git/index"), project.path(".git/index.lock"));
    const shim = shimGit(
      project,
      'case "$*" in *ls-files*) "$git" "$@"; rm .git/index.lock; exit; esac',
    );
    const { output } = project.jscheck(WRITE, {
      env: { ...shim, GIT_INDEX_FILE: project.path(".git/index.lock") },
    });
    expect(output).toContain("cancelled");
    expect(project.exists(".git/index.lock")).toBe(false);
    expect(stateOf(project)).toEqual(BEFORE);
  });
});

describe("an edit during the run", () => {
  const MOMENTS = {
    "after the file was checked": "writeFileSync .*/lock-",
    "while its replacement is written": "openSync .*/\\.jscheck-",
    "just before the rename": "renameSync .*/a.js",
  };

  test.each(Object.entries(MOMENTS))("%s is kept, and the file is not called fixed", (_, step) => {
    const project = createHooked().write({ "a.js": MESSY });
    const env = injectFault({ step, edit: [project.path("a.js"), EDIT] });
    const { status, output } = project.jscheck(["--write"], { env });
    expect(status).toBe(1);
    expect(output).toContain("changed while jscheck was running");
    expect(project.read("a.js")).toBe(MESSY + EDIT);
  });

  test("stays on disk and out of the commit", () => {
    const project = stage(createHooked(), { "a.js": MESSY });
    commit(project, [], {
      env: injectFault({ step: "renameSync .*/a.js", edit: [project.path("a.js"), EDIT] }),
    });
    expect([committed(project), project.read("a.js")]).toEqual([TIDY, MESSY + EDIT]);
  });

  test("after the rename is not staged by the refresh", () => {
    const project = stage(createHooked(), { "a.js": MESSY });
    commit(project, [], {
      env: injectFault({ step: "--refresh", edit: [project.path("a.js"), EDIT] }),
    });
    expect([committed(project), project.read("a.js")]).toEqual([TIDY, TIDY + EDIT]);
  });

  test.each([
    ["ls-files", 1],
    ["apply", 2],
  ])("that is staged just before git %s stays staged", (call, exitCode) => {
    const project = createStaged().write({ "../newer": OLD + EDIT });
    const env = shimGit(project, `case "$*" in *${call}*) cp ../newer a.js; "$git" add a.js; esac`);
    expect(project.jscheck(WRITE, { env }).status).toBe(exitCode);
    expect([staged(project), project.read("a.js")]).toEqual([OLD + EDIT, OLD + EDIT]);
  });
});

test("runs at once all succeed, and one undo takes the write back", async () => {
  const project = createStaged();
  const env = shimGit(project, 'case "$*" in *apply*) sleep 0.3; esac');
  const results = await Promise.all([1, 2, 3].map(() => project.start(WRITE, { env }).finished));
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(stateOf(project)).toEqual(AFTER);
  project.jscheck(["undo"]);
  expect(stateOf(project)).toEqual(BEFORE);
  expectNothingLeftOver(project);
});

test("the lock of a run on another machine counts until it has long been silent", async () => {
  const ticket = ".git/jscheck/lock-elsewhere-1-x";
  const project = createStaged().write({ [ticket]: "" });
  const { finished } = project.start(WRITE);
  const pause = new Promise((resolve) => setTimeout(resolve, 1000, "waiting"));
  expect(await Promise.race([finished, pause])).toBe("waiting");
  utimesSync(project.path(ticket), 1, 1);
  expect((await finished).status).toBe(0);
  expectNothingLeftOver(project);
});
