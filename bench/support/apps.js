import fs from "node:fs";
import path from "node:path";
import { BENCH, cachedFolder, execute } from "./tools.js";

export const APPS = ["svelte", "vue", "lit", "react", "three", "zod", "chart", "codemirror"];

/** A copy of bench/apps with its packages. */
export async function installApps() {
  const copyTo = (folder) => fs.cpSync(path.join(BENCH, "apps"), folder, { recursive: true });
  const folder = await cachedFolder("apps", (cwd) => {
    copyTo(cwd);
    execute(["npm", "install", "--no-package-lock", "--ignore-scripts", "--no-audit"], { cwd });
  });
  copyTo(folder);
  return folder;
}

/** Each app as one ES module: `{ name, file }`. */
export async function bundleFiles() {
  const cwd = await installApps();
  const folder = await cachedFolder("bundles", (outDir) => {
    execute([process.execPath, "bundle.js", outDir, ...APPS], { cwd });
  });
  return APPS.map((name) => ({ name, file: path.join(folder, `${name}.mjs`) }));
}
