import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { createFolder, createRepository } from "../support/project.js";

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

/** Resolves, once the first run is over, to a function that gives all that was printed. */
async function startWatching(project, args = []) {
  const { child } = project.start(["--watch", ...args]);
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
  await eventually(() => printed).toContain("Watching for saves");
  return () => printed;
}

test("checks what is saved, in new folders too, and fills the cache", async () => {
  const project = createRepository({ ".gitignore": "dist\n", "old.js": "debugger;\n" });
  const printed = await startWatching(project);
  project.write({ "dist/built.js": "debugger;\n", "src/deep/a.js": "debugger;\n" });
  await eventually(printed).toContain("src/deep/a.js:1:1");

  rmSync(project.path("src"), { recursive: true });
  project.write({ "src/deep/saving": "\ndebugger;\n" });
  renameSync(project.path("src/deep/saving"), project.path("src/deep/b.js"));
  await eventually(printed).toContain("src/deep/b.js:2:1");
  expect(printed()).not.toMatch(/built\.js|old\.js/);
  expect(project.report(["src", "--stats"]).stats).toMatchObject({ cached: 1, processed: 0 });
});

test("fixes only the named paths, once for each save, and follows the config", async () => {
  const project = createFolder({ "src/a.js": "", "other.js": "" });
  const printed = await startWatching(project, [
    "--write",
    "src",
    "--reporter",
    "json=src/report.json",
  ]);
  project.write({ "other.js": "export  {}", "src/a.js": "export  {}" });
  await eventually(() => project.read("src/a.js")).toBe("export {};\n");
  project.write({ ".prettierrc": "semi: false" });
  await eventually(() => project.read("src/a.js")).toBe("export {}\n");
  expect(project.read("other.js")).toBe("export  {}");
  await eventually(() => printed().match(/fixed src/g)).toHaveLength(2);
});

test("a save that comes while the file is being fixed is kept, and fixed in its turn", async () => {
  // The command runs after the fix is computed and before it is written.
  const save =
    'fs.existsSync("../saved") || (fs.writeFileSync("../saved", ""), fs.writeFileSync(process.env.FILE, "export let  newer"))';
  const project = createFolder({
    ".jscheckrc.json": {
      commands: { "a.js": { run: `node -e '${save}'`, readOnly: true, passFiles: false } },
    },
  });
  project.env.FILE = project.path("a.js");
  await startWatching(project, ["--write"]);
  project.write({ "a.js": "export let  older" });
  await eventually(() => project.read("a.js")).toBe("export let newer;\n");
});

test("it does not go with --staged", () => {
  const { status, stderr } = createRepository().jscheck(["--watch", "--staged"]);
  expect(status).toBe(2);
  expect(stderr).toContain("not at what is staged");
});
