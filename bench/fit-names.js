/**
 * `node bench/fit-names.js`: fits the mangler's weights, and prints them for
 * src/engine/javascript/minify/mangle/naming/weights.ts. It changes one weight at a time, and keeps
 * each change that makes gzip and brotli smaller together. The benchmark has none of its files.
 */
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { fetchPackage } from "./support/corpus.js";
import { importInternals } from "./support/internals.js";

const TRAINING_FILES = {
  "underscore@1.13.7": "underscore-umd.js",
  "backbone@1.6.0": "backbone.js",
  "leaflet@1.9.4": "dist/leaflet-src.js",
  "acorn@8.14.0": "dist/acorn.mjs",
  "immutable@4.3.7": "dist/immutable.es.js",
  "marked@15.0.7": "lib/marked.esm.js",
  "prosemirror-view@1.37.0": "dist/index.js",
  "@tanstack/table-core@8.20.5": "build/lib/index.mjs",
  "yjs@13.6.20": "dist/yjs.mjs",
};

const FACTORS = [1.5, 1 / 1.5];
const SWEEPS = 2;
/** A smaller gain is luck: any change of names moves the sizes a little. */
const LEAST_GAIN = 0.001;

const MODULES = [
  "pipeline",
  "settings",
  "input/sources",
  "effort/thorough-names",
  "mangle/naming/choose-names",
  "mangle/naming/weights",
];

const minifier = await importInternals("engine/javascript/minify", MODULES);

const tasks = [];
for (const [specifier, part] of Object.entries(TRAINING_FILES)) {
  const code = fs.readFileSync(path.join(await fetchPackage(specifier), part), "utf8");
  minifier.runPipeline(minifier.toSources([[part, code]]), minifier.resolveSettings({}), {
    namer(task) {
      tasks.push(task);
      return minifier.chooseNames(task);
    },
  });
}

/** The logarithm of the geometric mean of all sizes. Brotli's level 10 is much quicker than 11. */
function costOf(weights) {
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 10 };
  const sizes = tasks.flatMap((task) => {
    const code = minifier.fillIn(task.draft, minifier.chooseNames(task, weights));
    return [zlib.gzipSync(code, { level: 9 }), zlib.brotliCompressSync(code, { params })];
  });
  return sizes.reduce((sum, { length }) => sum + Math.log(length), 0) / sizes.length;
}

function scale(name, value, factor) {
  if (name === "shortestCopy") return value + Math.sign(factor - 1);
  return Number((name === "agreement" ? 1 - (1 - value) * factor : value * factor).toPrecision(2));
}

let best = minifier.WEIGHTS;
let lowest = costOf(best);
for (let sweep = 0; sweep < SWEEPS; sweep++) {
  for (const name of Object.keys(best)) {
    for (const factor of FACTORS) {
      const trial = { ...best, [name]: scale(name, best[name], factor) };
      const cost = costOf(trial);
      if (cost > lowest - LEAST_GAIN) continue;
      console.log(`${name}: ${trial[name]} saves ${((lowest - cost) * 100).toFixed(2)}%`);
      [best, lowest] = [trial, cost];
      break;
    }
  }
}
console.log(best);
