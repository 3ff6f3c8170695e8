// Finds the packages that a build of the command needs, out of the many that the tests need.
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMMAND_ENTRY_POINTS, manifest, PROJECT_TOOLS } from "../scripts/build/settings.js";
import { ACTION_ROOT } from "./step.js";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*"([^"\n]+)"/g;
const TYPES_ONLY = /^(?:import|export) type [^"=]*"[^"]+"/gm;

/** Name to version range. No parser is installed yet, so an import in a comment can add one. */
export function listBuildPackages() {
  const declared = { ...manifest.dependencies, ...manifest.devDependencies };
  const starts = ["scripts/build/command.js", ...Object.values(COMMAND_ENTRY_POINTS)];
  const files = new Set(starts.map((path) => join(ACTION_ROOT, path)));
  const packages = {};
  // The set grows as it is walked.
  for (const file of files) {
    const code = readFileSync(file, "utf8").replace(TYPES_ONLY, "");
    for (const [, specifier] of code.matchAll(IMPORT)) {
      const path = join(dirname(file), specifier);
      const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)[0];
      if (/^\.\.?\/.*\.[cm]?[jt]s$/.test(specifier)) {
        if (statSync(path, { throwIfNoEntry: false })?.isFile()) files.add(path);
      } else if (Object.hasOwn(declared, name) && !PROJECT_TOOLS.includes(name)) {
        packages[name] = declared[name];
      }
    }
  }
  return packages;
}
