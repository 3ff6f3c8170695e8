import { readFileSync } from "node:fs";

export const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url)));

/** Every other package that the source imports is bundled. Of these, only the user's copy will do. */
const PROJECT_TOOLS = ["eslint", "prettier", "rollup", "typescript", "vite", "webpack"];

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
