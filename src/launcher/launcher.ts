/** Loads the command's chunks. See scripts/build/link.js for their form. */
import { compile } from "./code-cache.ts";

type Exports = Record<string, unknown>;
type Chunk = (
  load: (name: string) => Exports,
  require: NodeJS.Require,
  importPackage: (specifier: string) => Promise<unknown>,
  filename: string,
) => Exports;

const loaded = new Map<string, Exports>();

export function load(name: string): Exports {
  let exports = loaded.get(name);
  if (!exports) {
    const filename = `${__dirname}/cli/${name}`;
    const chunk = compile(filename, name).runInThisContext() as Chunk;
    // A script that comes from a code cache cannot call `import()` itself.
    exports = chunk(load, require, (specifier) => import(specifier), filename);
    loaded.set(name, exports);
  }
  return exports;
}

export { saveCodeCache } from "./code-cache.ts";
