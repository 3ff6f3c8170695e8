import fs from "node:fs";
import path from "node:path";
import { fetchPackage, formatWithPrettier, withRepository } from "../support/corpus.js";
import { printTimes, race } from "../support/race.js";
import { createEditor, EDITED_FILES } from "../support/staging.js";
import { BENCH, execute, JSCHECK, PROJECT } from "../support/tools.js";

const GLOB = "*.{js,ts,tsx,scss,md,yml}";

function lefthookConfig(...commands) {
  const jobs = commands.map((run) => ({ run: `${run} {staged_files}`, stage_fixed: true }));
  return { "pre-commit": { jobs } };
}

const CONFIGS = {
  ".jscheckrc.json": { languages: "all" },
  "lint-staged.json": { [GLOB]: "prettier --write" },
  "lefthook-oxc.json": lefthookConfig("oxlint", "oxfmt"),
  "lefthook-biome.json": lefthookConfig("biome format --write"),
};

/** The native binary, which lefthook's own hook script calls without going through Node. */
function lefthook(config) {
  const platform = `lefthook-${process.platform}-${process.arch}`;
  const binary = path.join(BENCH, "node_modules", platform, "bin", "lefthook");
  const command = [binary, "run", "pre-commit", "--no-auto-install"];
  return { command, env: { LEFTHOOK_CONFIG: config } };
}

const [OURS, LINT_STAGED, OXC, BIOME, NODE] = Object.entries({
  "jscheck, lint and format": { command: [...JSCHECK, "--staged", "--write"] },
  "lint-staged + Prettier": { command: ["lint-staged", "--config", "lint-staged.json"] },
  "lefthook + oxlint + oxfmt": lefthook("lefthook-oxc.json"),
  "lefthook + Biome, format only": lefthook("lefthook-biome.json"),
  "Node, doing nothing": { command: [process.execPath, "--eval", ""] },
});

function raceHooks(title, cwd, entries, beforeEach) {
  const times = race(Object.fromEntries(entries), { cwd, rounds: 15, beforeEach });
  printTimes(title, times, OURS[0]);
  execute(["git", "reset", "--hard", "--quiet"], { cwd });
}

async function readOtherLanguages() {
  const sources = {
    "styles/buttons.scss": path.join(await fetchPackage("bootstrap@5.3.3"), "scss/_buttons.scss"),
    "README.md": path.join(await fetchPackage("bootstrap@5.3.3"), "README.md"),
    "action.yml": path.join(PROJECT, "action.yml"),
  };
  const files = {};
  for (const [name, file] of Object.entries(sources)) {
    files[name] = await formatWithPrettier(fs.readFileSync(file, "utf8"), name);
  }
  return files;
}

export async function run() {
  const others = await readOtherLanguages();
  return withRepository({ extraFiles: { ...CONFIGS, ...others } }, (cwd) => {
    raceHooks("Hook: five scripts", cwd, [OURS, LINT_STAGED, OXC, BIOME, NODE], createEditor(cwd));

    const saver = [process.execPath, path.join(BENCH, "support/save-files.js"), ...EDITED_FILES];
    const saved = createEditor(cwd, EDITED_FILES, () => execute(saver, { cwd }));
    raceHooks("Hook: five scripts saved through the server", cwd, [OURS, OXC, BIOME, NODE], saved);

    const mixed = createEditor(cwd, [...EDITED_FILES.slice(0, 2), ...Object.keys(others)]);
    raceHooks("Hook: two scripts, SCSS, Markdown and YAML", cwd, [OURS, LINT_STAGED, OXC], mixed);
  });
}
