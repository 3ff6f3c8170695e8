import { mkdirSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  commit,
  committed,
  expectSound,
  MESSY,
  stage,
  statusOf,
  TIDY,
  tryCommit,
} from "../../support/hook.js";
import { createFolder } from "../../support/project.js";
import {
  callsOf,
  createProject,
  createStaged,
  EDITED,
  installTool,
  readKept,
  save,
  shell,
  STAGED,
} from "./support.js";

const STORE = "../.cache/jscheck/snapshots";

/** A command that leaves what `script` prints in ../seen. */
const show = (script, keys = {}) => ({
  run: shell(`{ ${script}; } > "$HOME/seen" 2>&1`),
  passFiles: false,
  ...keys,
});

describe("a snapshot", () => {
  test("has the commit's files and none of the unstaged changes, also when it is used again", () => {
    const names = ["edited", "deleted", "linked", "uncached", "folder/inner"];
    const files = Object.fromEntries(names.map((name) => [`src/${name}.txt`, `${name}\n`]));
    const list = show("cat src/*.* src/*/*; git status --porcelain");
    const project = createProject({ "*.{css,js}": list }, files);
    for (const name of ["deleted.txt", "linked.txt", "folder"]) {
      rmSync(project.path(`src/${name}`), { recursive: true });
    }
    symlinkSync("edited.txt", project.path("src/linked.txt"));
    project.write({ "../elsewhere/inner.txt": "mine\n" });
    symlinkSync(project.path("../elsewhere"), project.path("src/folder"));
    project.write({
      "src/edited.txt": "unstaged\n",
      "src/intended.txt": "no\n",
      "src/new.js": "no\n",
    });
    project.git("add", "--intent-to-add", "src/intended.txt");
    project.git("rm", "--quiet", "--cached", "src/uncached.txt");

    commit(stage(project, { "a.js": MESSY }));
    const status = "AM a.js\n D src/intended.txt\nD  src/uncached.txt\n";
    expect(project.read("../seen")).toBe(`deleted\nedited\nlinked\nfolder/inner\n${status}`);
    expect([committed(project), project.read("../elsewhere/inner.txt")]).toEqual([TIDY, "mine\n"]);

    project.git("add", "src/edited.txt", "src/deleted.txt");
    commit(stage(project, { "a.css": STAGED }));
    expect(project.read("../seen")).toMatch(/^unstaged\nlinked\nuncached\nfolder\/inner\nA/);
  });

  test("has what is ignored or untracked, and what is above the project", () => {
    const names = [
      ".env",
      "dist/a.js",
      "notes.txt",
      "tool.config.js",
      "../base.json",
      "node_modules/p/a",
    ];
    const project = createStaged(
      { "*": show(`cat ${names.join(" ")}`) },
      { ".gitignore": "node_modules\n.env\ndist/\n" },
    );
    commit(project.write(Object.fromEntries(names.map((name) => [name, `${name} `]))));
    expect(project.read("../seen")).toBe(`${names.join(" ")} `);
  });

  test("lacks a new source file that was not staged, and says so when the command fails", () => {
    const project = createProject({ "*.js": { check: "node check.js", passFiles: false } });
    stage(project, { "a.js": 'require("./b.js");\n' });
    const { status, output } = tryCommit(
      project.write({ "b.js": "", "check.js": 'require("./a.js");' }),
    );
    expect([status, output]).toEqual([1, expect.stringContaining("which does not have b.js.")]);
    expect(output).toContain(project.path("a.js"));
    expect(output).not.toContain("snapshots");
  });

  test("keeps a tool that writes everywhere away from the user's files and index", () => {
    const mine = { ".env": "1", "dist/a.js": "2", "notes.txt": "3", "node_modules/.cache/c": "4" };
    const wreck = `mkdir -p node_modules/.cache; for f in ${Object.keys(mine).join(" ")}; do echo x > $f; done; git reset -q --hard; git clean -qfdx`;
    const project = createStaged(
      { "*.css": { run: shell(wreck), passFiles: false, keepGitEnvironment: true } },
      { ".gitignore": "node_modules\n.env\ndist/\n" },
    ).write(mine);
    const status = statusOf(project);
    expect(project.report(["--staged"]).commands).toMatchObject([{ exitCode: 0, isolated: true }]);
    for (const [path, content] of Object.entries(mine)) expect(project.read(path)).toBe(content);
    expect([statusOf(project), project.exists("node_modules/.bin/tool")]).toEqual([status, true]);
    expectSound(project);
  });

  test("links a folder that is too large to copy, but not a file of the command's in it", () => {
    const project = createProject(
      { "*.css": { run: shell('test -L big/video && tool upper "$@"'), includeIgnored: true } },
      { ".gitignore": "node_modules\nbig/\n" },
    ).write({ "big/video": "", "big/deep/a.css": STAGED });
    project.exec("truncate", ["--size", "100M", "big/video"]);
    expect(project.report(["big/deep/a.css"]).files[0].diff).toContain("+A {}");
    expect(project.read("big/deep/a.css")).toBe(STAGED);
  });

  test("is a work tree to git, from a linked one with a submodule too", () => {
    const list = show(
      "git branch --show-current; git status --porcelain; git -C lib log --format=%s",
    );
    const main = createProject({ "*.css": { ...list, isolate: true } }, { "a.css": "" });
    main.git("worktree", "add", "--quiet", "-b", "topic", "../linked");
    const project = main.at("../linked");
    project.git("-c", "protocol.file.allow=always", "submodule", "add", main.root, "lib");
    commit(project.commitAll().write({ "a.css": STAGED }), ["a.css"]);
    expect(main.read("../seen")).toBe("topic\nM  a.css\nFirst\n");
  });

  test("gives a command a file whose name is not UTF-8", () => {
    const project = createProject({ "*.css": "tool upper" });
    writeFileSync(Buffer.from(project.path("caf\xe9.css"), "latin1"), STAGED);
    project.git("add", ".");
    commit(project);
    expect(project.git("show", "--format=")).toContain("+A {}");
    expect(statusOf(project)).toBe("");
  });

  test("outside git reaches up to the config", () => {
    const commands = { "*.css": { run: "tool upper b.css sub/a.css", passFiles: false } };
    const files = { ".jscheckrc": { commands }, "b.css": STAGED, "sub/a.css": STAGED };
    const folder = installTool(createFolder(files));
    expect(folder.report([], { cwd: "sub" }).files).toMatchObject([{ path: "a.css" }]);
    expect([folder.read("b.css"), folder.read("sub/a.css")]).toEqual([STAGED, STAGED]);
  });
});

describe("other files that a fixer writes in the snapshot", () => {
  const generate = (script) => ({ "*.css": { run: shell(script), passFiles: false } });

  test("come back unstaged, unless the tool stages them, and can be undone", () => {
    const script =
      "mkdir out; pwd > out/new.txt; echo 2 > old.txt; echo 3 > added.txt; git add added.txt; echo > .toolcache";
    const project = createStaged(generate(script), { "old.txt": "1\n" });
    expect(commit(project)).toContain("also wrote old.txt and out/new.txt (not staged)");
    expect([project.read("out/new.txt"), committed(project, "added.txt")]).toEqual([
      `${project.root}\n`,
      "3\n",
    ]);
    expect(statusOf(project)).toBe(" M old.txt\n M part.css\n?? out/\n");
    project.jscheck(["undo"]);
    expect([project.read("old.txt"), project.exists("out/new.txt")]).toEqual(["1\n", false]);
  });

  test("never replace an unstaged edit or a save, and remove nothing", () => {
    const script = `echo tool | tee edited.txt saved.txt new.txt; rm kept.txt; ${save("saved.txt")}; ${save("new.txt")}`;
    const project = createStaged(generate(script), {
      "edited.txt": "",
      "saved.txt": "",
      "kept.txt": "1",
    });
    const output = commit(project.write({ "edited.txt": EDITED }));
    expect(["edited", "saved", "new", "kept"].map((name) => project.read(`${name}.txt`))).toEqual([
      EDITED,
      "saved\n",
      "saved\n",
      "1",
    ]);
    expect(readKept(output)).toBe("tool\n");
    expect(output).toContain("removed kept.txt, but only in the snapshot");
  });

  test("stay there when it fails, and are gone by the next run", () => {
    const project = createStaged(generate("test -e half.txt && exit 0; echo > half.txt; exit 1"));
    expect([tryCommit(project).status, tryCommit(project).status]).toEqual([1, 1]);
    expect(project.exists("half.txt")).toBe(false);
  });
});

describe("the store of snapshots", () => {
  test("is private, keeps five, and holds no link to the project's neighbours", () => {
    const project = createStaged({ "*.css": "tool look" });
    commit(project);
    expect(statSync(project.path(STORE)).mode & 0o777).toBe(0o700);
    expect(readdirSync(`${callsOf(project)[0].cwd}/..`)).toEqual(["project"]);

    for (const name of "abcdefg")
      mkdirSync(project.path(`${STORE}/${name}/files`), { recursive: true });
    project.jscheck();
    expect(readdirSync(project.path(STORE))).toHaveLength(5);
    expect(callsOf(project)[1].cwd).toBe(callsOf(project)[0].cwd);
  });

  test("is never in the work tree", () => {
    const project = createStaged({ "*.css": "tool look" });
    mkdirSync(project.path("../tmp"));
    const env = { XDG_CACHE_HOME: project.path("cache"), TMPDIR: project.path("../tmp") };
    commit(project, [], { env });
    expect(callsOf(project)[0].cwd.startsWith(project.path("../tmp"))).toBe(true);
  });

  test("that cannot be made stops the commit, and says what to do", () => {
    const project = createStaged({ "*.css": "tool look" }).write({ [STORE]: "" });
    const { status, output } = tryCommit(project);
    expect([status, output]).toEqual([1, expect.stringContaining('"isolate": false')]);
  });
});
