/** The work behind the entry points. It is built with the command, and shares its chunks. */
export { createPlugin } from "./plugin.ts";
export { minifyAsset } from "./webpack/asset.ts";
