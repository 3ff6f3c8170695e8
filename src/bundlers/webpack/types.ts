/** What terser-webpack-plugin gives to a `minify` function, and expects back. */
import type { ChunkOptions } from "../options.ts";

export interface WebpackOptions extends ChunkOptions {
  /** Set by the plugin, for an asset that is an ES module. */
  module?: boolean;
  /** Set by the plugin. It needs no heeding, since no syntax is written that the input lacks. */
  ecma?: number | string;
}

export interface TerserComment {
  value: string;
  /** A line comment, or a block comment. */
  type: "comment1" | "comment2";
  pos: number;
  line: number;
  col: number;
}

export type ExtractCondition =
  boolean | string | RegExp | ((node: undefined, comment: TerserComment) => boolean);

export type ExtractComments = ExtractCondition | { condition?: ExtractCondition };

export interface MinifiedAsset {
  code: string;
  map?: { version: number; file: string; sources: string[]; names: string[]; mappings: string };
  warnings: string[];
  extractedComments: string[];
}

export interface WebpackMinifier {
  (
    input: Record<string, string>,
    sourceMap?: object,
    options?: WebpackOptions,
    extractComments?: ExtractComments,
  ): Promise<MinifiedAsset>;
  getMinimizerVersion(): string;
  supportsWorkerThreads(): boolean;
}
