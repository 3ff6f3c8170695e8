/**
 * Runs random programs before and after minifying, and prints each failure, reduced. Build first.
 *
 *   node bench/random-programs.js [--from SEED] [--count N] [--failures N] [--options JSON]
 *   node bench/random-programs.js --print SEED
 */
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { minify } from "../dist/engine.js";
import { compareRuns, OPTION_SETS } from "../test/support/random-programs/compare.js";
import { generateProgram } from "../test/support/random-programs/generate.js";
import { reduceProgram } from "../test/support/random-programs/reduce.js";

const REDUCING_TIMEOUT = 100;

function describeFailure(seed, options, failure) {
  const compare = (code) => compareRuns(code, minify, options, REDUCING_TIMEOUT);
  const code = reduceProgram(generateProgram(seed), (text) => compare(text).kind === failure.kind);
  const { minified, expected, actual } = compareRuns(code, minify, options);
  const brief = (output) => output?.split("\n").slice(0, 8).join(" | ");
  return [
    `\nSeed ${seed} with ${JSON.stringify(options)} ${failure.kind}:`,
    code,
    `  minified: ${minified}`,
    `  expected: ${brief(expected)}`,
    `  actual:   ${brief(actual)}`,
  ].join("\n");
}

async function check({ from, count, failures, options: given }) {
  const counts = { same: 0, skipped: 0, differs: 0, crashed: 0 };
  for (let seed = Number(from); seed < Number(from) + Number(count); seed++) {
    const options = given ? JSON.parse(given) : OPTION_SETS[seed % OPTION_SETS.length];
    const outcome = compareRuns(generateProgram(seed), minify, options);
    counts[outcome.kind]++;
    if (outcome.actual !== undefined) console.log(describeFailure(seed, options, outcome));
    if (counts.differs + counts.crashed >= Number(failures)) break;
    if (seed % 5000 === 4999) console.log(`Up to seed ${seed}:`, counts);
    // Lets go of the realms that have ended.
    await setImmediate();
  }
  console.log(counts);
  process.exitCode = counts.differs + counts.crashed > 0 ? 1 : 0;
}

const { values } = parseArgs({
  options: {
    from: { type: "string", default: "0" },
    count: { type: "string", default: "100000" },
    failures: { type: "string", default: "5" },
    options: { type: "string" },
    print: { type: "string" },
  },
});
// A reduced program may have lost the handlers of its promises.
process.on("unhandledRejection", () => {});
if (values.print) console.log(generateProgram(Number(values.print)));
else await check(values);
