import path from "node:path";
import { fetchPackage } from "../support/corpus.js";
import { printTimes, race } from "../support/race.js";
import { JSCHECK } from "../support/tools.js";

export async function run() {
  const bundle = path.join(await fetchPackage("victory@35.8.4"), "dist", "victory.min.js");
  const entries = {
    jscheck: { command: [...JSCHECK, "beautify", bundle] },
    "js-beautify": { command: ["js-beautify", bundle] },
  };
  printTimes("Beautify victory.min.js", race(entries, { rounds: 7 }), "jscheck");
}
