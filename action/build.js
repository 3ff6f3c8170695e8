// Builds jscheck in a folder of its own: with `uses: ./`, the Action's folder is the checkout.
import { execSync } from "node:child_process";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ACTION_ROOT, fail, setOutputs, SOURCES } from "./step.js";

const folder = process.env.PACKAGE_FOLDER;
const finishedMark = join(folder, ".built");

const COMMANDS = [
  "npm ci --include=dev --ignore-scripts --no-audit --no-fund",
  "node scripts/build.js",
  "npm prune --omit=dev --ignore-scripts --no-audit --no-fund",
];

if (!existsSync(finishedMark)) {
  for (const path of SOURCES) {
    cpSync(join(ACTION_ROOT, path), join(folder, path), { recursive: true });
  }
  for (const command of COMMANDS) {
    try {
      execSync(command, { cwd: folder, stdio: "inherit" });
    } catch {
      fail(`Cannot build jscheck: "${command}" failed. Its output is above.`);
    }
  }
  writeFileSync(finishedMark, "");
  setOutputs({ built: true });
}
