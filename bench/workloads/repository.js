import { withRepository } from "../support/corpus.js";
import { peakMegabytes, printTimes, race } from "../support/race.js";
import { JSCHECK } from "../support/tools.js";

/** Every tool finds a few files to change, since Prettier's output is not always its fixed point. */
const allow = [0, 1];

export function run() {
  return withRepository({}, (cwd) => {
    const check = [...JSCHECK, "src", "--only", "format"];
    const entries = {
      "jscheck, no cache": { command: [...check, "--no-cache"], allow },
      "jscheck, warm cache": { command: check, allow },
      oxfmt: { command: ["oxfmt", "--check", "src"], allow },
      Biome: { command: ["biome", "format", "src"], allow },
      Prettier: { command: ["prettier", "--check", "src"], allow, rounds: 1 },
    };
    printTimes(
      "Format check of the corpus",
      race(entries, { cwd, rounds: 7 }),
      "jscheck, no cache",
    );
    const memory = peakMegabytes(entries["jscheck, no cache"].command, { cwd, allow });
    console.log(`\nPeak memory of jscheck with no cache: ${memory} MB`);
  });
}
