/** The public API: `jscheck/vite` and `jscheck/rollup`. */
import { createRequire } from "node:module";
import { packagePath } from "../support/installation.ts";
import type * as Main from "./main.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

/** A plugin that takes the place of the bundler's minifier for scripts. Throws for a bad option. */
export function jscheckMinify(options: PluginOptions = {}): { name: string } {
  const launcher = packagePath("dist/launcher.cjs");
  const main: typeof Main = createRequire(launcher)(launcher).load("bundlers.js");
  return main.createPlugin(options);
}
