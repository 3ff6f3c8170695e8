import javascript from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports point down only. Each folder of src/ lists the folders that are above it. */
const foldersAbove = {
  ci: ["cli"],
  bundlers: ["cli", "ci"],
  runner: ["cli", "ci", "bundlers"],
  config: ["cli", "ci", "runner", "git"],
  git: ["cli", "ci", "runner", "config"],
  report: ["cli", "ci", "runner", "config", "git", "engine"],
  engine: ["cli", "ci", "runner", "config", "git", "report", "support", "playground"],
};

function layer([folder, above]) {
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join("|")})/`, message: "Imports point down only." },
  ];
  if (folder === "engine") {
    patterns.push({ regex: "^node:", message: "The engine also runs in a browser." });
  }
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "bench/.cache"] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  { files: ["test/playground/**"], languageOptions: { globals: globals.browser } },
  { files: ["bin/**"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  Object.entries(foldersAbove).map(layer),
);
