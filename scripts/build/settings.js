import { readFileSync } from "node:fs";

export const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url)));

export const common = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20.19",
  mainFields: ["module", "main"],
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

/** Leaves every dependency but those that match `bundled` to be loaded from node_modules. */
export function externalExcept(bundled) {
  return Object.keys(manifest.dependencies).filter((name) => !bundled.test(name));
}
