/** The config formats that take more than `JSON.parse`: YAML, and modules that have to be run. */
import { createHash } from "node:crypto";
import Module, { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { defaultLoaders } from "cosmiconfig";
import type { DecodedText } from "../support/encoding.ts";

/** What each module held when it was first imported. */
const firstTexts = new Map<string, string>();

export function loadYaml(file: string, text: string): unknown {
  return defaultLoaders[".yaml"](file, text);
}

/** The module's default export, awaited. */
export async function loadModule(file: string, { text, encoding }: DecodedText): Promise<unknown> {
  const value: unknown = await evaluate(file, text, encoding.startsWith("utf16"));
  if (value === undefined) throw new Error("The file has no default export.");
  return value;
}

function evaluate(file: string, text: string, isUtf16: boolean): unknown {
  const nodeReadsTypes = "typescript" in process.features && process.features.typescript;
  if (file.endsWith("ts") && (isUtf16 || !nodeReadsTypes)) {
    return evaluateText(file, stripTypes(file, text));
  }
  if (isUtf16) return evaluateText(file, text);
  if (!firstTexts.has(file)) firstTexts.set(file, text);
  return firstTexts.get(file) === text ? defaultLoaders[".js"](file, text) : reload(file, text);
}

/** Node keeps a module for as long as the process lives, which may be for many calls of `run`. */
async function reload(file: string, text: string): Promise<unknown> {
  const require = createRequire(file);
  delete require.cache[require.resolve(file)];
  const version = createHash("sha256").update(text).digest("hex");
  return (await import(`${pathToFileURL(file)}?${version}`)).default;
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
