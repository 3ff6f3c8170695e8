/**
 * Runs random programs before and after minifying, and prints each failure, reduced. Build first.
 * Every third seed is an ES module.
 *
 *   node bench/random-programs.js [--from SEED] [--count N] [--jobs N] [--failures N] [--options JSON]
 *   node bench/random-programs.js --print SEED
 */
import { fork } from "node:child_process";
import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { minify } from "../dist/engine.js";
import { compareRuns, OPTION_SETS } from "../test/support/random-programs/compare.js";
import { generateModule, generateScript } from "../test/support/random-programs/generate.js";
import { reduceProgram } from "../test/support/random-programs/reduce.js";

const REDUCING_TIMEOUT = 100;

/** Each batch has a process of its own, because Node never lets go of a realm that ran a module. */
const BATCH = 2500;

const sourceTypeOf = (seed) => (seed % 3 === 2 ? "module" : "script");
const generate = (seed) =>
  (sourceTypeOf(seed) === "module" ? generateModule : generateScript)(seed);
const startCounts = () => ({ same: 0, modules: 0, skipped: 0, differs: 0, crashed: 0 });

async function describeFailure(seed, options, failure) {
  const hasFault = async (code) =>
    (await compareRuns(code, minify, options, REDUCING_TIMEOUT)).kind === failure.kind;
  const code = await reduceProgram(generate(seed), options.sourceType, hasFault);
  const { minified, expected, actual } = await compareRuns(code, minify, options);
  const brief = (output) => output?.split("\n").slice(0, 8).join(" | ");
  return [
    `\nSeed ${seed} with ${JSON.stringify(options)} ${failure.kind}:`,
    code,
    `  minified: ${minified}`,
    `  expected: ${brief(expected)}`,
    `  actual:   ${brief(actual)}`,
  ].join("\n");
}

async function checkBatch({ from, count, failures, options: given }) {
  const counts = startCounts();
  for (let seed = Number(from); seed < Number(from) + Number(count); seed++) {
    const chosen = given ? JSON.parse(given) : OPTION_SETS[seed % OPTION_SETS.length];
    const options = { ...chosen, sourceType: sourceTypeOf(seed) };
    const outcome = await compareRuns(generate(seed), minify, options);
    counts[outcome.kind]++;
    if (outcome.kind === "same" && options.sourceType === "module") counts.modules++;
    if (outcome.actual !== undefined) console.log(await describeFailure(seed, options, outcome));
    if (counts.differs + counts.crashed >= Number(failures)) break;
    // Lets go of the realms that have ended.
    await setImmediate();
  }
  return counts;
}

async function checkInChild(from, count, { failures, options }) {
  const flags = Object.entries({ from, count, failures, ...(options && { options }) });
  const child = fork(
    import.meta.filename,
    ["--batch", ...flags.map((flag) => `--${flag.join("=")}`)],
    {
      execArgv: ["--experimental-vm-modules", "--no-warnings", "--max-semi-space-size=64"],
    },
  );
  let counts;
  child.on("message", (message) => (counts = message));
  await once(child, "close");
  if (counts === undefined) throw new Error(`The process for the seeds from ${from} ended early.`);
  return counts;
}

async function checkAll(values) {
  const total = startCounts();
  const summarize = ({ same, modules, skipped, differs, crashed }) =>
    `${same} same (${modules} modules), ${skipped} skipped, ${differs} differ, ${crashed} crashed`;
  let next = Number(values.from);
  const end = next + Number(values.count);
  const work = async () => {
    while (next < end && total.differs + total.crashed < Number(values.failures)) {
      const from = next;
      const count = Math.min(BATCH, end - from);
      next += count;
      const counts = await checkInChild(from, count, values);
      for (const kind of Object.keys(total)) total[kind] += counts[kind];
      console.log(`Seeds ${from} to ${from + count - 1} are done. So far: ${summarize(total)}`);
    }
  };
  await Promise.all(Array.from({ length: Number(values.jobs) }, work));
  console.log(`Total: ${summarize(total)}`);
  process.exitCode = total.differs + total.crashed > 0 ? 1 : 0;
}

const { values } = parseArgs({
  options: {
    from: { type: "string", default: "0" },
    count: { type: "string", default: "100000" },
    jobs: { type: "string", default: "1" },
    failures: { type: "string", default: "5" },
    options: { type: "string" },
    print: { type: "string" },
    batch: { type: "boolean" },
  },
});
if (values.print) console.log(generate(Number(values.print)));
else if (!values.batch) await checkAll(values);
else {
  // A reduced program may have lost the handlers of its promises.
  process.on("unhandledRejection", () => {});
  process.send(await checkBatch(values), () => process.disconnect());
}
