// Chooses the jscheck to run, and names the caches.
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { findInPnp } from "./pnp.js";
import {
  ACTION_ROOT,
  commandOf,
  readInput,
  readManifest,
  setOutputs,
  SOURCES,
  workingDirectory,
} from "./step.js";

const { RUNNER_TEMP, GITHUB_JOB } = process.env;
const platform = `${process.platform}-${process.arch}`;

/** Where Node would look for a package, but no higher than the checkout. */
function foldersFrom(folder) {
  const isTop = folder === process.cwd() || folder === dirname(folder);
  return isTop ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

function dependsOnJscheck(folder) {
  const { dependencies, devDependencies } = readManifest(folder);
  return "jscheck" in { ...dependencies, ...devDependencies };
}

/** A tag such as v1 moves, so the build is known by what it is made of. */
function describeSource(path) {
  const absolute = join(ACTION_ROOT, path);
  if (!statSync(absolute).isDirectory()) return [path, readFileSync(absolute, "utf8")];
  return readdirSync(absolute)
    .sort()
    .map((name) => describeSource(`${path}/${name}`));
}

function digest(value) {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

const folders = foldersFrom(workingDirectory());
// An unrelated package on npm has the same name, but no command.
const installed = folders.map((folder) => join(folder, "node_modules", "jscheck")).find(commandOf);
const own = installed ? { package: installed } : findInPnp(folders);
if (own) {
  console.log("Using the project's own jscheck.");
  setOutputs({ installed: true, ...own });
} else {
  console.log("The project has no jscheck installed. Using the Action's own.");
  if (folders.some(dependsOnJscheck)) {
    console.log(
      "::warning title=jscheck::The project depends on jscheck, but it is not installed. " +
        "To check with the version that the hook runs, install the packages in an earlier step.",
    );
  }
  const version = digest(SOURCES.map(describeSource));
  setOutputs({
    package: join(RUNNER_TEMP, `jscheck-${version}`),
    "build-key": `jscheck-build-${platform}-${version}`,
  });
}

// A saved cache cannot be replaced. Each run saves under a new key, and restores the latest.
const scope = digest([GITHUB_JOB, readInput("working-directory"), readInput("shard")]);
const prefix = `jscheck-results-${platform}-${scope}-`;
const results = join(RUNNER_TEMP, `jscheck-results-${scope}`);
mkdirSync(results, { recursive: true });
setOutputs({ results, "results-prefix": prefix, "results-key": prefix + randomUUID() });
