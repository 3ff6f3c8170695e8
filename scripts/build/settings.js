import { readFileSync } from "node:fs";

export const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url)));

/** Every other package that the source imports is bundled. Of these, only the user's copy will do. */
export const PROJECT_TOOLS = ["eslint", "prettier", "rollup", "typescript", "vite", "webpack"];

/** Where the launcher is entered: by `jscheck`, the library's `run`, a bundler, and a worker thread. */
export const COMMAND_ENTRY_POINTS = {
  main: "src/cli/main.ts",
  run: "src/runner/run.ts",
  bundlers: "src/bundlers/main.ts",
  worker: "src/runner/pool/worker.ts",
};

export const common = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20.19",
  mainFields: ["module", "main"],
  external: PROJECT_TOOLS,
  logLevel: "warning",
  metafile: true,
};

export const forBrowser = {
  bundle: true,
  format: "iife",
  target: "es2022",
  logLevel: "warning",
  metafile: true,
};
