/** Where `jscheck init --workflow` writes, relative to the top of the repository. */
export const WORKFLOW_PATH = ".github/workflows/jscheck.yml";

export type PackageManager = "npm" | "pnpm" | "yarn" | "bun";

export interface WorkflowSettings {
  packageManager: PackageManager;
  /** Pushes to this branch are checked. Other branches are checked through their pull requests. */
  defaultBranch: string;
  /** The folder of the package.json that depends on jscheck, from the top of the repository. */
  folder?: string;
}

/** By commit, which some organisations require. */
const CHECKOUT = "actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1";
const SETUP_NODE = "actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0";

const TOOLCHAINS: Record<PackageManager, { setup: string[]; install: string; exec: string }> = {
  npm: { setup: [], install: "npm ci", exec: "npx --no --" },
  pnpm: {
    setup: ["run: corepack enable"],
    install: "pnpm install --frozen-lockfile",
    exec: "pnpm exec",
  },
  yarn: { setup: ["run: corepack enable"], install: "yarn install", exec: "yarn run" },
  bun: {
    setup: ["run: npm install --global bun"],
    install: "bun install --frozen-lockfile",
    exec: "bun run",
  },
};

/** A workflow that runs the project's own jscheck, so it needs no copy of the Action on GitHub. */
export function workflowText({ packageManager, defaultBranch, folder }: WorkflowSettings): string {
  const { setup, install, exec } = TOOLCHAINS[packageManager];
  const isAtTop = !folder || folder === ".";
  const inFolder = isAtTop ? "" : `\n        working-directory: ${JSON.stringify(folder)}`;
  const steps = [
    `uses: ${CHECKOUT}`,
    `uses: ${SETUP_NODE}\n        with:\n          node-version: 24`,
    ...setup,
    `run: ${install}${inFolder}`,
    `run: ${exec} jscheck ci${inFolder}`,
  ];

  return `name: jscheck

on:
  pull_request:
  merge_group:
  push:
    branches: [${JSON.stringify(defaultBranch)}]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  jscheck:
    runs-on: ubuntu-latest
    steps:
${steps.map((step) => `      - ${step}\n`).join("")}`;
}
