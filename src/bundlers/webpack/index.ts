/** The public API: `jscheck/webpack`. It is built as CommonJS. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { WebpackMinifier } from "./types.ts";

export type { WebpackOptions } from "./types.ts";

/**
 * The plugin sends the function to its workers as source text, so it can close over nothing, and
 * there `require("jscheck")` would be looked up from the plugin's folder.
 */
const SOURCE = `
  const launcher = ${JSON.stringify(join(__dirname, "launcher.cjs"))};
  const load = process.getBuiltinModule("node:module").createRequire(launcher);
  return load(launcher).load("bundlers.js").minifyAsset(...values);`;

/** The value for terser-webpack-plugin's `minify`. */
export const jscheckMinify: WebpackMinifier = Object.assign(new Function("...values", SOURCE), {
  // The plugin puts it in the chunks' hashes and in the keys of its cache.
  getMinimizerVersion: () => readFileSync(join(__dirname, "build-id"), "utf8"),
  supportsWorkerThreads: () => true,
}) as WebpackMinifier;
