import javascript from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const FRONT_ENDS = ["cli", "ci", "lsp", "bundlers"];

/** Imports point down only. Each folder of src/ lists the folders that are above or beside it. */
const foldersAbove = {
  ci: ["cli", "lsp", "bundlers"],
  lsp: ["cli", "ci", "bundlers"],
  bundlers: ["cli", "ci", "lsp"],
  runner: FRONT_ENDS,
  config: [...FRONT_ENDS, "runner", "git"],
  git: [...FRONT_ENDS, "runner", "config"],
  report: [...FRONT_ENDS, "runner", "config", "git", "engine"],
  engine: [...FRONT_ENDS, "runner", "config", "git", "report", "support", "playground"],
};

const LANGUAGES = ["javascript", "json", "css", "markdown", "yaml", "graphql"];

function forbid(folders, message) {
  return { regex: `^(\\.\\./)+(${folders.join("|")})/`, message };
}

function restrict(folder, patterns) {
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

const downwards = (folder) => forbid(foldersAbove[folder], "Imports point down only.");
const inEngine = [
  downwards("engine"),
  { regex: "^node:", message: "The engine also runs in a browser." },
];
const noOtherLanguage = (own) =>
  forbid(
    LANGUAGES.filter((language) => language !== own),
    "A language is reached only through the table in languages.ts.",
  );

const layers = [
  Object.keys(foldersAbove).map((folder) => restrict(folder, [downwards(folder)])),
  restrict("engine", inEngine),
  [...LANGUAGES, "doc", "text"].map((folder) =>
    restrict(`engine/${folder}`, [...inEngine, noOtherLanguage(folder)]),
  ),
  restrict("engine/javascript/syntax", [
    ...inEngine,
    noOtherLanguage("javascript"),
    forbid(
      ["scope", "format", "verify", "lint", "minify", "whitespace"],
      "Imports point down only.",
    ),
  ]),
];

export default defineConfig(
  { ignores: ["**/dist", "bench/.cache"] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  { files: ["test/playground/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["bin/**", "src/launcher/**"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  layers,
);
