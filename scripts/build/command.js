import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { linkChunk } from "./link.js";
import { common, externalExcept } from "./settings.js";

/** What an everyday run needs is bundled, and so shares in the code cache. */
const BUNDLED = /^(@jridgewell\/.*|diff|globals|ignore|json5|p-limit|picocolors|picomatch|yaml)$/;

/** What `jscheck` runs: the launcher, and a chunk for each `import()` in the source. */
export async function buildCommand() {
  const [result] = await Promise.all([
    build({
      ...common,
      entryPoints: { main: "src/cli/main.ts", worker: "src/runner/pool/worker.ts" },
      external: externalExcept(BUNDLED),
      splitting: true,
      outdir: "dist/cli",
      write: false,
    }),
    build({
      ...common,
      entryPoints: ["src/launcher.ts"],
      format: "cjs",
      outfile: "dist/launcher.cjs",
    }),
  ]);
  mkdirSync("dist/cli", { recursive: true });
  for (const { path, text } of result.outputFiles) writeFileSync(path, linkChunk(text));
  writeFileSync("dist/worker.cjs", 'require("./launcher.cjs").load("worker.js");\n');

  // Cached results are good for one build only.
  const hashes = result.outputFiles.map(({ hash }) => hash);
  writeFileSync("dist/build-id", createHash("sha256").update(hashes.join()).digest("hex"));
  return result;
}
