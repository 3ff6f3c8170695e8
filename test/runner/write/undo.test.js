import { chmodSync, readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import {
  commit,
  committed,
  createHooked,
  EDIT,
  filesIn,
  GAP,
  MESSY,
  OLD,
  stage,
  staged,
  TIDY,
  tryCommit,
} from "../../support/hook.js";
import { createFolder, createRepository } from "../../support/project.js";

const JOURNAL = ".git/jscheck/undo.journal";

function undo(project, options) {
  const { status, output } = project.jscheck(["undo"], options);
  expect(status, output).toBe(0);
  return output;
}

test("takes back a commit's fixes in the index and on disk, even after git has pruned the old blobs", () => {
  const project = stage(createHooked(), {
    "a.js": MESSY,
    "sub/merged.js": MESSY + GAP,
    "left.js": MESSY,
  });
  project.write({ "sub/merged.js": MESSY + GAP + EDIT, "left.js": MESSY + EDIT });
  const entries = project.git("ls-files", "--stage");
  chmodSync(project.path("a.js"), 0o600);
  commit(project);
  project.git("gc", "--quiet", "--prune=now");

  undo(project, { cwd: "sub" });
  expect(project.git("ls-files", "--stage")).toBe(entries);
  expect(staged(project)).toBe(MESSY);
  expect(["a.js", "sub/merged.js", "left.js"].map((path) => project.read(path))).toEqual([
    MESSY,
    MESSY + GAP + EDIT,
    MESSY + EDIT,
  ]);
  expect(statSync(project.path("a.js")).mode & 0o777).toBe(0o600);
  expect(project.git("diff-files", "--name-only")).toBe("left.js\nsub/merged.js\n");
  expect(committed(project)).toBe(TIDY);
  expect(undo(project)).toContain("nothing to undo");
});

test("refuses a file that was edited since, restores the others, and can be tried again", () => {
  const project = stage(createHooked(), { "a.js": MESSY, "b.js": MESSY });
  project.jscheck(["--staged", "--write"]);
  const { status, output } = project.write({ "a.js": TIDY + EDIT }).jscheck(["undo"]);
  expect(status).toBe(1);
  expect(output).toContain("Refused to restore a.js: it was edited");
  expect([project.read("a.js"), staged(project)]).toEqual([TIDY + EDIT, TIDY]);
  expect([project.read("b.js"), staged(project, "b.js")]).toEqual([MESSY, MESSY]);

  undo(project.write({ "a.js": TIDY }));
  expect([project.read("a.js"), staged(project)]).toEqual([MESSY, MESSY]);
});

test("refuses an entry that was staged again since", () => {
  const project = stage(createHooked(), { "a.js": MESSY }).write({ "a.js": MESSY + EDIT });
  project.jscheck(["--staged", "--write"]);
  project.git("add", "a.js");
  expect(project.jscheck(["undo"]).status).toBe(1);
  expect(staged(project)).toBe(MESSY + EDIT);
});

test("restores the file after a commit -a that was stopped, whose index is gone", () => {
  const project = createHooked().installHook("exit 1", "commit-msg").write({ "a.js": MESSY });
  tryCommit(project, ["-a"]);
  expect(project.read("a.js")).toBe(TIDY);
  undo(project);
  expect([project.read("a.js"), staged(project)]).toEqual([MESSY, OLD]);
});

test("removes an output that the write created, from the index too", () => {
  const config = { minify: [{ input: "a.js", output: "public/a.min.js" }] };
  const project = stage(createHooked({ ".jscheckrc.json": config }), { "a.js": TIDY });
  expect(project.jscheck(["--staged", "--write"]).status).toBe(0);
  expect(staged(project, "public/a.min.js")).toBe(project.read("public/a.min.js"));
  undo(project);
  expect(project.exists("public/a.min.js")).toBe(false);
  expect(project.git("ls-files")).toBe(".jscheckrc.json\na.js\n");
});

test("works outside git, and leaves nothing among the user's files", () => {
  const folder = createFolder({ "a.js": MESSY });
  expect(undo(folder)).toContain("nothing to undo");
  folder.jscheck(["--write"]);
  expect([folder.read("a.js"), filesIn(folder)]).toEqual([TIDY, ["a.js"]]);
  undo(folder);
  expect(folder.read("a.js")).toBe(MESSY);
});

test("keeps only the last write that changed something", () => {
  const project = createRepository({ "keep.txt": "" });
  project.write({ "a.js": `// ${"long ".repeat(1000)}\n${MESSY}` }).jscheck(["--write"]);
  project.write({ "b.js": MESSY }).jscheck(["--write"]);
  project.jscheck(["--write"]);
  expect(readdirSync(project.path(".git/jscheck"))).toEqual(["undo.journal"]);
  expect(statSync(project.path(JOURNAL)).size).toBeLessThan(500);
  undo(project);
  expect(project.read("b.js")).toBe(MESSY);
  expect(project.read("a.js")).toContain(TIDY);
});

/** Every later release has to pass the first test below with this very text. */
const FIRST_FORMAT =
  '{"version":1,"files":[{"path":"a.js","disk":{"before":{"offset":0,"length":21},"after":"037ecd1db38c230c248787e60fd7bfc0cb0101b187b59535b6e7483be762d350"},' +
  '"index":{"before":{"offset":0,"length":21},"after":"037ecd1db38c230c248787e60fd7bfc0cb0101b187b59535b6e7483be762d350","skipsWorkTree":false,"isAssumedUnchanged":false}}]}\n' +
  "export const a  =  1\n";

test("reads a journal of the first format", () => {
  const project = createRepository({ "a.js": TIDY }).write({ [JOURNAL]: FIRST_FORMAT });
  undo(project);
  expect([project.read("a.js"), staged(project)]).toEqual([MESSY, MESSY]);
});

test.each([
  ["from a later release", FIRST_FORMAT.replace(":1,", ":2,"), "format version 2"],
  ["that is cut short", FIRST_FORMAT.slice(0, -3), "cut short"],
  ["that is not one", "\0\0\0", "Cannot read the journal"],
])("changes nothing for a journal %s", (_, journal, message) => {
  const project = createRepository({ "a.js": TIDY }).write({ [JOURNAL]: journal });
  const { status, output } = project.jscheck(["undo"]);
  expect(status).toBe(2);
  expect(output).toContain(message);
  expect(project.read("a.js")).toBe(TIDY);
});
