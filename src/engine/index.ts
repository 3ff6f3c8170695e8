/** The public API that also runs in a browser: `jscheck/engine`. */
export {};
