/** The public API: `jscheck`. */
export * from "./engine/index.ts";
