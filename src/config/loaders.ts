/** The config formats that take more than `JSON.parse`: YAML, and modules that have to be run. */
import Module, { createRequire } from "node:module";
import { defaultLoaders } from "cosmiconfig";
import type { DecodedText } from "../support/encoding.ts";

/** What each module held when it was first imported, and when that was. */
const firstLoads = new Map<string, { text: string; time: number }>();

export function loadYaml(file: string, text: string): unknown {
  return defaultLoaders[".yaml"](file, text);
}

/** The module's default export, awaited. */
export async function loadModule(file: string, { text, encoding }: DecodedText): Promise<unknown> {
  const value: unknown = await evaluate(file, text, encoding.startsWith("utf16"));
  if (value === undefined) throw new Error("The file has no default export.");
  return value;
}

async function evaluate(file: string, text: string, isUtf16: boolean): Promise<unknown> {
  const first = firstLoads.get(file);
  if (!first) firstLoads.set(file, { text, time: Date.now() });
  // Node keeps a module for as long as the process lives, which may be all day in an editor.
  const reloading = first && (await import("./reload.ts"));
  const nodeReadsTypes = "typescript" in process.features && process.features.typescript;
  if (isUtf16 || (file.endsWith("ts") && !nodeReadsTypes)) {
    reloading?.forgetModulesOf(file);
    return evaluateText(file, file.endsWith("ts") ? stripTypes(file, text) : text);
  }
  const isOutdated =
    reloading && (first.text !== text || reloading.hasChangedSince(file, first.time));
  return isOutdated ? reloading.importAfresh(file, text) : defaultLoaders[".js"](file, text);
}

interface CompilingModule extends Module {
  _compile(text: string, file: string): void;
}

/** Runs `text` as if the file held it. Node tells CommonJS from an ES module by the syntax. */
function evaluateText(file: string, text: string): unknown {
  const module = new Module(file) as CompilingModule;
  module.filename = file;
  module.paths = createRequire(file).resolve.paths("any-package") ?? [];
  module._compile(text, file);
  return module.exports.default ?? module.exports;
}

interface Compiler {
  transpile(text: string, options: { module: string; target: string }, file: string): string;
}

/** With the project's own TypeScript. */
function stripTypes(file: string, text: string): string {
  let compiler: Compiler;
  try {
    compiler = createRequire(file)("typescript") as Compiler;
  } catch {
    throw new Error('A config in TypeScript needs Node 22.18 or the "typescript" package.');
  }
  const module = file.endsWith(".cts") ? "commonjs" : "esnext";
  return compiler.transpile(text, { module, target: "es2022" }, file);
}
