import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { printTable } from "./race.js";
import { BENCH, cachedFolder, execute, PROJECT } from "./tools.js";

export const PEERS = ["uglify-js", "swc", "Terser", "Oxc", "esbuild"];
export const TOOLS = ["jscheck", "jscheck max", ...PEERS];

const VERSION_FILES = {
  "uglify-js": [BENCH, "node_modules/uglify-js/package.json"],
  swc: [BENCH, "node_modules/@swc/core/package.json"],
  Terser: [PROJECT, "node_modules/terser/package.json"],
  Oxc: [BENCH, "node_modules/oxc-minify/package.json"],
  esbuild: [PROJECT, "node_modules/esbuild/package.json"],
};

const COMPRESSORS = { gzip: (bytes) => gzipSync(bytes, { level: 9 }), brotli: brotliCompressSync };

export function minifyCommand(tool, folder, inputs) {
  const script = path.join(BENCH, "support", "minify-files.js");
  return [process.execPath, script, tool, folder, ...inputs.map(({ file }) => file)];
}

export function outputOf(tool, folder, inputs, index) {
  return path.join(folder, `${tool}-${index}${path.extname(inputs[index].file)}`);
}

/** A folder with the tool's outputs. It is made once for each version of the tool and the inputs. */
export function minifyOnce(tool, inputs) {
  const version = path.join(...(VERSION_FILES[tool] ?? [PROJECT, "dist/build-id"]));
  const hash = createHash("sha1");
  for (const file of [version, ...inputs.map(({ file }) => file)])
    hash.update(fs.readFileSync(file));
  return cachedFolder(`outputs/${tool}-${hash.digest("hex").slice(0, 12)}`, (folder) =>
    execute(minifyCommand(tool, folder, inputs)),
  );
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** `measure` is "gzip" or "brotli", and `folderOf` gives the folder of a tool's outputs. */
export function printSizes(measure, inputs, folderOf) {
  const sizeOf = (tool, index) =>
    COMPRESSORS[measure](fs.readFileSync(outputOf(tool, folderOf(tool), inputs, index))).length;
  const sizes = inputs.map((_, index) => TOOLS.map((tool) => sizeOf(tool, index)));
  const bestPeer = (row) => Math.min(...row.slice(-PEERS.length));
  const means = TOOLS.map((_, tool) =>
    geometricMean(sizes.map((row) => row[tool] / bestPeer(row))),
  );
  printTable(
    [`Bytes after ${measure}`, ...TOOLS],
    [
      ...inputs.map(({ name }, index) => [name, ...sizes[index]]),
      ["Against the best peer per file", ...means.map((mean) => mean.toFixed(4))],
    ],
  );
}
