import { withRepository } from "../support/corpus.js";
import { peakMegabytes, printTable, printTimes, race } from "../support/race.js";
import { createEditor } from "../support/staging.js";
import { JSCHECK } from "../support/tools.js";

const allow = [0, 1];

function measureCheck(copies) {
  return withRepository({ copies }, (cwd) => {
    const command = [...JSCHECK, "src", "--only", "format", "--no-cache"];
    const { check } = race({ check: { command, allow } }, { cwd, rounds: 3 });
    return [copies, `${check.toPrecision(3)} s`, `${peakMegabytes(command, { cwd, allow })} MB`];
  });
}

function measureHook(fileCount) {
  const fillers = Array.from({ length: fileCount }, (_, index) => [
    `filler/${index % 500}/${index}.js`,
    `export default ${index};\n`,
  ]);
  return withRepository({ extraFiles: Object.fromEntries(fillers) }, (cwd) => {
    const entries = {
      jscheck: { command: [...JSCHECK, "--staged", "--write"] },
      "git status": { command: ["git", "status", "--porcelain"] },
    };
    return race(entries, { cwd, rounds: 9, beforeEach: createEditor(cwd) });
  });
}

export async function run() {
  const rows = [await measureCheck(1), await measureCheck(10)];
  printTable(["Copies of the corpus", "Format check, no cache", "Peak memory"], rows);

  const [small, large] = [await measureHook(0), await measureHook(48_000)];
  const times = {
    "jscheck, 2,000 files": small.jscheck,
    "jscheck, 50,000 files": large.jscheck,
    "one `git status`, 50,000 files": large["git status"],
  };
  printTimes("Hook, by size of repository", times, "jscheck, 2,000 files");
}
