/** `"formatter": "project"` against the same Prettier on its own. */
import fs from "node:fs";
import path from "node:path";
import { commitAll, withRepository } from "../support/corpus.js";
import { printTimes, race } from "../support/race.js";
import { createEditor, EDITED_FILES } from "../support/staging.js";
import { cachedFolder, execute, JSCHECK, writeFile } from "../support/tools.js";

const SORTER = "@ianvs/prettier-plugin-sort-imports";

const SETUPS = [
  { name: "Prettier 2.8", packages: { prettier: "2.8.8" } },
  { name: "Prettier 3.6", packages: { prettier: "3.6.2" }, withWholeRepository: true },
  {
    name: "Prettier 3.10 with sorted imports",
    packages: { prettier: "3.10.3", [SORTER]: "4.7.1" },
    withWholeRepository: true,
  },
];

function install(packages) {
  const name = Object.entries(packages).flat().join("-").replaceAll("/", "-");
  return cachedFolder(`installs/${name}`, (cwd) => {
    writeFile(cwd, "package.json", JSON.stringify({ dependencies: packages }));
    execute(["npm", "install", "--no-package-lock", "--ignore-scripts"], { cwd });
  });
}

function raceHooks(name, cwd, prettier) {
  const ours = "jscheck, lint and format";
  const entries = {
    [ours]: { command: [...JSCHECK, "--staged", "--write"] },
    "lint-staged + Prettier": { command: ["lint-staged", "--config", "lint-staged.json"] },
  };
  const edit = createEditor(cwd);
  const times = race(entries, { cwd, rounds: 9, beforeEach: edit });
  edit();
  execute(entries[ours].command, { cwd });
  execute([prettier, "--check", ...EDITED_FILES], { cwd });
  printTimes(`Hook: five scripts, ${name}`, times, ours);
  execute(["git", "reset", "--hard", "--quiet"], { cwd });
}

/** Prettier's exit code of 0 also shows that jscheck wrote what it would have. */
function raceChecks(name, cwd, prettier) {
  const check = [...JSCHECK, "--all", "--only", "format"];
  execute([...check, "--write"], { cwd });
  commitAll(cwd);
  const cache = ["--cache", "--cache-location", ".git/prettier-cache"];
  const entries = {
    "jscheck, warm": { command: check },
    "prettier --check": { command: [prettier, "--check", "."], rounds: 1 },
    "prettier --check --cache, warm": { command: [prettier, "--check", ...cache, "."] },
  };
  printTimes(`Whole repository, ${name}`, race(entries, { cwd, rounds: 5 }), "jscheck, warm");
}

export async function run() {
  for (const { name, packages, withWholeRepository } of SETUPS) {
    const modules = path.join(await install(packages), "node_modules");
    const extraFiles = {
      ".jscheckrc.json": { formatter: "project", languages: "all" },
      ".prettierrc": { trailingComma: "all", plugins: Object.keys(packages).slice(1) },
      "lint-staged.json": { "*.{js,ts,tsx}": "node_modules/.bin/prettier --write" },
    };
    await withRepository({ extraFiles }, (cwd) => {
      fs.symlinkSync(modules, path.join(cwd, "node_modules"));
      const prettier = path.join(modules, ".bin", "prettier");
      raceHooks(name, cwd, prettier);
      if (withWholeRepository) raceChecks(name, cwd, prettier);
    });
  }
}
