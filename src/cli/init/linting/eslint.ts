/** Asks the project's own ESLint what applies to a file. Only `init` ever loads it. */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { isRecord } from "../data-file.ts";
import { findUpwards, type Project, readManifest } from "../project.ts";

const FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (ending) => `eslint.config.${ending}`,
);
const ESLINTRC_NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map(
  (ending) => `.eslintrc${ending}`,
);

/** The config that ESLint would start from. */
export interface EslintConfig {
  /** Absolute. */
  file: string;
  /** Where ESLint is run. */
  folder: string;
  isFlat: boolean;
}

export interface EslintSettings {
  rules: Record<string, unknown>;
  globals: Record<string, unknown>;
  /** From an eslintrc, such as "jquery". */
  environments: string[];
}

export interface Eslint {
  /** Major versions. The second is 0 without typescript-eslint. */
  version: number;
  pluginVersion: number;
  /** Whether the project's own version of the `globals` package lists it for browsers or Node. */
  isPlatformGlobal(name: string): boolean;
  /** Takes an absolute path, which need not exist. Undefined if ESLint would pass over it. */
  settingsOf(file: string): Promise<EslintSettings | undefined>;
}

interface Calculated {
  rules?: Record<string, unknown>;
  languageOptions?: { globals?: Record<string, unknown> };
  globals?: Record<string, unknown>;
  env?: Record<string, boolean>;
  parser?: string | null;
  processor?: unknown;
}

type Engine = new (options: { cwd: string }) => {
  isPathIgnored(file: string): Promise<boolean>;
  calculateConfigForFile(file: string): Promise<Calculated | undefined>;
};

/** Returns the finder for absolute folders. A flat config wins over a nearer eslintrc. */
export function createConfigFinder({
  repository,
}: Project): (folder: string) => EslintConfig | undefined {
  const known = new Map<string, EslintConfig | undefined>();
  const find = (folder: string): EslintConfig | undefined => {
    if (!known.has(folder)) known.set(folder, look(folder));
    return known.get(folder);
  };
  const look = (folder: string) => {
    const findAmong = (names: string[]) => names.map((name) => join(folder, name)).find(existsSync);
    const flat = findAmong(FLAT_NAMES);
    if (flat) return { file: flat, folder, isFlat: true };
    const above = folder === repository.root ? undefined : find(dirname(folder));
    if (above?.isFlat) return above;
    const file =
      findAmong(ESLINTRC_NAMES) ??
      (readManifest(folder).eslintConfig ? join(folder, "package.json") : undefined);
    if (!file) return above;
    return {
      file,
      folder: findUpwards(repository, folder, "package.json") ?? folder,
      isFlat: false,
    };
  };
  return find;
}

/** Configs and plugins look at the working folder, so it is ESLint's while `use` runs. */
export async function withEslint<Result>(
  config: EslintConfig,
  use: (eslint: Eslint) => Promise<Result>,
): Promise<Result> {
  const before = process.cwd();
  process.chdir(config.folder);
  try {
    return await use(open(config));
  } finally {
    process.chdir(before);
  }
}

function open({ folder, isFlat }: EslintConfig): Eslint {
  const load = createRequire(join(folder, "package.json"));
  const loadIfThere = (name: string): Record<string, unknown> => {
    try {
      return load(name) as Record<string, unknown>;
    } catch {
      return {};
    }
  };
  const versionOf = (name: string) =>
    parseInt(loadIfThere(`${name}/package.json`).version as string) || 0;
  const version = versionOf("eslint");
  if (version === 0) throw new Error("ESLint is not installed. Install the project's packages");

  // The main class is for an eslintrc up to version 8, and for a flat config after it.
  const isMain = isFlat === version > 8;
  const found = isMain
    ? loadIfThere("eslint").ESLint
    : loadIfThere("eslint/use-at-your-own-risk")[isFlat ? "FlatESLint" : "LegacyESLint"];
  if (!found) throw new Error(`ESLint ${version} does not read this kind of config`);
  const engine = new (found as Engine)({ cwd: folder });

  /** "cypress/globals" is in eslint-plugin-cypress. */
  const globalsOfPlugin = (environment: string) => {
    const [, plugin, name] = /^([\w-]+)\/(.*)/.exec(environment) ?? [];
    const all = plugin && loadIfThere(`eslint-plugin-${plugin}`).environments;
    return isRecord(all) && isRecord(all[name]) ? all[name].globals : undefined;
  };

  const { browser, node, worker, serviceworker } = loadIfThere("globals");
  const platforms = [browser, node, worker, serviceworker].filter(isRecord);

  return {
    version,
    isPlatformGlobal: (name) => platforms.some((names) => Object.hasOwn(names, name)),
    pluginVersion: versionOf("typescript-eslint") || versionOf("@typescript-eslint/eslint-plugin"),
    async settingsOf(file) {
      const config = (await engine.isPathIgnored(file))
        ? undefined
        : await engine.calculateConfigForFile(file);
      // An eslintrc has an answer for any file, even for one that it has no parser for.
      if (
        !config ||
        !(isFlat || config.parser || config.processor || /\.(?:[cm]?js|jsx)$/.test(file))
      )
        return undefined;
      const { rules = {}, env = {}, languageOptions, globals = languageOptions?.globals } = config;
      const environments = Object.keys(env).filter((name) => env[name]);
      return {
        rules,
        environments,
        globals: Object.assign({}, ...environments.map(globalsOfPlugin), globals) as Record<
          string,
          unknown
        >,
      };
    },
  };
}
