import { rmSync, symlinkSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createFolder, createRepository } from "../support/project.js";
import { CLEAN, filesOf, pathsOf, UGLY } from "../support/samples.js";

/** One file in each state that git knows. All are unformatted, so each that is selected shows. */
function createBusyRepository() {
  const project = createRepository({
    ...filesOf(UGLY, "old.js", "touched.js", "deleted.js", "lib/old.ts"),
    ...filesOf(CLEAN, "edited.js", "staged.js", "lib/edited.ts"),
    ".gitignore": "ignored.js\n",
  });
  project.git("switch", "--quiet", "--create", "topic");
  project.write({ "committed.js": UGLY }).commitAll();
  project.write(filesOf(UGLY, "edited.js", "staged.js", "lib/edited.ts", "new.js", "ignored.js"));
  project.git("add", "staged.js");
  rmSync(project.path("deleted.js"));
  utimesSync(project.path("touched.js"), 1, 1);
  return project;
}

const CHANGED = ["edited.js", "lib/edited.ts", "new.js", "staged.js"];
const ALL = [...CHANGED, "committed.js", "lib/old.ts", "old.js", "touched.js"].sort();

describe("in a repository", () => {
  test("each flag selects its files", () => {
    const project = createBusyRepository();
    const select = (...args) => pathsOf(project.report(args));
    expect(select()).toEqual(CHANGED);
    expect(select("--staged")).toEqual(["staged.js"]);
    expect(select("--since", "main")).toEqual(["committed.js", ...CHANGED]);
    expect(select("--all")).toEqual(ALL);
    expect(select("--since", "main", "lib")).toEqual(["lib/edited.ts"]);
    expect(pathsOf(project.report([], { env: { CI: "true" } }))).toEqual(ALL);
    expect(pathsOf(project.report([], { env: { CI: "false" } }))).toEqual(CHANGED);
  });

  test("from a subfolder, --all and paths start there, and names are shown from there", () => {
    const project = createBusyRepository();
    const cwd = "lib";
    expect(pathsOf(project.report([], { cwd }))).toEqual(CHANGED);
    expect(pathsOf(project.report(["--all"], { cwd }))).toEqual(["lib/edited.ts", "lib/old.ts"]);
    const { stdout } = project.jscheck(["old.ts", "../old.js"], { cwd });
    expect(stdout.match(/^\S+(?= is not formatted)/gm)).toEqual(["old.ts", "../old.js"]);
  });

  test("--since leaves out what the other branch did after the fork", () => {
    const project = createRepository({ "a.js": CLEAN, "b.js": UGLY });
    project.git("branch", "topic");
    project.write({ "b.js": CLEAN }).commitAll();
    project.git("switch", "--quiet", "topic");
    project.write({ "a.js": UGLY }).commitAll();
    expect(pathsOf(project.report(["--since", "main"]))).toEqual(["a.js"]);

    const { status, stderr } = project.jscheck(["--since", "mian"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("mian")]);
  });

  test("with nothing changed, it says so and names --all", () => {
    const { status, stdout } = createRepository({ "a.js": UGLY }).jscheck();
    expect(stdout).toBe("No changed files to check. Use --all to check every file.\n");
    expect(status).toBe(0);
  });

  test("before the first commit, every file is changed", () => {
    const project = createRepository().write(filesOf(UGLY, "a.js", "b.js"));
    project.git("add", "a.js");
    expect(pathsOf(project.report())).toEqual(["a.js", "b.js"]);
  });

  test("a path in another repository is checked by that one's rules", () => {
    const project = createRepository({ ".prettierignore": "*.js" });
    const other = project.at("../other").write({ "a.js": UGLY });
    other.git("init", "--quiet");
    const report = project.report(["../other/a.js"]);
    expect([report.root, pathsOf(report)]).toEqual([other.root, ["a.js"]]);
  });
});

describe.each([
  ["in a repository", createRepository],
  ["outside git", createFolder],
])("%s", (_, create) => {
  test("paths, folders and globs", () => {
    const paths = [
      "app/[id].tsx",
      "app/i.tsx",
      "app/(shop)/a.ts",
      "lib/a.js",
      "lib/x/b.js",
      "-x.js",
    ];
    const project = create({ ...filesOf(UGLY, ...paths), "notes.md": "a=1" });
    const select = (...args) => pathsOf(project.report(args));
    expect(select("app/[id].tsx", "notes.md", "--", "-x.js")).toEqual(["-x.js", "app/[id].tsx"]);
    expect(select("lib/", "./lib/a.js")).toEqual(["lib/a.js", "lib/x/b.js"]);
    expect(select("**/*.{js,ts}", "!lib/x", "!-x.js")).toEqual(["app/(shop)/a.ts", "lib/a.js"]);
    expect(select("app/(shop)/*.ts", project.path("lib/x"))).toEqual([paths[2], paths[4]]);

    for (const missing of ["nothing.js", "lib/*.ts"]) {
      const { status, stderr } = project.jscheck(["lib", missing]);
      expect([status, stderr]).toEqual([2, `error No file matches "${missing}".\n`]);
    }
  });

  test("ignored files are skipped, even when they are named", () => {
    const skipped = [
      ...["dist/a.js", "a.gen.js", "vendor/a.js", "node_modules/a/a.js", "a.min.js"],
      ...["pkg/local.js", "pkg/x/a.gen.js", "pkg/legacy.js"],
    ];
    const kept = ["keep.gen.js", "local.js", "pkg/a.js", "pkg/dist/a.js"];
    const project = create({
      ...filesOf(UGLY, ...skipped, ...kept),
      ".gitignore": "/dist\n",
      ".prettierignore": "# Generated\n*.gen.js\n!keep.gen.js\n",
      ".jscheckrc": "ignore: [vendor/**]",
      "pkg/.prettierignore": "local.js",
      "pkg/.jscheckrc": "ignore: [legacy.js]",
    });
    symlinkSync("local.js", project.path("link.js"));
    expect(pathsOf(project.report(["--all"]))).toEqual(kept);
    const named = project.report([...skipped, "link.js", "dist", "vendor/*.js"]);
    expect([named.exitCode, named.summary.checked]).toEqual([0, 0]);
    expect(pathsOf(project.report(["."], { cwd: "pkg/x" }))).toEqual([]);
  });
});

test("outside git, every file is checked, and the flags that need git say so", () => {
  const project = createFolder(filesOf(UGLY, "a.js", ".hidden/B.TS", "c.css"));
  expect(pathsOf(project.report())).toEqual([".hidden/B.TS", "a.js"]);
  expect(pathsOf(project.report([], { env: { PATH: "" } }))).toHaveLength(2);
  const { status, stderr } = project.jscheck(["--staged"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--staged needs a git repository")]);
});
