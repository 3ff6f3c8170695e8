import path from "node:path";
import { fetchPackage, libraryFiles } from "../support/corpus.js";
import { minifyCommand, printSizes, TOOLS } from "../support/minifiers.js";
import { peakMegabytes, printTimes, race } from "../support/race.js";
import { cachedFolder, JSCHECK } from "../support/tools.js";

const SLOW_TOOLS = ["jscheck max", "uglify-js"];

export async function run() {
  const libraries = await libraryFiles();
  const cwd = await cachedFolder("minified", () => {});
  const entries = TOOLS.map((tool) => [
    tool,
    {
      command: minifyCommand(tool, cwd, libraries),
      rounds: SLOW_TOOLS.includes(tool) ? 1 : 3,
    },
  ]);
  printTimes(
    "Minify the libraries",
    race(Object.fromEntries(entries), { cwd, rounds: 3 }),
    "jscheck",
  );
  printSizes("gzip", libraries, () => cwd);

  const moment = libraries[1].file;
  const commands = {
    jscheck: { command: [...JSCHECK, "minify", moment, "-o", "one.js"] },
    Terser: { command: ["terser", moment, "--compress", "--mangle", "-o", "one.js"] },
  };
  printTimes("Minify moment.js, 174 kB", race(commands, { cwd, rounds: 9 }), "jscheck");

  const typescript = path.join(await fetchPackage("typescript@4.9.5"), "lib", "typescript.js");
  const memory = peakMegabytes([...JSCHECK, "minify", typescript, "-o", "one.js"], { cwd });
  console.log(`\nPeak memory of jscheck on TypeScript's 11 MB file: ${memory} MB`);
}
