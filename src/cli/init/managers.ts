/** Hook managers whose script only starts them, and whose config says what runs. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "./project.ts";

const MANAGERS = [
  {
    name: "lefthook",
    mark: /\blefthook\b/,
    advice: "give pre-commit a job with: run: node_modules/.bin/jscheck --staged --write",
    configs: ["lefthook", ".lefthook", ".config/lefthook"].flatMap((name) =>
      ["yml", "yaml", "toml", "json"].map((extension) => `${name}.${extension}`),
    ),
  },
  {
    name: "pre-commit",
    mark: /\bpre-commit\.com\b/,
    advice: "add jscheck's repository with the hook id: jscheck",
    configs: [".pre-commit-config.yaml"],
  },
];

export interface Manager {
  name: string;
  /** How to have it run jscheck. */
  advice: string;
  /** Absolute. */
  config: string;
}

/** The manager that wrote the hook `script`, if the project has a config for it. */
export function findManager({ repository }: Project, script: string): Manager | undefined {
  const manager = MANAGERS.find(({ mark }) => mark.test(script));
  const config = manager?.configs.map((name) => join(repository.root, name)).find(existsSync);
  return manager && config ? { name: manager.name, advice: manager.advice, config } : undefined;
}
