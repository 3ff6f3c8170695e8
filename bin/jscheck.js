#!/usr/bin/env node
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
