import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { printTable } from "../support/race.js";
import { execute, PROJECT, writeFile } from "../support/tools.js";

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

function sizeOf(folder) {
  const files = fs.readdirSync(folder, { recursive: true });
  const stats = files.map((file) => fs.lstatSync(path.join(folder, file)));
  return megabytes(stats.reduce((sum, stat) => sum + (stat.isFile() ? stat.size : 0), 0));
}

function measureInstall(cwd, specifiers) {
  writeFile(cwd, "package.json", "{}");
  execute(["npm", "install", "--ignore-scripts", "--no-audit", ...specifiers], { cwd });
  const { packages } = JSON.parse(fs.readFileSync(path.join(cwd, "package-lock.json"), "utf8"));
  const present = Object.keys(packages).filter((key) => key && fs.existsSync(path.join(cwd, key)));
  return [present.length, sizeOf(path.join(cwd, "node_modules"))];
}

/** With an empty npm cache, as on a new runner. The shell's `times` counts child processes too. */
function measureAction(scratch) {
  const folder = path.join(scratch, "action");
  const env = {
    PACKAGE_FOLDER: folder,
    GITHUB_OUTPUT: path.join(scratch, "output"),
    npm_config_cache: path.join(scratch, "npm-cache"),
  };
  const output = execute(["sh", "-c", "node action/build.js && times"], { cwd: PROJECT, env });
  const times = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const seconds = times.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0);
  return [/added (\d+)/.exec(output)[1], `${seconds.toFixed(1)} s`, sizeOf(folder)];
}

export function run() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "jscheck-bench-"));
  try {
    const name = execute(["npm", "pack", "--pack-destination", scratch], { cwd: PROJECT }).trim();
    const tarball = path.join(scratch, name);
    const peers = ["prettier@3.10.3", "eslint@9.39.5", "lint-staged@16", "terser@5.51.4"];
    printTable(
      ["Install", "Packages", "Size of the files"],
      [
        [
          `jscheck, from a tarball of ${megabytes(fs.statSync(tarball).size)}`,
          ...measureInstall(path.join(scratch, "ours"), [tarball]),
        ],
        [peers.join(", "), ...measureInstall(path.join(scratch, "peers"), peers)],
      ],
    );
    printTable(["Packages for the Action's build", "CPU time", "Cached"], [measureAction(scratch)]);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}
