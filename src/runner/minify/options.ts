/** What the pool and the cache need to know of the minifier's options. */
import { inspect } from "node:util";
import type { MinifyOptions } from "../../engine/javascript/minify/options.ts";

/** How many times slower than formatting minifying is, for the pool. */
export const COST_BY_EFFORT = { default: 3, max: 20 };

/** For a key of the cache. JSON would not tell `undefined` from null or NaN. */
export function describeOptions(options: MinifyOptions): string {
  return inspect(options, { depth: null, maxArrayLength: null, maxStringLength: null });
}
