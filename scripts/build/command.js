import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { build, transformSync } from "esbuild";
import { lazyGlobals } from "./lazy-globals.js";
import { linkChunk } from "./link.js";
import { assignPacks } from "./packs.js";
import { COMMAND_ENTRY_POINTS, common } from "./settings.js";

/** What `jscheck` runs: the launcher, and a chunk for each `import()` in the source. */
export async function buildCommand() {
  const result = await build({
    ...common,
    entryPoints: COMMAND_ENTRY_POINTS,
    plugins: [lazyGlobals],
    splitting: true,
    outdir: "dist/cli",
    write: false,
  });
  const hash = createHash("sha256");
  mkdirSync("dist/cli", { recursive: true });
  copyWebAssembly(result.metafile);
  const packOf = assignPacks(result.metafile);
  const files = {};
  for (const { path, text } of result.outputFiles) {
    const name = basename(path);
    (files[packOf[name] ?? name] ??= []).push(`"${name}": ${linkChunk(text)}`);
  }
  for (const [name, chunks] of Object.entries(files)) {
    // Less to read at each start. Names stay, for stack traces.
    const compact = { minifyWhitespace: true, lineLimit: 200, legalComments: "none" };
    const script = transformSync(`({\n${chunks.join(",\n")}\n})`, compact).code;
    hash.update(script);
    writeFileSync(`dist/cli/${name}`, script);
  }

  const host = await build({
    ...common,
    entryPoints: ["src/runner/prettier/host/host.ts"],
    format: "cjs",
    write: false,
  });
  hash.update(host.outputFiles[0].text);
  writeFileSync("dist/prettier-host.cjs", host.outputFiles[0].text);

  // Cached results and cached code are good for one build only.
  const buildId = hash.digest("hex").slice(0, 20);
  writeFileSync("dist/build-id", buildId);
  writeFileSync("dist/worker.cjs", 'require("./launcher.cjs").load("worker.js");\n');
  await build({
    ...common,
    entryPoints: ["src/launcher/launcher.ts"],
    define: { BUILD_ID: JSON.stringify(buildId), PACK_OF: JSON.stringify(packOf) },
    format: "cjs",
    outfile: "dist/launcher.cjs",
  });
  return result;
}

/** A package reads its .wasm file from `__dirname`, which is now the folder of the chunks. */
function copyWebAssembly({ inputs }) {
  const bundled = Object.keys(inputs).filter((path) => /^[^:]*node_modules\//.test(path));
  for (const folder of new Set(bundled.map((path) => dirname(path)))) {
    for (const name of readdirSync(folder)) {
      if (name.endsWith(".wasm")) copyFileSync(`${folder}/${name}`, `dist/cli/${name}`);
    }
  }
}
