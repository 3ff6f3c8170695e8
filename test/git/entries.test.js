import * as fs from "node:fs";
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
  shimGit,
  stage,
  staged,
  statusOf,
  TIDY,
} from "../support/hook.js";

test("a file that is deleted after staging is fixed in the commit and stays deleted", () => {
  const project = stage(createHooked(), { "a.js": MESSY });
  fs.rmSync(project.path("a.js"));
  commit(project);
  expect(committed(project)).toBe(TIDY);
  expect(project.exists("a.js")).toBe(false);
});

test("a file that became a link after staging is fixed in the commit, and its target is not", () => {
  const project = stage(createHooked(), { "a.js": MESSY }).write({ "target.txt": MESSY });
  fs.rmSync(project.path("a.js"));
  fs.symlinkSync("target.txt", project.path("a.js"));
  commit(project);
  expect(committed(project)).toBe(TIDY);
  expect(fs.readlinkSync(project.path("a.js"))).toBe("target.txt");
  expect(project.read("target.txt")).toBe(MESSY);
});

test("a file added with -N stays out of the commit, until commit -a takes it", () => {
  const project = stage(createHooked(), { "a.js": MESSY }).write({ "new.js": MESSY });
  project.git("add", "-N", "new.js");
  commit(project);
  expect(project.git("ls-tree", "--name-only", "HEAD")).toBe("a.js\n");
  expect(statusOf(project)).toBe(" A new.js\n");
  expect(project.read("new.js")).toBe(MESSY);

  commit(project, ["-a"]);
  expect(committed(project, "new.js")).toBe(TIDY);
});

test.each([
  ["--skip-worktree", "S a.js\n"],
  ["--assume-unchanged", "h a.js\n"],
])("%s is kept, and so are the edits it hides", (flag, listing) => {
  const project = stage(createHooked(), { "a.js": MESSY + GAP });
  project.git("update-index", flag, "a.js");
  commit(project.write({ "a.js": MESSY + GAP + EDIT }));
  expect(committed(project)).toBe(TIDY + GAP);
  expect(project.read("a.js")).toBe(MESSY + GAP + EDIT);
  expect(project.git("ls-files", "-v")).toBe(listing);
});

test.each(["--no-sparse-index", "--sparse-index"])(
  "a path outside the cone is fixed and not checked out (%s)",
  (flag) => {
    const project = createHooked({ "in/a.js": OLD, "out/a.js": OLD, "out/b.js": OLD });
    stage(project, { "out/a.js": MESSY });
    project.git("sparse-checkout", "set", "--cone", flag, "in");
    expect(project.exists("out")).toBe(false);
    commit(project);
    expect(committed(project, "out/a.js")).toBe(TIDY);
    expect(project.exists("out")).toBe(false);
    expect(statusOf(project)).toBe("");
    expect(project.git("ls-files", "--sparse").includes("out/\n")).toBe(flag === "--sparse-index");
    expectSound(project);
  },
);

test("a path whose config is outside the cone too is skipped, not fixed in another style", () => {
  const project = createHooked({
    "in/a.js": OLD,
    "styled/.prettierrc": { semi: false },
    "plain/package.json": { devDependencies: { prettier: "^3" } },
  });
  stage(project, { "styled/a.js": MESSY, "plain/a.js": MESSY });
  project.git("sparse-checkout", "set", "--cone", "in");
  expect(commit(project)).toContain("styled/.prettierrc is outside the sparse checkout");
  expect([committed(project, "styled/a.js"), committed(project, "plain/a.js")]).toEqual([
    MESSY,
    TIDY,
  ]);
});

test("a renamed file is fixed under its new name, and a deleted one is passed by", () => {
  const project = createHooked({ "old.js": MESSY, "gone.js": "gone( )\n" });
  project.git("mv", "old.js", "new.js");
  project.git("rm", "--quiet", "gone.js");
  commit(project);
  expect(project.git("ls-tree", "--name-only", "HEAD")).toBe("new.js\n");
  expect(committed(project, "new.js")).toBe(TIDY);
  expectClean(project);
});

test("links and submodules with the name of a source file are left alone", () => {
  const project = createHooked({ "was-file.js": OLD });
  fs.rmSync(project.path("was-file.js"));
  for (const name of ["link.js", "was-file.js"]) fs.symlinkSync("a  =  b", project.path(name));
  project.git("add", "--all");
  const head = project.git("rev-parse", "HEAD").trim();
  project.git("update-index", "--add", "--cacheinfo", `160000,${head},module.js`);
  const tree = project.git("write-tree");
  commit(project);
  expect(project.git("rev-parse", "HEAD^{tree}")).toBe(tree);
});

test("the entry keeps its mode and the file its permissions, even where they differ", () => {
  const project = createHooked();
  project.git("config", "core.fileMode", "false");
  stage(project, { "a.js": MESSY, "b.js": MESSY });
  project.git("update-index", "--chmod=+x", "a.js");
  fs.chmodSync(project.path("a.js"), 0o640);
  fs.chmodSync(project.path("b.js"), 0o777);
  commit(project);
  expect(project.git("ls-tree", "HEAD").match(/^\d+/gm)).toEqual(["100755", "100644"]);
  expect(["a.js", "b.js"].map((name) => fs.statSync(project.path(name)).mode & 0o777)).toEqual([
    0o640, 0o777,
  ]);
  expect(committed(project)).toBe(TIDY);
});

describe("odd names", () => {
  const NAMES = [
    "[id].js",
    ":1:x.js",
    "-n.js",
    "two\nlines.js",
    "t\tb.js",
    'q"\\.js',
    "$(x) y.js",
    "é/日本.js",
    "a/ b/c.js",
    `${"n".repeat(250)}.js`,
  ];

  test.each([
    ["a plain commit", []],
    ["commit PATH", ["--", ".", ":!i.js"]],
  ])("are fixed in %s, and no other path is touched", (_, args) => {
    const project = createHooked({ "i.js": OLD });
    stage(project, Object.fromEntries(NAMES.map((name) => [name, MESSY]))).write({ "i.js": MESSY });
    commit(project, args);
    for (const name of NAMES)
      expect([committed(project, name), project.read(name)]).toEqual([TIDY, TIDY]);
    expect(project.git("diff-index", "--name-only", "HEAD")).toBe("i.js\n");
    expect(staged(project, "i.js")).toBe(OLD);
    expect(project.git("ls-files", "-z").split("\0")).toHaveLength(NAMES.length + 2);
    expectSound(project);
  });

  test.runIf(process.platform === "linux")("that are not UTF-8 are fixed and undone", () => {
    const project = createHooked();
    const file = Buffer.from(project.path("caf\xe9.js"), "latin1");
    fs.writeFileSync(file, MESSY);
    project.git("add", "--all");
    commit(project);
    expect(fs.readFileSync(file, "utf8")).toBe(TIDY);
    expectClean(project);
    expect(project.jscheck(["undo"]).status).toBe(0);
    expect(fs.readFileSync(file, "utf8")).toBe(MESSY);
  });
});

test("the number of git processes does not grow with the number of files", () => {
  const countCalls = (amount) => {
    const names = Array.from({ length: amount }, (_, index) => `${index}.js`);
    const filled = (list, content) => Object.fromEntries(list.map((name) => [name, content]));
    const project = stage(createHooked(), filled(names, MESSY + GAP));
    project.write(filled(names.slice(amount / 2), MESSY + GAP + EDIT));
    const env = shimGit(project, `echo >> '${project.path("../calls")}'`);
    expect(project.jscheck(["--staged", "--write"], { env }).status).toBe(0);
    expect(project.read(names.at(-1))).toBe(TIDY + GAP + EDIT);
    expect(project.git("diff-files", "--name-only").split("\n")).toHaveLength(amount / 2 + 1);
    return project.read("../calls").length;
  };
  expect(countCalls(220)).toBe(countCalls(2));
});

test("a usual commit takes two git processes to check, and three more to fix", () => {
  const project = createHooked({ ".gitattributes": "* text=auto\n" });
  const { PATH } = shimGit(project, `echo >> '${project.path("../calls")}'`);
  project.installHook(`PATH='${PATH}' jscheck --write`);
  const countCalls = (files) => {
    commit(stage(project, files).write({ "../calls": "" }));
    return project.read("../calls").length;
  };
  expect([countCalls({ "a.js": TIDY }), countCalls({ "b.js": MESSY })]).toEqual([2, 5]);
});

test("a split index and a file of megabytes are written whole", () => {
  const project = createHooked();
  project.git("update-index", "--split-index");
  const comment = `// ${Array.from({ length: 300_000 }, (_, index) => index * 7919).join()}\n`;
  commit(stage(project, { "a.js": comment + MESSY }));
  expect(committed(project) === comment + TIDY).toBe(true);
  expectClean(project);
});
