import { chmodSync, readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  createHooked,
  expectClean,
  expectSound,
  filesIn,
  MESSY,
  stage,
  staged,
  TIDY,
  tryCommit,
} from "../../support/hook.js";
import { BIN, createFolder } from "../../support/project.js";

const TOOL = `#!/usr/bin/env node\n${readFileSync(new URL("tool.cjs", import.meta.url), "utf8")}`;
const [STAGED, EDITED] = ["a {}\n", "a {}\nb {}\n"];

function installTool(project) {
  project.write({ "node_modules/.bin/tool": TOOL });
  chmodSync(project.path("node_modules/.bin/tool"), 0o755);
  return project;
}

function createProject(commands, files = {}) {
  return installTool(
    createHooked({ ".gitignore": "node_modules\n", ".jscheckrc": { commands }, ...files }),
  );
}

/** whole.css is staged whole, and part.css in part. */
function createStaged(commands) {
  return stage(createProject(commands), { "whole.css": STAGED, "part.css": STAGED }).write({
    "part.css": EDITED,
  });
}

function expectUntouched(project) {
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

const callsOf = (project) =>
  project
    .read("../calls")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("a local binary runs in its config's folder, on the files that match, and without a shell", () => {
  const nested = {
    commands: { "*.css": "tool 'look:a b'", "src/*.md": "tool look", "*.none": "tool complain" },
  };
  const project = createProject({ "*.css": "tool look:top" }, { "web/.jscheckrc": nested });
  const names = [
    "a.css",
    "web/$(touch x) 'y'.css",
    "web/deep/-b.css",
    "web/src/a.md",
    "web/other/src/a.md",
  ];
  project.write(Object.fromEntries(names.map((name) => [name, STAGED])));
  expect(project.jscheck().status).toBe(0);
  expect(callsOf(project).sort((a, b) => (a.action < b.action ? -1 : 1))).toMatchObject([
    { action: "look", cwd: project.path("web"), files: [project.path(names[3])] },
    {
      action: "look:a b",
      cwd: project.path("web"),
      files: [project.path(names[1]), project.path(names[2])],
    },
    { action: "look:top", cwd: project.root, files: [project.path("a.css")] },
  ]);
});

test("check and write each run in their own mode, also outside git", () => {
  const commands = { "*.css": { check: "tool look", write: "tool upper" } };
  const folder = installTool(createFolder({ ".jscheckrc": { commands }, "a.css": STAGED }));
  expect([folder.jscheck().status, folder.jscheck(["--write"]).status]).toEqual([0, 0]);
  expect(callsOf(folder).map(({ action }) => action)).toEqual(["look", "upper"]);
  expect(folder.read("a.css")).toBe("A {}\n");
  folder.jscheck(["undo"]);
  expect(folder.read("a.css")).toBe(STAGED);
});

test("a long list of files is split, and each file is passed once", () => {
  const names = Array.from({ length: 500 }, (_, index) => `${"long".repeat(50)}${index}.css`);
  const project = createProject({ "*.css": "tool look" }).write(
    Object.fromEntries(names.map((name) => [name, ""])),
  );
  expect(project.jscheck().status).toBe(0);
  const calls = callsOf(project);
  expect(calls.length).toBeGreaterThan(1);
  expect(calls.flatMap(({ files }) => files)).toEqual(
    names.map((name) => project.path(name)).sort(),
  );
});

test("writers of one file take turns, in the config's order", () => {
  const project = createStaged({
    "*.css": ["tool append:1", "tool append:2"],
    "*": "tool append:3",
  });
  commit(project);
  for (const path of ["whole.css", "part.css"])
    expect(committed(project, path)).toBe(`${STAGED}1\n2\n3\n`);
});

describe("under --staged", () => {
  test("a tool sees the staged content, and its fixes reach the commit and can be undone", () => {
    const project = createStaged({ "*.css": "tool upper" });
    expect(commit(project)).toContain("Fixed in the index only");
    expect(callsOf(project)[0].texts).toEqual([STAGED, STAGED]);
    expect([committed(project, "whole.css"), committed(project, "part.css")]).toEqual([
      "A {}\n",
      "A {}\n",
    ]);
    expect([project.read("whole.css"), project.read("part.css")]).toEqual(["A {}\n", EDITED]);
    expect(project.git("diff-files", "--name-only")).toBe("part.css\n");
    project.jscheck(["undo"]);
    expectUntouched(project);
  });

  test("so does a tool that finds its files by itself", () => {
    const project = createStaged({ "*.css": { run: "tool upper part.css", passFiles: false } });
    commit(project);
    expect(callsOf(project)).toMatchObject([{ files: ["part.css"], texts: [STAGED] }]);
    expect([committed(project, "part.css"), project.read("part.css")]).toEqual(["A {}\n", EDITED]);
  });

  test("a tool sees our fixes, and what it changes is formatted again", () => {
    const project = stage(createProject({ "*.js": "tool 'append:f( 1 )'" }), { "a.js": MESSY });
    commit(project);
    expect(callsOf(project)[0].texts).toEqual([TIDY]);
    expect(committed(project)).toBe(`${TIDY}f(1);\n`);
    expectClean(project);
    project.jscheck(["undo"]);
    expect(project.read("a.js")).toBe(MESSY);
  });

  test("a finding that a tool has mended does not stop the commit", () => {
    const project = createProject({ "a.js": { run: "cp ../mended a.js", passFiles: false } });
    project.write({ "../mended": MESSY });
    commit(stage(project, { "a.js": "export const a = { k: 1, k: 2 };\n" }));
    expect(committed(project)).toBe(TIDY);
    expectClean(project);
  });

  test("a formatter's lines are not taken for the unstaged ones that they resemble", () => {
    const project = createStaged({ "*.css": { run: "tool spread part.css", passFiles: false } });
    commit(project.write({ "part.css": `${STAGED}b {\n}\n` }));
    expect(committed(project, "part.css")).toBe("a {\n}\n");
    expect(project.read("part.css")).toBe(`${STAGED}b {\n}\n`);
  });

  test("a fix that misses the commit, because the file was staged again, stops it", () => {
    const run =
      "sh -c 'echo b > a.css; git update-index --cacheinfo 100644,$(git rev-parse :c.txt),a.css'";
    const project = createProject({ "a.css": { run, passFiles: false } }, { "c.txt": "c\n" });
    const { status, output } = tryCommit(stage(project, { "a.css": "a\n" }));
    expect(status).toBe(1);
    expect(output).toContain("could not be written");
    expect(staged(project, "a.css")).toBe("c\n");
  });

  test("a CRLF checkout keeps its endings, and the blob gets none of them", () => {
    const project = createProject(
      { "*.css": "tool append:b" },
      { ".gitattributes": "*.css eol=crlf\n" },
    );
    stage(project, { "a.css": "a\r\n", "part.css": "a\r\n" });
    commit(project.write({ "part.css": "z\r\n" }));
    expect(callsOf(project)[0].texts).toEqual(["a\r\n", "a\r\n"]);
    expect([committed(project, "a.css"), project.read("a.css")]).toEqual(["a\nb\n", "a\r\nb\r\n"]);
    expect([committed(project, "part.css"), project.read("part.css")]).toEqual(["a\nb\n", "z\r\n"]);
    expect(project.git("diff-index", "--name-only", "HEAD")).toBe("part.css\n");
  });
});

describe("a command that fails", () => {
  test("stops the commit and shows its output, with the files' real names", () => {
    const project = createStaged({ "*.css": "tool complain" });
    const { status, output } = tryCommit(project);
    expect(status).toBe(1);
    expect(output).toContain(`bad: ${project.path("part.css")},${project.path("whole.css")}`);
    expectUntouched(project);
  });

  test("has its half-made changes put back, and they are kept past the next run", () => {
    const project = createStaged({ "*.css": "tool crash" });
    const { status, output } = tryCommit(project);
    expect(status).toBe(1);
    expectUntouched(project);
    commit(project.write({ ".jscheckrc": { commands: { "*.css": "tool look" } } }));
    expect(readFileSync(/kept in (.*)/.exec(output)[1], "utf8")).toBe("");
  });

  test("because it is jscheck itself does not wait for the lock", () => {
    const { commands } = createStaged({ "*.css": `node '${BIN}'` }).report();
    expect(commands[0].output).toContain("started by a command of another");
  });

  test("because it is not installed says so", () => {
    const { exitCode, commands } = createStaged({ "*.css": "no-such-tool" }).report();
    expect(exitCode).toBe(1);
    expect(commands).toMatchObject([
      { exitCode: null, output: expect.stringContaining('Cannot find "no-such-tool"') },
    ]);
  });
});

test("the output of a command that succeeds is not shown", () => {
  const { status, output } = createStaged({ "*.css": "node -p 6*7*1001" }).jscheck();
  expect(status).toBe(0);
  expect(output).not.toContain("42042");
});

describe("without --write", () => {
  test("a tool's change is a finding with a diff, is put back, and is kept aside", () => {
    const project = createStaged({ "*.css": "tool upper" });
    const { exitCode, files } = project.report(["--staged"]);
    expect(exitCode).toBe(1);
    expect(files.map(({ findings }) => findings[0].rule)).toEqual(["command", "command"]);
    expect(files[1].diff).toContain("+A {}");
    expect(readFileSync(/kept in (.*)/.exec(files[1].findings[0].hint)[1], "utf8")).toBe("A {}\n");
    expectUntouched(project);
  });

  test("a file that a tool removes comes back with its mode", () => {
    const project = createStaged({ "*.css": "tool remove" });
    chmodSync(project.path("whole.css"), 0o640);
    expect(project.jscheck().status).toBe(1);
    expect(statSync(project.path("whole.css")).mode & 0o777).toBe(0o640);
    expectUntouched(project);
  });
});

describe("a file that the user saves while a command runs", () => {
  test("is neither staged nor put back when the command is read-only", () => {
    const project = createStaged({
      "*.css": { run: "tool append:mine whole.css", passFiles: false, readOnly: true },
    });
    commit(project);
    expect([committed(project, "whole.css"), project.read("whole.css")]).toEqual([
      STAGED,
      `${STAGED}mine\n`,
    ]);
    expect(project.read("part.css")).toBe(EDITED);
  });

  test("gets its unstaged edits back when it was the staged content that was edited", () => {
    const run = "tool append:mine part.css";
    const project = createProject({ "*.css": { run, passFiles: false, readOnly: true } });
    commit(stage(project, { "part.css": EDITED }).write({ "part.css": `first {}\n${EDITED}` }));
    expect(committed(project, "part.css")).toBe(EDITED);
    expect(project.read("part.css")).toBe(`first {}\n${EDITED}mine\n`);
  });

  test("is known by its unstaged lines when the staged content stood in for it", () => {
    const project = createStaged({ "*.css": { run: "cp ../saved part.css", passFiles: false } });
    commit(project.write({ "../saved": `${EDITED}c {}\n` }));
    expect([committed(project, "part.css"), project.read("part.css")]).toEqual([
      STAGED,
      `${EDITED}c {}\n`,
    ]);
  });
});

describe("a run that is interrupted during a command", () => {
  const RUN = ["--staged", "--write"];
  const RECOVER = ["--staged", "--only", "format"];

  test.each(["SIGINT", "SIGTERM"])("by %s ends the tool and puts everything back", (signal) => {
    const project = createStaged({ "*.css": `tool signal:${signal}` });
    expect(project.jscheck(RUN).signal).toBe(signal);
    expectUntouched(project);
  });

  test("can have the fixes of the commands before it undone", () => {
    const project = createStaged({ "*.css": ["tool upper", "tool signal:SIGINT"] });
    project.jscheck(RUN);
    expect(project.read("whole.css")).toBe("A {}\n");
    project.jscheck(["undo"]);
    expectUntouched(project);
  });

  test.each([
    ["edited", `first {}\n${STAGED}`, `first {}\n${EDITED}`],
    ["reformatted", "a {\n}\n", EDITED],
    ["emptied", "", EDITED],
  ])("by SIGKILL has the unstaged edits back in a file that was then %s", (_, later, expected) => {
    const project = createStaged({ "*.css": { run: "tool signal:SIGKILL", passFiles: false } });
    project.jscheck(RUN);
    project.write({ "part.css": later }).jscheck(RECOVER);
    expect(project.read("part.css")).toBe(expected);
  });

  test("by SIGKILL has the unstaged edits back after the next run", () => {
    const project = createStaged({ "*.css": { run: "tool signal:SIGKILL", passFiles: false } });
    expect(project.jscheck(RUN).signal).toBe("SIGKILL");
    expect(project.jscheck(RECOVER).output).toContain("back as it was");
    expectUntouched(project);
  });

  test("by SIGKILL rescues the old version of a file that has changed since, and leaves no copy", () => {
    const project = createStaged({ "*.css": "tool signal:SIGKILL" });
    project.jscheck(RUN);
    expect(project.read("part.css")).toBe(EDITED);
    const [{ message }] = project.report(RECOVER).notices;
    expect(project.read("whole.css")).toBe("half");
    expectUntouched(project.write({ "whole.css": readFileSync(/run is (.*)/.exec(message)[1]) }));
  });
});

describe("git's hook variables", () => {
  test("do not reach a tool, whose git would write to our index from another repository", () => {
    const project = createProject(
      { "*.css": { run: "git -C ../other add other.txt", passFiles: false } },
      { "a.css": "" },
    );
    project
      .write({ "../other/other.txt": "other", "a.css": STAGED })
      .git("init", "--quiet", "../other");
    commit(project, ["-a"]);
    expect(project.git("ls-files")).not.toContain("other.txt");
    expect(project.at("../other").git("ls-files")).toBe("other.txt\n");
    expectSound(project);
  });

  test("are kept on request, for a tool that reads what is being committed", () => {
    const run = "sh -c 'git diff --cached --name-only > ../../seen'";
    const config = { commands: { "*.css": { run, passFiles: false, keepGitEnvironment: true } } };
    const project = createProject({}, { "web/.jscheckrc": config, "web/a.css": "" });
    commit(project.write({ "web/a.css": STAGED }), ["-a"]);
    expect(project.read("../seen")).toBe("web/a.css\n");
  });
});
