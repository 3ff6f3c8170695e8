import { basename } from "node:path";

const CHECK = "src/runner/check/check-text.ts";
const JAVASCRIPT = "src/engine/javascript/language.ts";

/**
 * Each file that the launcher opens costs a fraction of a millisecond, and a hook needs some sixty
 * chunks. So the chunks of an everyday run share a few files. Each pack takes these entry points
 * and what they import, less what an earlier pack has taken. A pair stands for what both import.
 */
const PACKS = {
  "runner.pack.js": [
    "src/cli/main.ts",
    "src/runner/select/paths.ts",
    [JAVASCRIPT, "src/cli/commands/beautify.ts"],
  ],
  "check.pack.js": [CHECK, [JAVASCRIPT, "src/engine/json/language.ts"]],
  "syntax.pack.js": [[JAVASCRIPT, "src/runner/minify/build.ts"]],
  "engine.pack.js": [JAVASCRIPT, "src/runner/check/linter.ts"],
  "write.pack.js": ["src/runner/write/apply.ts"],
};

/** The file of each packed chunk, by name. Any other chunk is a file of its own name. */
export function assignPacks({ outputs }) {
  function chunksOf(entryPoint) {
    const first = Object.keys(outputs).find((path) => outputs[path].entryPoint === entryPoint);
    if (!first) throw new Error(`${entryPoint} is not the start of a chunk.`);
    const chunks = new Set([first]);
    for (const chunk of chunks) {
      for (const { kind, external, path } of outputs[chunk].imports) {
        if (kind === "import-statement" && !external) chunks.add(path);
      }
    }
    return chunks;
  }

  const packOf = {};
  for (const [pack, entries] of Object.entries(PACKS)) {
    for (const entry of entries) {
      const [chunks, others = chunks] = [entry].flat().map(chunksOf);
      for (const chunk of chunks) if (others.has(chunk)) packOf[basename(chunk)] ??= pack;
    }
  }
  return packOf;
}
