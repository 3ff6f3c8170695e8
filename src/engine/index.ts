/** The public API that also runs in a browser: `jscheck/engine`. */
export { beautify } from "./whitespace/beautify.ts";
export type { BeautifyOptions } from "./whitespace/options.ts";
export { parse, type ParseOptions } from "./syntax/estree/parse.ts";
