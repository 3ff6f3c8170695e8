// Yarn Plug'n'Play has no node_modules. Its packages are found, and read, through .pnp.cjs.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const PRINT_COMMAND = `
  const file = require.resolve("jscheck/package.json");
  require("path").join(file, "..", require(file).bin.jscheck)`;

/** The step's outputs for the nearest of `folders` that has jscheck installed that way, if any. */
export function findInPnp(folders) {
  const top = folders.findIndex((folder) => existsSync(join(folder, ".pnp.cjs")));
  for (const cwd of folders.slice(0, top + 1)) {
    const env = { ...process.env, NODE_OPTIONS: nodeOptionsForPnp(folders[top]) };
    const options = { cwd, env, encoding: "utf8" };
    const { status, stdout } = spawnSync(process.execPath, ["--print", PRINT_COMMAND], options);
    if (status === 0) return { "pnp-folder": folders[top], "pnp-command": stdout.trim() };
  }
  return undefined;
}

/** What `yarn run` sets, so that the project's configs and commands find their packages too. */
export function nodeOptionsForPnp(folder) {
  const loader = join(folder, ".pnp.loader.mjs");
  return [
    `--require ${JSON.stringify(join(folder, ".pnp.cjs"))}`,
    existsSync(loader) && `--experimental-loader ${pathToFileURL(loader)}`,
    process.env.NODE_OPTIONS,
  ]
    .filter(Boolean)
    .join(" ");
}
