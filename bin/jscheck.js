#!/usr/bin/env node
// Keep to syntax that an old Node can read. The range is that of `engines` in package.json.
const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  const needed = "Node 22.12 or later, or Node 20 from 20.19 on";
  console.error(`error jscheck needs ${needed}, and this is ${process.versions.node}.`);
  process.exit(2);
}

const { load, saveCodeCache, tuneRuntime } = requireLauncher();

tuneRuntime();
process.on("exit", saveCodeCache);
load("main.js");

function requireLauncher() {
  try {
    return require("../dist/launcher.cjs");
  } catch (error) {
    if (error.code !== "MODULE_NOT_FOUND") throw error;
    console.error(
      "error jscheck has not been built: its install script did not run.\n" +
        'In a clone, run "npm ci". In a project, allow that script or install the tarball from "npm pack".',
    );
    process.exit(2);
  }
}
