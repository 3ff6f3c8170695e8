/** A file that the user saves while a command runs is never reverted. */
import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  filesIn,
  MESSY,
  stage,
  staged,
  TIDY,
  tryCommit,
} from "../../support/hook.js";
import {
  callsOf,
  createProject,
  createStaged,
  EDITED,
  expectUntouched,
  readKept,
  save,
  shell,
  STAGED,
} from "./support.js";

const SAVED = `${STAGED}saved\n`;
const CTRL_C = "kill -INT $PPID; exec sleep 60";
const KILL = "kill -KILL $PPID";

function createWhole(command, hook) {
  return stage(createProject({ "*.css": command }, {}, hook), { "a.css": STAGED });
}

function expectSavedAndUnstaged(project) {
  expect([project.read("a.css"), staged(project, "a.css")]).toEqual([SAVED, STAGED]);
}

describe("in place, a save stays on disk, unstaged, and is named", () => {
  test.each([
    ["after Ctrl-C", shell(`${save("a.css")}; ${CTRL_C}`), false],
    ["when the command fails", shell(`${save("a.css")}; exit 1`), false],
    ["during a readOnly command", { run: shell(save("a.css")), readOnly: true }, true],
    ["during a check command", { check: shell(save("a.css")) }, true],
  ])("%s", (_, command, isCommitted) => {
    const project = createWhole(command);
    const { status, output } = tryCommit(project);
    expect(status === 0, output).toBe(isCommitted);
    expect(output).toMatch(/a\.css: Changed while .* was running\. It stays as it is/);
    expectSavedAndUnstaged(project);
  });

  test("after a kill, by the next run", () => {
    const project = createWhole(shell(`${save("a.css")}; ${KILL}`));
    expect(tryCommit(project).status).not.toBe(0);
    const [notice] = project.report(["--staged", "--only", "format"]).notices;
    expect([notice.path, readKept(notice.message)]).toEqual(["a.css", STAGED]);
    expectSavedAndUnstaged(project);
  });

  test("on top of our own fix, which is staged, and undo does not go back past it", () => {
    const project = createProject({ "*.js": { check: shell(save("a.js")) } });
    commit(stage(project, { "a.js": MESSY }));
    expect([committed(project), project.read("a.js")]).toEqual([TIDY, `${TIDY}saved\n`]);
    expect(project.jscheck(["undo"]).status).toBe(1);
    expect(project.read("a.js")).toBe(`${TIDY}saved\n`);
  });
});

test("without --write, a save is neither reverted nor blamed on the tool", () => {
  const project = createWhole(shell(save("a.css")), "jscheck");
  commit(project);
  expectSavedAndUnstaged(project);
});

test("a save during one command keeps the next fixer off the file", () => {
  const project = createWhole([{ check: shell(save("a.css")) }, "tool upper"]);
  commit(project);
  expect([committed(project, "a.css"), project.read("a.css")]).toEqual(["A {}\n", SAVED]);
});

test("a save during a fixer in place is staged with its fixes, and the report says so", () => {
  const project = createWhole(shell(save("a.css")));
  expect(commit(project)).toMatch(/note "sh .*" changed a\.css\./);
  expect([committed(project, "a.css"), project.read("a.css")]).toEqual([SAVED, SAVED]);
  // Undo cannot tell the two apart either.
  expect(readKept(project.jscheck(["undo"]).stdout)).toBe(SAVED);
  expect(project.read("a.css")).toBe(STAGED);
});

test("with isolate: true it is not", () => {
  const project = createWhole({ run: shell(`${save("a.css")}; tool upper "$@"`), isolate: true });
  commit(project);
  expect([committed(project, "a.css"), project.read("a.css")]).toEqual(["A {}\n", SAVED]);
});

describe("with isolate: false", () => {
  test("a partly staged file is checked as it is on disk, and nothing unstaged is staged", () => {
    const project = createStaged({ "*.css": { run: "tool upper", isolate: false } });
    expect(commit(project)).toMatch(/part\.css: .* saw this file as it is on disk/);
    expect(callsOf(project)).toMatchObject([{ cwd: project.root, texts: [EDITED, STAGED] }]);
    expect(["part.css", "whole.css"].map((path) => committed(project, path))).toEqual([
      STAGED,
      "A {}\n",
    ]);
    expect(project.read("part.css")).toBe(EDITED.toUpperCase());
  });

  test("a fixer's change without --write is a finding, and stays", () => {
    const project = createWhole({ run: "tool upper", isolate: false });
    const { exitCode, files } = project.report(["--staged"]);
    expect([exitCode, project.read("a.css")]).toEqual([1, "A {}\n"]);
    expect(readKept(files[0].findings[0].hint)).toBe(STAGED);
  });

  test("a command sees the fixes of one that ran in the snapshot before it", () => {
    const project = createWhole([
      { run: "tool append:1", isolate: true },
      { run: "tool append:2", isolate: false },
    ]);
    commit(project);
    expect([committed(project, "a.css"), project.read("a.css")]).toEqual(
      Array(2).fill(`${STAGED}1\n2\n`),
    );
    project.jscheck(["undo"]);
    expect(project.read("a.css")).toBe(STAGED);
  });
});

describe("a run that is cut short", () => {
  test("by SIGTERM ends a tool in the snapshot, and nothing has changed", () => {
    const project = createStaged({ "*.css": shell('tool crash "$@"; kill $PPID; exec sleep 60') });
    expect(project.jscheck(["--staged", "--write"]).signal).toBe("SIGTERM");
    expectUntouched(project);
  });

  test("names the fixes that are on disk by then, which can be undone", () => {
    const project = createWhole(["tool upper", shell(CTRL_C)]);
    expect(tryCommit(project).output).toContain("to a.css are on disk and not staged");
    expect([project.read("a.css"), staged(project, "a.css")]).toEqual(["A {}\n", STAGED]);
    project.jscheck(["undo"]);
    expect(project.read("a.css")).toBe(STAGED);
  });

  test.each([true, false])(
    "by SIGKILL leaves git add -A nothing of ours (passFiles: %s)",
    (passFiles) => {
      const project = createStaged({ "*.css": { run: shell(KILL), passFiles } });
      expect(tryCommit(project).status).not.toBe(0);
      expectUntouched(project);
      project.commitAll();
      expect(project.git("ls-files")).toBe(".gitignore\n.jscheckrc\npart.css\nwhole.css\n");
      expect(committed(project, "part.css")).toBe(EDITED);
    },
  );

  test("by SIGKILL cannot have its tool, which lives on, write into the next run", () => {
    const project = createStaged({ "*.css": shell(`echo "$1" > "$HOME/first"; ${KILL}`) });
    tryCommit(project);
    const late = shell('echo stale > "$(cat "$HOME/first")"; true');
    commit(project.write({ ".jscheckrc": { commands: { "*.css": late } } }));
    expect(committed(project, "part.css")).toBe(STAGED);
    expect(filesIn(project)).toHaveLength(5);
  });
});
