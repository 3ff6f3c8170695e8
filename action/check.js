// Turns the Action's inputs into a call of `jscheck ci`. No shell sees them.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { nodeOptionsForPnp } from "./pnp.js";
import { commandOf, fail, readInput, setOutputs, workingDirectory } from "./step.js";

const cwd = workingDirectory();

function isOn(name) {
  const value = readInput(name);
  if (!/^(true|false|)$/i.test(value)) {
    fail(`The input "${name}" must be true or false, not ${JSON.stringify(value)}.`);
  }
  return value.toLowerCase() === "true";
}

/** One per line. A line that is not itself a path may hold several: `paths: src test`. */
function readPaths() {
  return readInput("paths")
    .split(/\s*\n\s*/)
    .flatMap((line) => (existsSync(resolve(cwd, line)) ? line : line.split(/\s+/)))
    .filter(Boolean);
}

function readSarifFile() {
  const value = readInput("sarif");
  if (/^(false|)$/i.test(value)) return undefined;
  if (/[\r\n]/.test(value)) fail('The input "sarif" must be one file name.');
  return resolve(cwd, /^true$/i.test(value) ? "jscheck.sarif" : value);
}

const sarif = readSarifFile();
const args = [
  ...["all", "write", "lines", "minify", "suggest"].filter(isOn).map((name) => `--${name}`),
  ...["since", "shard"].filter(readInput).map((name) => `--${name}=${readInput(name)}`),
  ...(sarif ? [`--reporter=sarif=${sarif}`] : []),
  `--cache-dir=${process.env.RESULTS_FOLDER}`,
  "--",
  ...readPaths(),
];

// jscheck runs the project's config files and commands, which have no need of the token.
const env = { ...process.env, INPUT_TOKEN: undefined };
if (isOn("suggest")) env.GITHUB_TOKEN = readInput("token");

const { PACKAGE_FOLDER, PNP_FOLDER } = process.env;
if (PNP_FOLDER) env.NODE_OPTIONS = nodeOptionsForPnp(PNP_FOLDER);

const command = process.env.PNP_COMMAND || commandOf(PACKAGE_FOLDER);
const { status } = spawnSync(process.execPath, [command, "ci", ...args], {
  cwd,
  env,
  stdio: "inherit",
});
if (sarif && existsSync(sarif)) setOutputs({ sarif });
// jscheck writes this output too, but not when it refuses its arguments or is killed.
process.exitCode = status === 0 || status === 1 ? status : 2;
setOutputs({ "exit-code": process.exitCode });
