import { join } from "node:path";
import { expect, test } from "vitest";
import { createFolder } from "../../support/project.js";
import { CLEAN, UGLY } from "../../support/samples.js";

const NODE_OPTIONS = `--require ${JSON.stringify(join(import.meta.dirname, "steer-workers.cjs"))}`;

/** Enough bytes to start two workers, in comments, which take next to no time. */
function createHeavyFolder() {
  const padding = `// ${"x".repeat(100_000)}\n`;
  const files = Array.from({ length: 24 }, (_, index) => [
    `${index}.js`,
    `${padding}${"\ndebugger;\n".repeat(index % 3)}\n// ${index}\n${UGLY}`,
  ]);
  return createFolder(Object.fromEntries(files));
}

test("a small run starts no worker", () => {
  const project = createFolder({ "a.js": UGLY, "b.js": CLEAN });
  expect(project.report(["--jobs", "4", "--stats"]).stats.workers).toBe(0);
});

test("a big run does, and reports the same as a single thread", () => {
  const project = createHeavyFolder();
  const check = (jobs) =>
    project.report(["--no-cache", "--stats", "--jobs", jobs], { env: { NODE_OPTIONS } });
  const [one, three] = [check("1"), check("3")];
  expect([one.stats.workers, three.stats.workers]).toEqual([0, 2]);
  expect(three.files).toHaveLength(24);
  expect(three.files).toEqual(one.files);
});

test.each([
  ["exit", "a thread that died: it exited with 3"],
  ["out-of-memory", "needs more memory"],
])("a worker that dies (%s) costs one file, and only this once", (WORKER_FATE, cause) => {
  const project = createHeavyFolder();
  const args = ["--write", "--only", "format", "--jobs", "2"];
  const report = project.report(args, { env: { NODE_OPTIONS, WORKER_FATE } });
  expect(report).toMatchObject({ exitCode: 1, summary: { fixed: 23, errors: 1 } });
  const { path, findings } = report.files.find(({ fixed }) => !fixed);
  expect(findings[0].message).toContain(cause);
  expect(project.read(path)).toContain(UGLY);
  expect(project.report(args)).toMatchObject({ exitCode: 0, summary: { fixed: 1 } });
});
