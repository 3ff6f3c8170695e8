import { build } from "esbuild";
import { common, externalExcept } from "./settings.js";

/** The engine takes its packages along, so that a browser can load it without a bundler. */
const BUNDLED = /^(@jridgewell\/.*|globals)$/;

/** What `import "jscheck"` loads: ES modules. */
export function buildLibrary() {
  return build({
    ...common,
    entryPoints: { index: "src/index.ts", engine: "src/engine/index.ts" },
    external: externalExcept(BUNDLED),
    splitting: true,
    chunkNames: "library/[name]-[hash]",
    outdir: "dist",
  });
}
