/** `vite build` of an app of many chunks. Minifying takes what a build takes beyond one without. */
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { installApps } from "../support/apps.js";
import { printTable, race } from "../support/race.js";
import { PROJECT } from "../support/tools.js";

const PLUGIN = pathToFileURL(path.join(PROJECT, "dist", "vite.js")).href;

export async function run() {
  const cwd = await installApps();
  const build = (MINIFIER, CACHE = "") => ({
    command: [
      process.execPath,
      "node_modules/vite/bin/vite.js",
      "build",
      "--outDir",
      `out-${MINIFIER}`,
    ],
    env: { MINIFIER, PLUGIN, CACHE },
  });
  const entries = {
    "Not minified": build("none"),
    jscheck: build("jscheck", "cache-cold"),
    "jscheck, one chunk changed": build("jscheck", "cache-warm"),
    Terser: build("terser"),
    "Oxc, Vite's default": build("oxc"),
  };
  let edits = 0;
  const beforeEach = () => {
    fs.rmSync(path.join(cwd, "cache-cold"), { recursive: true, force: true });
    for (const { env } of Object.values(entries)) env.EDIT = String(edits++);
  };
  fs.rmSync(path.join(cwd, "cache-warm"), { recursive: true, force: true });
  const times = race(entries, { cwd, rounds: 3, beforeEach });

  const chunksOf = (name) => {
    const folder = path.join(cwd, entries[name].command.at(-1), "assets");
    return fs.readdirSync(folder).map((file) => fs.readFileSync(path.join(folder, file)));
  };
  const minifying = (name) => times[name] - times["Not minified"];
  printTable(
    [
      `Vite, ${chunksOf("jscheck").length} chunks`,
      "Build",
      "Minifying",
      "Ratio",
      "Bytes after gzip",
    ],
    Object.keys(entries).map((name) => [
      name,
      `${times[name].toFixed(2)} s`,
      `${minifying(name).toFixed(2)} s`,
      (minifying(name) / minifying("jscheck")).toFixed(2),
      chunksOf(name).reduce((sum, bytes) => sum + gzipSync(bytes, { level: 9 }).length, 0),
    ]),
  );
}
