/** Runs a config module again, after it or a module that it imports has changed. */
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { listConfigModules } from "./modules.ts";

/** File systems stamp files with a clock that may be this far behind. */
const CLOCK_SLACK_MILLISECONDS = 20;

/** A plugin cannot leave its thread, and only the project's Prettier needs more than to know of it. */
const SCRIPT = `
  const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");
  const plain = (value, key) =>
    value instanceof URL ? value.href
    : Array.isArray(value) ? value.map((item) => plain(item, key))
    : typeof value === "function" || (key === "plugins" && typeof value === "object") ? {}
    : Object.prototype.toString.call(value) !== "[object Object]" ? value
    : Object.fromEntries(Object.entries(value).map(([name, item]) => [name, plain(item, name)]));
  import(workerData).then(async (module) => parentPort.postMessage(plain(await module.default)));
`;

const latest = new Map<string, { version: string; value: Promise<unknown> }>();

function timesOfModules(file: string): number[] {
  return listConfigModules(file).map(
    (module) => statSync(module, { throwIfNoEntry: false })?.ctimeMs ?? Infinity,
  );
}

export function hasChangedSince(file: string, time: number): boolean {
  return timesOfModules(file).some((changed) => changed > time - CLOCK_SLACK_MILLISECONDS);
}

export function forgetModulesOf(file: string): void {
  const { cache } = createRequire(file);
  for (const module of listConfigModules(file)) delete cache[module];
}

/** In a thread of its own, since nothing makes Node forget an ES module. */
export function importAfresh(file: string, text: string): Promise<unknown> {
  const version = `${timesOfModules(file).join()} ${text}`;
  if (latest.get(file)?.version !== version) {
    const value = importInThread(file);
    latest.set(file, { version, value });
  }
  return latest.get(file)!.value;
}

function importInThread(file: string): Promise<unknown> {
  const worker = new Worker(SCRIPT, { eval: true, workerData: pathToFileURL(file).href });
  return new Promise((resolve, reject) => {
    worker.on("message", resolve);
    worker.on("error", reject);
    worker.on("exit", () => reject(new Error("The config ended without giving its settings.")));
  }).finally(() => worker.terminate());
}
