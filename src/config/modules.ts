import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename } from "node:path";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

/** A Prettier config can be just the name of another: `"@acme/prettier-config"`. */
const LONE_NAME = /^\s*["']?([^\s"':{}]+)["']?\s*$/g;
const NAME_IN_MANIFEST = /"prettier"\s*:\s*"([^"]+)"/g;

/**
 * The project's own files that a config takes settings from, workspace packages included. Paths are
 * absolute. Nothing is run, so a module whose name is computed is missed.
 */
export function listConfigModules(config: string): string[] {
  const files = new Set([config]);
  for (const file of files) {
    for (const name of listNames(file)) {
      const module = resolveModule(name, file);
      if (module && !/[/\\](?:node_modules|\.yarn)[/\\]/.test(module)) files.add(module);
    }
  }
  return [...files].slice(1);
}

function listNames(file: string): string[] {
  const isScript = /\.[cm]?[jt]s$/.test(file);
  const isManifest = basename(file) === "package.json";
  const pattern = isScript ? IMPORT : isManifest ? NAME_IN_MANIFEST : LONE_NAME;
  try {
    return Array.from(readFileSync(file, "utf8").matchAll(pattern), ([, name]) => name);
  } catch {
    // A config that is needed and cannot be read fails the run itself.
    return [];
  }
}

function resolveModule(name: string, from: string): string | undefined {
  try {
    return isBuiltin(name) ? undefined : createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}
