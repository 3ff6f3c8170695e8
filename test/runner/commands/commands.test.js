import { chmodSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  expectClean,
  expectSound,
  MESSY,
  stage,
  staged,
  TIDY,
  tryCommit,
} from "../../support/hook.js";
import { BIN, createFolder } from "../../support/project.js";
import {
  callsOf,
  createProject,
  createStaged,
  EDITED,
  expectUntouched,
  installTool,
  readKept,
  STAGED,
} from "./support.js";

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
  expect(project.jscheck(["--write"]).status).toBe(0);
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
  expect(project.jscheck(["--write"]).stdout).toContain("1 command passed");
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

test("includeIgnored gives a command the files that the ignore rules match", () => {
  const project = createProject(
    { "*.{css,js}": ["tool look:plain", { run: "tool look:all", includeIgnored: true }] },
    { ".prettierignore": "legacy\n", ".gitignore": "node_modules\nsecret.css\n" },
  );
  const names = ["a.css", "a.min.js", "legacy/a.js", "secret.css"];
  project.write(Object.fromEntries(names.map((name) => [name, MESSY]))).git("add", "-f", ...names);
  commit(project);
  expect(callsOf(project)).toMatchObject([
    { action: "look:plain", files: [project.path("a.css")] },
    { action: "look:all", files: names.map((name) => project.path(name)) },
  ]);
  expect(committed(project, "legacy/a.js")).toBe(MESSY);
});

describe("under --staged", () => {
  test("a tool sees the staged content, and its fixes reach the commit and can be undone", () => {
    const project = createStaged({ "*.css": "tool upper" });
    const output = commit(project);
    expect(output).toContain('"tool upper" changed part.css and whole.css.');
    expect(output).toContain("Fixed in the index only");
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
    expect(output).toMatch(/: 1 command failed\.\n$/);
    expectUntouched(project);
  });

  test("in the snapshot has its half-made changes dropped", () => {
    const project = createStaged({ "*.css": "tool crash" });
    const { status, output } = tryCommit(project);
    expect([status, output]).toEqual([1, expect.stringContaining("was not kept")]);
    expectUntouched(project);
  });

  test("in place leaves its changes unstaged, and the old version is kept past the next run", () => {
    const project = stage(createProject({ "*.css": "tool crash" }), { "a.css": STAGED });
    const { status, output } = tryCommit(project);
    expect([status, project.read("a.css"), staged(project, "a.css")]).toEqual([1, "", STAGED]);
    commit(project.write({ ".jscheckrc": { commands: { "*.css": "tool look" } } }));
    expect(readKept(output)).toBe(STAGED);
  });

  test.each([true, false])("because it is jscheck itself says so, with isolate: %s", (isolate) => {
    const { commands } = createStaged({ "*.css": { run: `node '${BIN}'`, isolate } }).report();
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
  test("a tool's change is a finding with a diff, and never reaches the disk", () => {
    const project = createStaged({ "*.css": "tool upper" });
    const { mtimeMs } = statSync(project.path("whole.css"));
    const { exitCode, files } = project.report(["--staged"]);
    expect(exitCode).toBe(1);
    expect(files.map(({ findings }) => findings[0].rule)).toEqual(["command", "command"]);
    expect(files[1].diff).toContain("+A {}");
    expect(statSync(project.path("whole.css")).mtimeMs).toBe(mtimeMs);
    expectUntouched(project);
  });

  test("in CI the tool runs in place, and its change is put back and kept aside", () => {
    const project = createStaged({ "*.css": "tool upper" });
    const { exitCode, files } = project.report([], { env: { CI: "true" } });
    expect([exitCode, callsOf(project)[0].cwd]).toEqual([1, project.root]);
    expect(readKept(files[1].findings[0].hint)).toBe("A {}\n");
    expectUntouched(project);
  });

  test.each(["", "true"])("with CI=%s a removed file is there afterwards, with its mode", (CI) => {
    const project = createStaged({ "*.css": "tool remove" });
    chmodSync(project.path("whole.css"), 0o640);
    expect(project.jscheck([], { env: { CI } }).status).toBe(1);
    expect(statSync(project.path("whole.css")).mode & 0o777).toBe(0o640);
    expectUntouched(project);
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
