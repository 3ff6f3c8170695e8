/** How long the libraries take to do their own work once minified. Each must give the same result. */
import path from "node:path";
import { bundleFiles } from "../support/apps.js";
import { libraryFiles } from "../support/corpus.js";
import { geometricMean, minifyOnce, outputOf } from "../support/minifiers.js";
import { median, printTable } from "../support/race.js";
import { BENCH, execute } from "../support/tools.js";

const USED = ["moment", "lodash", "d3", "terser", "three", "zod"];
const TOOLS = ["jscheck", "swc", "Terser", "esbuild"];
const ROUNDS = 5;

function use(name, file) {
  const script = path.join(BENCH, "support", "use-library.js");
  return JSON.parse(execute([process.execPath, script, name, file]));
}

/** The median CPU time of each file but the first, against that of the first. */
function compare(name, files) {
  const rounds = Array.from({ length: ROUNDS }, () => files.map((file) => use(name, file)));
  const wrong = rounds[0].findIndex(({ digest }) => digest !== rounds[0][0].digest);
  if (wrong >= 0) throw new Error(`${files[wrong]} gives another result than ${files[0]}.`);
  const [original, ...others] = files.map((_, at) =>
    median(rounds.map((round) => round[at].seconds)),
  );
  return others.map((seconds) => seconds / original);
}

export async function run() {
  const all = [...(await libraryFiles()), ...(await bundleFiles())];
  const inputs = USED.map((used) => all.find(({ name }) => name.split("@")[0] === used));
  const folders = [];
  for (const tool of TOOLS) folders.push(await minifyOnce(tool, inputs));
  const ratios = inputs.map(({ file }, index) =>
    compare(USED[index], [
      file,
      ...TOOLS.map((tool, at) => outputOf(tool, folders[at], inputs, index)),
    ]),
  );
  const means = TOOLS.map((_, at) => geometricMean(ratios.map((row) => row[at])));
  const names = [...inputs.map(({ name }) => name), "Geometric mean"];
  printTable(
    ["CPU time, against the original's", ...TOOLS],
    [...ratios, means].map((row, index) => [names[index], ...row.map((ratio) => ratio.toFixed(2))]),
  );
}
