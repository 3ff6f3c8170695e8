import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createFolder, createRepository, PACKAGE_ROOT } from "../support/project.js";
import { CLEAN, UGLY } from "../support/samples.js";

/** Runs `body` in a module of its own that has `run`, and gives what it returns. */
function callLibrary(project, body) {
  const entry = JSON.stringify(pathToFileURL(join(PACKAGE_ROOT, "dist/index.js")));
  const script = `import { run } from ${entry};
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const { status, stdout, stderr } = project.exec(process.execPath, ["--input-type=module"], {
    input: script,
  });
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("run() gives the report that the command prints, and leaves the exit code alone", () => {
  const project = createRepository({ "lib/a.js": UGLY, "lib/b.js": "debugger;\n", "c.js": UGLY });
  expect(callLibrary(project, 'return run({ cwd: "lib", all: true, semi: false })')).toEqual(
    project.report(["--all", "--no-semi"], { cwd: "lib" }),
  );
});

test("run() writes, uses a worker, and lets the process end", () => {
  const project = createFolder({ "a.js": UGLY, "big.js": `// ${"x".repeat(4_100_000)}\n` });
  const report = callLibrary(project, "return run({ write: true, stats: true })");
  expect(report).toMatchObject({ exitCode: 0, stats: { workers: 1 } });
  expect(project.read("a.js")).toBe(CLEAN);
});

test("run() reports bad options rather than reject", () => {
  const body = 'return Promise.all([{ wirte: true }, { cwd: "none" }, null, "a.js"].map(run))';
  const reports = callLibrary(createFolder(), body);
  expect(reports.map(({ exitCode, failures }) => `${exitCode} ${failures[0].message}`)).toEqual([
    '2 There is no option "wirte". Did you mean write?',
    "2 Cannot run in none: no such file or directory.",
    "2 The options must be an object, not null.",
    '2 The options must be an object, not "a.js".',
  ]);
});

test.each([
  ["jscheck.config.cjs", "module.exports ="],
  ["jscheck.config.mjs", "export default"],
])("a second run() sees that %s has changed", (name, start) => {
  const body = `const { writeFileSync } = await import("node:fs");
    const codes = [];
    for (const semi of [true, false]) {
      writeFileSync("${name}", "${start} { format: { semi: " + semi + " } }");
      codes.push((await run({ paths: ["a.js"] })).exitCode);
    }
    return codes;`;
  expect(callLibrary(createFolder({ "a.js": CLEAN }), body)).toEqual([0, 1]);
});
