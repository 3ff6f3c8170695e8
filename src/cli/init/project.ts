import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { PackageManager } from "../../ci/workflow.ts";
import type { Repository } from "../../git/repository.ts";

/** The repository that is being set up. */
export interface Project {
  repository: Repository;
  /** The absolute folder of the nearest package.json, or else the top of the repository. */
  folder: string;
  manifest: Manifest;
  packageManager: PackageManager;
}

export interface Manifest {
  version?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  [key: string]: unknown;
}

const LOCKFILES: [name: string, packageManager: PackageManager][] = [
  ["pnpm-lock.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
];

export function findProject(repository: Repository, start: string): Project {
  const folder = findUpwards(repository, start, "package.json") ?? repository.root;
  const packageManager =
    LOCKFILES.find(([name]) => findUpwards(repository, folder, name))?.[1] ?? "npm";
  return { repository, folder, manifest: readManifest(folder), packageManager };
}

/** Empty if there is none, or it is broken: the package manager will say so. */
export function readManifest(folder: string): Manifest {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8");
    return (JSON.parse(text.trimStart()) as Manifest | null) ?? {};
  } catch {
    return {};
  }
}

/** The range under which the project depends on a package. */
export function listsPackage({ manifest }: Pick<Project, "manifest">, name: string) {
  return manifest.devDependencies?.[name] ?? manifest.dependencies?.[name];
}

export function describeUninstall({ packageManager }: Project, names: string[]): string {
  return `${packageManager} ${packageManager === "npm" ? "uninstall" : "remove"} ${names.join(" ")}`;
}

/** How the user starts a program of one of the project's packages. */
export function describeRun({ packageManager }: Project, command: string): string {
  const runner = { npm: "npx --no --", pnpm: "pnpm exec", yarn: "yarn run", bun: "bun run" };
  return `${runner[packageManager]} ${command}`;
}

/** The nearest folder within the repository that holds `name`. */
export function findUpwards({ root }: Repository, start: string, name: string): string | undefined {
  for (let folder = start; folder.startsWith(root); folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return folder;
    if (folder === dirname(folder)) return;
  }
}

/** From the top of the repository, where hooks run, and with forward slashes. */
export function fromTop({ repository }: Project, path: string): string {
  return relative(repository.root, path).replaceAll(sep, "/");
}
