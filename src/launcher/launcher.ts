/** Loads the command's chunks. See link.js and packs.js in scripts/build for their form. */
import { compile } from "./code-cache.ts";

type Exports = Record<string, unknown>;
type Chunk = (
  load: (name: string) => Exports,
  require: NodeJS.Require,
  importPackage: (specifier: string) => Promise<unknown>,
  filename: string,
  folder: string,
) => Exports;

/** Set by the build: the file of each chunk that shares one. */
declare const PACK_OF: Record<string, string | undefined>;

const folder = `${__dirname}/cli`;
const chunks: Record<string, Chunk> = {};
const loaded = new Map<string, Exports>();

export function load(name: string): Exports {
  let exports = loaded.get(name);
  if (!exports) {
    const file = PACK_OF[name] ?? name;
    const filename = `${folder}/${file}`;
    if (!(name in chunks)) Object.assign(chunks, compile(filename, file).runInThisContext());
    // A script that comes from a code cache cannot call `import()` itself.
    exports = chunks[name](load, require, (specifier) => import(specifier), filename, folder);
    loaded.set(name, exports);
  }
  return exports;
}

export { saveCodeCache } from "./code-cache.ts";
export { tuneRuntime } from "./tuning.ts";
