/** The real tools in test/tools, each set installed when a test first asks for it. */
import { execSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { BIN, PACKAGE_ROOT } from "./project.js";

/** The absolute node_modules of a set, such as "prettier-2.8". */
export function toolsIn(set) {
  const folder = join(PACKAGE_ROOT, "test/tools", set);
  const modules = join(folder, "node_modules");
  const lockfile = fs.readFileSync(join(folder, "package-lock.json"), "utf8");
  const stamp = join(modules, ".installed");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === lockfile) return modules;

  // Test files run side by side, so one installs and the others wait.
  const lock = join(folder, "installing.lock");
  try {
    fs.mkdirSync(lock);
  } catch {
    const age = Date.now() - (fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    if (age > 100_000) fs.rmSync(lock, { recursive: true, force: true });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
    return toolsIn(set);
  }
  try {
    execSync("npm ci --ignore-scripts --no-audit --no-fund", { cwd: folder, stdio: "pipe" });
    fs.writeFileSync(stamp, lockfile);
  } finally {
    fs.rmSync(lock, { recursive: true, force: true });
  }
  return modules;
}

function link(project, path, target) {
  fs.mkdirSync(dirname(project.path(path)), { recursive: true });
  fs.symlinkSync(target, project.path(path));
}

/** Puts jscheck among the project's programs. */
export function installJscheck(project, folder = ".") {
  link(project, join(folder, "node_modules/.bin/jscheck"), BIN);
  return project;
}

/** Links packages of a set into the project, as pnpm does. `husky-7` is installed as `husky`. */
export function installTools(project, set, names, folder = ".") {
  for (const name of names) {
    const source = join(toolsIn(set), name);
    const manifest = JSON.parse(fs.readFileSync(join(source, "package.json"), "utf8"));
    link(project, join(folder, "node_modules", manifest.name), source);
    const { bin = {} } = manifest;
    for (const [program, path] of Object.entries(bin.at ? { [manifest.name]: bin } : bin)) {
      link(project, join(folder, "node_modules/.bin", program), join(source, path));
    }
  }
  return project;
}
