import { build } from "esbuild";

const shared = { bundle: true, format: "esm", target: "node20.19", logLevel: "warning" };

await build({
  ...shared,
  entryPoints: { index: "src/index.ts", engine: "src/engine/index.ts" },
  platform: "node",
  outdir: "dist",
});
