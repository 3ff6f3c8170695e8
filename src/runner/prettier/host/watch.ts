/** Notes all that Prettier and its plugins read in this process. */
import childProcess from "node:child_process";
import fs from "node:fs";
import Module from "node:module";
import net from "node:net";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import threads from "node:worker_threads";
import type { Reply } from "../messages.ts";
import { stampOf, UNKNOWABLE } from "../reads.ts";

/** Each install changes one of these, even if it only points a link elsewhere. */
const INSTALL_MARKS = [".package-lock.json", ".modules.yaml", ".yarn-integrity", ".yarn-state.yml"];

const variables = process.env;
const seen = new Set<string>();
let fresh: Reply["stamps"] = [];

function note(key: string): void {
  if (seen.has(key)) return;
  seen.add(key);
  fresh.push([key, stampOf(key, variables)]);
}

function notePath(kind: "file" | "entry" | "list", path: unknown): void {
  if (typeof path === "string" || Buffer.isBuffer(path)) note(`${kind} ${resolve(String(path))}`);
  else if (path instanceof URL && path.protocol === "file:") notePath(kind, fileURLToPath(path));
}

/** Node's search for a module is hidden from us, so what would change its outcome is noted. */
export function noteSurroundings(start: string): void {
  notePath("list", start);
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    notePath("list", join(folder, "node_modules"));
    notePath("file", join(folder, ".pnp.cjs"));
    for (const mark of INSTALL_MARKS) notePath("file", join(folder, "node_modules", mark));
  }
}

export function takeStamps(): Reply["stamps"] {
  const stamps = fresh;
  fresh = [];
  return stamps;
}

function intercept(owner: object, names: string, before: (args: unknown[]) => void): void {
  const functions = owner as Record<string, () => unknown>;
  for (const name of names.split(" ").flatMap((name) => [name, `${name}Sync`])) {
    if (typeof functions[name] !== "function") continue;
    functions[name] = new Proxy(functions[name], {
      apply: (target, self, args) => (before(args), Reflect.apply(target, self, args)),
      construct: (target, args, subclass) => (
        before(args),
        Reflect.construct(target, args, subclass)
      ),
    });
  }
}

export function watchReads(): void {
  const giveUp = () => note(UNKNOWABLE);
  for (const api of [fs, fs.promises]) {
    intercept(api, "createReadStream open openAsBlob readFile", ([path]) => notePath("file", path));
    intercept(api, "access exists lstat readlink realpath stat", ([path]) =>
      notePath("entry", path),
    );
    intercept(api, "readdir opendir", ([path, options]) =>
      (options as { recursive?: boolean } | undefined)?.recursive
        ? giveUp()
        : notePath("list", path),
    );
    intercept(api, "glob", giveUp);
  }
  intercept(childProcess, "exec execFile fork spawn", giveUp);
  intercept(threads, "Worker", giveUp);
  intercept(net.Socket.prototype, "connect", giveUp);
  intercept(process, "dlopen", giveUp);
  watchImports(giveUp);
  Module.syncBuiltinESMExports();
  process.env = new Proxy(variables, {
    get: (_, name) => (
      typeof name === "string" && note(`variable ${name}`),
      variables[name as string]
    ),
    set: (_, name, value) => Reflect.set(variables, name, value),
  });
}

type Load = (
  url: string,
  context: object,
  next: (url: string, context: object) => unknown,
) => unknown;

/** Node 20 reads modules through `fs`. Later versions do not, and have a hook from 22.15 on. */
function watchImports(giveUp: () => void): void {
  const { registerHooks } = Module as { registerHooks?(hooks: { load: Load }): void };
  if (parseInt(process.versions.node) === 20) return;
  // Yarn's loader runs on another thread, and does not go together with the hook.
  if (!registerHooks || process.versions.pnp) return giveUp();
  registerHooks({
    load: (url, context, next) => (notePath("file", new URL(url)), next(url, context)),
  });
}
