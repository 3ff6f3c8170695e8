import path from "node:path";
import { withRepository } from "../support/corpus.js";
import { printTimes, race } from "../support/race.js";
import { createEditor } from "../support/staging.js";
import { BENCH, JSCHECK } from "../support/tools.js";

const GLOB = "*.{js,ts,tsx}";

function lefthookConfig(...commands) {
  const jobs = commands.map((run) => ({ run: `${run} {staged_files}`, stage_fixed: true }));
  return { "pre-commit": { jobs } };
}

const extraFiles = {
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

export function run() {
  return withRepository({ extraFiles }, (cwd) => {
    const entries = {
      "jscheck, lint and format": { command: [...JSCHECK, "--staged", "--write"] },
      "lint-staged + Prettier": { command: ["lint-staged", "--config", "lint-staged.json"] },
      "lefthook + oxlint + oxfmt": lefthook("lefthook-oxc.json"),
      "lefthook + Biome, format only": lefthook("lefthook-biome.json"),
      "Node, doing nothing": { command: [process.execPath, "--eval", ""] },
    };
    const times = race(entries, { cwd, rounds: 15, beforeEach: createEditor(cwd) });
    printTimes("Hook: five staged files", times, "jscheck, lint and format");
  });
}
