import path from "node:path";
import { pathToFileURL } from "node:url";
import { withRepository } from "../support/corpus.js";
import { ALL_RULES } from "../support/lint-rules.js";
import { printTimes, race } from "../support/race.js";
import { JSCHECK, PROJECT } from "../support/tools.js";

const allow = [0, 1];

/** ESLint's recommended rules, less those that typescript-eslint leaves to the compiler. */
const eslintConfig = `
import { createRequire } from "node:module";
const require = createRequire(${JSON.stringify(pathToFileURL(path.join(PROJECT, "package.json")))});
const { configs } = require("typescript-eslint");
const { browser, node } = require("globals");
export default [
  require("@eslint/js").configs.recommended,
  { languageOptions: { globals: { ...browser, ...node } } },
  { ...configs.base, files: ["**/*.{ts,tsx}"] },
  configs.eslintRecommended,
];
`;

const allRulesConfig = `
import { ALL_RULES_FOR_ESLINT } from ${JSON.stringify(new URL("../support/lint-rules.js", import.meta.url))};
import usual from "./eslint.config.mjs";
export default [...usual, ...ALL_RULES_FOR_ESLINT];
`;

const extraFiles = {
  "eslint.config.mjs": eslintConfig,
  "all-rules.mjs": allRulesConfig,
  "all-rules.json": { lint: ALL_RULES },
  "sets.json": { lint: { extends: ALL_RULES.extends } },
};

export function run() {
  return withRepository({ extraFiles }, (cwd) => {
    const only = (steps, ...more) => ({
      command: [...JSCHECK, "src", "--no-cache", "--only", steps, ...more],
      allow,
    });
    const entries = {
      "jscheck, format": only("format"),
      "jscheck, format and lint": only("format,lint"),
      "jscheck, lint": only("lint"),
      oxlint: { command: ["oxlint", "src"], allow },
      ESLint: { command: ["eslint", "src"], allow, rounds: 1 },
    };
    printTimes(
      "Lint of the corpus, no cache",
      race(entries, { cwd, rounds: 7 }),
      "jscheck, format",
    );
    const withAllRules = {
      jscheck: only("lint", "--config", "all-rules.json"),
      "jscheck, the two sets alone": only("lint", "--config", "sets.json"),
      ESLint: { command: ["eslint", "src", "--config", "all-rules.mjs"], allow, rounds: 1 },
    };
    printTimes(
      "Lint of the corpus with every rule on, no cache",
      race(withAllRules, { cwd, rounds: 7 }),
      "jscheck",
    );
  });
}
