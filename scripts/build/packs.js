import { basename } from "node:path";

/**
 * Each file that the launcher opens costs a fraction of a millisecond, and a hook needs some sixty
 * chunks. So the chunks of an everyday run share a few files. Each pack takes these entry points
 * and what they import, less what an earlier pack has taken.
 */
const PACKS = {
  "runner.pack.js": ["src/cli/main.ts", "src/runner/select/paths.ts"],
  "engine.pack.js": ["src/runner/check/check-text.ts"],
  "write.pack.js": ["src/runner/write/apply.ts"],
};

/** The file of each packed chunk, by name. Any other chunk is a file of its own name. */
export function assignPacks({ outputs }) {
  const packOf = {};
  const add = (path, pack) => {
    if (basename(path) in packOf) return;
    packOf[basename(path)] = pack;
    for (const imported of outputs[path].imports) {
      if (imported.kind === "import-statement" && !imported.external) add(imported.path, pack);
    }
  };
  for (const [pack, entryPoints] of Object.entries(PACKS)) {
    for (const entryPoint of entryPoints) {
      const path = Object.keys(outputs).find((key) => outputs[key].entryPoint === entryPoint);
      if (!path) throw new Error(`${entryPoint} is not the start of a chunk.`);
      add(path, pack);
    }
  }
  return packOf;
}
