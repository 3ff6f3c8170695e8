// Builds the command in a folder of its own: with `uses: ./`, the Action's folder is the checkout.
import { execSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listBuildPackages } from "./packages.js";
import { ACTION_ROOT, fail, readManifest, setOutputs, SOURCES } from "./step.js";

const folder = process.env.PACKAGE_FOLDER;
const finishedMark = join(folder, ".built");

const INSTALL =
  "npm ci --include=optional --ignore-scripts --no-audit --no-fund --no-update-notifier";
const KEPT = ["bin", "dist", "package.json"];

function run(command) {
  try {
    execSync(command, { cwd: folder, stdio: "inherit" });
  } catch {
    fail(`Cannot build jscheck: "${command}" failed. Its output is above.`);
  }
}

/**
 * The lockfile names no registry, so npm would read each package's list of versions to find its
 * tarball, which is a fifth of its work. Nearly every registry keeps them at the same paths.
 */
function installFromUsualPaths() {
  const file = join(folder, "package-lock.json");
  const original = readFileSync(file, "utf8");
  try {
    const ask = (command) => execSync(command, { cwd: folder, stdio: "pipe", encoding: "utf8" });
    const registry = ask("npm config get registry").trim().replace(/\/$/, "");
    const lockfile = JSON.parse(original);
    for (const [path, entry] of Object.entries(lockfile.packages).filter(([path]) => path)) {
      const name = entry.name ?? path.split("node_modules/").at(-1);
      entry.resolved = `${registry}/${name}/-/${name.split("/").at(-1)}-${entry.version}.tgz`;
    }
    writeFileSync(file, JSON.stringify(lockfile));
    console.log(ask(`${INSTALL} --fetch-retries=0`).trim());
    return true;
  } catch {
    writeFileSync(file, original);
    return false;
  }
}

if (!existsSync(finishedMark)) {
  for (const path of SOURCES) {
    cpSync(join(ACTION_ROOT, path), join(folder, path), { recursive: true });
  }
  // npm takes these at the lockfile's versions, and leaves the rest of the lockfile out.
  const needs = { dependencies: listBuildPackages(), devDependencies: {} };
  const manifest = { ...readManifest(folder), ...needs };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));

  if (!installFromUsualPaths()) run(INSTALL);
  run("node scripts/build.js --command");
  for (const name of readdirSync(folder)) {
    if (!KEPT.includes(name)) rmSync(join(folder, name), { recursive: true });
  }
  writeFileSync(finishedMark, "");
  setOutputs({ built: true });
}
