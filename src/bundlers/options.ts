import type { MinifyOptions } from "../engine/javascript/minify/options.ts";

/** The minifier's options, less those that the bundler decides or that need one order of chunks. */
export type ChunkOptions = Omit<
  MinifyOptions,
  "filepath" | "sourceType" | "bareReturns" | "expression" | "sourceMap" | "nameCache"
>;

export interface PluginOptions extends ChunkOptions {
  /** Reuses the results of earlier builds. True by default. */
  cache?: boolean;
  /** By default the command's: jscheck's folder in the user's cache. */
  cacheDir?: string;
  /** The most threads, the bundler's own included. */
  jobs?: number;
}
