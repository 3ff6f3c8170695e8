/** Starts the command from its chunks. See scripts/build/link.js for their form. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Exports = Record<string, unknown>;
type Chunk = (
  load: (name: string) => Exports,
  require: NodeJS.Require,
  importPackage: (name: string) => Promise<unknown>,
  filename: string,
) => Exports;

const loaded = new Map<string, Exports>();

export function load(name: string): Exports {
  let exports = loaded.get(name);
  if (!exports) {
    const filename = join(__dirname, "cli", name);
    const script = new Script(readFileSync(filename, "utf8"), { filename });
    const chunk = script.runInThisContext() as Chunk;
    exports = chunk(load, require, (specifier) => import(specifier), filename);
    loaded.set(name, exports);
  }
  return exports;
}
