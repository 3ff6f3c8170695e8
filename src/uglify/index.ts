/** The public API that stands in for UglifyJS 2's: `jscheck/uglify`. */
import { minify } from "./minify.ts";

export { minify };
export default { minify };
export type * from "./types.ts";
