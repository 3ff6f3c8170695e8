import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const BENCH = path.join(import.meta.dirname, "..");
export const PROJECT = path.join(BENCH, "..");
export const CACHE = path.join(BENCH, ".cache");

const binFolders = [BENCH, PROJECT].map((folder) => path.join(folder, "node_modules", ".bin"));

/** Without the variables that change what a tool does, or slow every start of Node. */
export const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(CI$|GIT_|JSCHECK_|NODE_)/.test(name)),
);
environment.PATH = [...binFolders, process.env.PATH].join(path.delimiter);

export const JSCHECK = [process.execPath, path.join(PROJECT, "bin", "jscheck.js")];

/** Runs a command to its end. A tool that exits with a code not in `allow` spoils the run. */
export function execute([command, ...parameters], { cwd, env, allow = [0] } = {}) {
  const options = { cwd, env: { ...environment, ...env }, encoding: "utf8", maxBuffer: 2 ** 30 };
  const result = spawnSync(command, parameters, options);
  if (result.error) throw result.error;
  if (!allow.includes(result.status)) {
    const output = (result.stdout + result.stderr).slice(-2000);
    throw new Error(`${command} ${parameters.join(" ")} exited with ${result.status}:\n${output}`);
  }
  return result.stdout;
}

export function installPeers() {
  execute([process.execPath, "scripts/build.js"], { cwd: PROJECT });
  if (fs.existsSync(path.join(BENCH, "node_modules"))) return;
  console.error("Installing the peers…");
  execute(["npm", "install", "--no-package-lock", "--ignore-scripts"], { cwd: BENCH });
}

/** The folder `name` of the cache. `fill` makes it once, and a failed attempt leaves nothing. */
export async function cachedFolder(name, fill) {
  const folder = path.join(CACHE, name);
  if (fs.existsSync(folder)) return folder;
  console.error(`Preparing ${name}…`);
  const partial = `${folder}.partial`;
  fs.rmSync(partial, { recursive: true, force: true });
  fs.mkdirSync(partial, { recursive: true });
  await fill(partial);
  fs.renameSync(partial, folder);
  return folder;
}

export function writeFile(folder, name, content) {
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}
