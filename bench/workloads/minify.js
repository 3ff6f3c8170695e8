import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { fetchPackage, libraryFiles } from "../support/corpus.js";
import { peakMegabytes, printTable, printTimes, race } from "../support/race.js";
import { BENCH, cachedFolder, JSCHECK } from "../support/tools.js";

const PEERS = ["uglify-js", "swc", "Terser", "Oxc", "esbuild"];
const TOOLS = ["jscheck", "jscheck max", ...PEERS];
const SLOW_TOOLS = ["jscheck max", "uglify-js"];

function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function printSizes(libraries, cwd) {
  const sizes = libraries.map((_, index) =>
    TOOLS.map(
      (tool) =>
        gzipSync(fs.readFileSync(path.join(cwd, `${tool}-${index}.js`)), { level: 9 }).length,
    ),
  );
  const bestPeer = (row) => Math.min(...row.slice(-PEERS.length));
  const means = TOOLS.map((_, tool) =>
    geometricMean(sizes.map((row) => row[tool] / bestPeer(row))),
  );
  printTable(
    ["Bytes after gzip", ...TOOLS],
    [
      ...libraries.map(({ name }, index) => [name, ...sizes[index]]),
      ["Against the best peer per file", ...means.map((mean) => mean.toFixed(4))],
    ],
  );
}

export async function run() {
  const libraries = await libraryFiles();
  const files = libraries.map(({ file }) => file);
  const cwd = await cachedFolder("minified", () => {});
  const script = path.join(BENCH, "support", "minify-files.js");
  const entries = TOOLS.map((tool) => [
    tool,
    {
      command: [process.execPath, script, tool, cwd, ...files],
      rounds: SLOW_TOOLS.includes(tool) ? 1 : 3,
    },
  ]);
  printTimes(
    "Minify the libraries",
    race(Object.fromEntries(entries), { cwd, rounds: 3 }),
    "jscheck",
  );
  printSizes(libraries, cwd);

  const moment = files[1];
  const commands = {
    jscheck: { command: [...JSCHECK, "minify", moment, "-o", "one.js"] },
    Terser: { command: ["terser", moment, "--compress", "--mangle", "-o", "one.js"] },
  };
  printTimes("Minify moment.js, 174 kB", race(commands, { cwd, rounds: 9 }), "jscheck");

  const typescript = path.join(await fetchPackage("typescript@4.9.5"), "lib", "typescript.js");
  const memory = peakMegabytes([...JSCHECK, "minify", typescript, "-o", "one.js"], { cwd });
  console.log(`\nPeak memory of jscheck on TypeScript's 11 MB file: ${memory} MB`);
}
