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

/** The chunks of one run ask for Node's modules a hundred times, and `require` takes the long way. */
const modules: Record<string, unknown> = {};
const requireQuickly = Object.assign(
  (name: string) => (modules[name] ??= process.getBuiltinModule(name)) ?? require(name),
  require,
);

export function load(name: string): Exports {
  let exports = loaded.get(name);
  if (!exports) {
    const file = PACK_OF[name] ?? name;
    const filename = `${folder}/${file}`;
    if (!(name in chunks)) Object.assign(chunks, compile(filename, file).runInThisContext());
    // A script that comes from a code cache cannot call `import()` itself.
    exports = chunks[name](
      load,
      requireQuickly,
      (specifier) => import(specifier),
      filename,
      folder,
    );
    loaded.set(name, exports);
  }
  return exports;
}

export { saveCodeCache } from "./code-cache.ts";
export { tuneRuntime } from "./tuning.ts";
