// What the Action's steps share. They run before anything is installed, so they use only Node.
import { appendFileSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ACTION_ROOT = fileURLToPath(new URL("..", import.meta.url));

/** All that a build reads. */
export const SOURCES = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "bin",
  "scripts",
  "src",
];

/** Empty when the folder has no package.json that can be read. */
export function readManifest(folder) {
  try {
    return { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
  } catch {
    return {};
  }
}

/** The script behind `jscheck`, if the package in the folder has that command. */
export function commandOf(folder) {
  const { bin } = readManifest(folder);
  const script = typeof bin === "string" ? bin : bin?.jscheck;
  return script && join(folder, script);
}

export function readInput(name) {
  return (process.env[`INPUT_${name.replaceAll("-", "_").toUpperCase()}`] ?? "").trim();
}

export function setOutputs(outputs) {
  const lines = Object.entries(outputs).map(([name, value]) => `${name}=${value}\n`);
  appendFileSync(process.env.GITHUB_OUTPUT, lines.join(""));
}

/** Put what came from outside through JSON.stringify: a line break would end the command. */
export function fail(message) {
  console.log(`::error title=jscheck::${message.replaceAll("%", "%25")}`);
  setOutputs({ "exit-code": 2 });
  process.exit(2);
}

export function workingDirectory() {
  const input = readInput("working-directory");
  const folder = resolve(input);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    fail(`The working-directory ${JSON.stringify(input)} is not a folder of the checkout.`);
  }
  return folder;
}
