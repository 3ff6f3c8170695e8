/** What ESLint does with each file of the project, and with files that are likely to come. */
import { dirname, join, posix } from "node:path";
import { ConfigError } from "../../../config/read.ts";
import { ConfigTree } from "../../../config/tree.ts";
import { findFileExclusion } from "../../../runner/select/select.ts";
import { isWithin } from "../../../runner/select/choose.ts";
import type { Plan } from "../plan.ts";
import { fromTop } from "../project.ts";
import { createConfigFinder, type EslintConfig, withEslint } from "./eslint.ts";
import { type Hints, makeUpSamples, readHints } from "./hints.ts";
import { translate, type Wish } from "./translate.ts";

export const LINTED = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/;

/** Plugins take ESLint to these. */
const OTHER = /\.(?:json[c5]?|mdx?|ya?ml|toml|css|html|astro|graphql|gql|g[jt]s)$/;

export interface Sample {
  /** From the top of the repository. */
  path: string;
  exists: boolean;
  /** Undefined if ESLint passes over it, and "unknown" if it was not asked. */
  wish: Wish | "unknown" | undefined;
}

export interface Survey {
  config: EslintConfig;
  hints: Hints;
  /** The files that we would lint. */
  samples: Sample[];
  lacking: string[];
  /** Of the real files that have those rules on, such as ".ts". */
  endings: string[];
  version: number;
}

/** The project's files by the config that ESLint starts from. */
export async function findEslintConfigs(plan: Plan): Promise<Map<EslintConfig, string[]>> {
  const { project } = plan;
  const find = createConfigFinder(project);
  const groups = new Map<EslintConfig, string[]>();
  for (const path of await plan.paths()) {
    const file = join(project.repository.root, path);
    const config = isWithin(project.folder, file) && find(dirname(file));
    if (config) (groups.get(config) ?? groups.set(config, []).get(config)!).push(path);
  }
  return groups;
}

/** Rejects with whatever ESLint or the config throws. */
export function survey(plan: Plan, config: EslintConfig, paths: string[]): Promise<Survey> {
  const { project } = plan;
  const { root } = project.repository;
  return withEslint(config, async (eslint) => {
    const wishes = new Map<string, Wish>();
    const lacking = new Set<string>();
    const endings = new Set<string>();
    const ask = async (path: string, exists = true) => {
      const settings = await eslint.settingsOf(join(root, path));
      if (!settings) return undefined;
      const key = JSON.stringify(settings);
      if (!wishes.has(key)) wishes.set(key, translate(settings, eslint));
      const wish = wishes.get(key)!;
      // We do nothing for a file in another language, so all of its rules count.
      const names = [
        ...wish.lacking,
        ...(LINTED.test(path) || !config.isFlat
          ? []
          : Object.keys(wish.rules).map((name) => `${name} (in ${posix.extname(path)} files)`)),
      ];
      for (const name of names) lacking.add(name);
      if (exists && names.length > 0 && (config.isFlat || LINTED.test(path)))
        endings.add(posix.extname(path));
      return wish;
    };
    for (const path of paths.filter((name) => OTHER.test(name))) await ask(path);

    const hints = await readHints(project, config);
    const real = new Set(paths.filter((path) => LINTED.test(path)));
    const find = createConfigFinder(project);
    const isOurs = (path: string) =>
      LINTED.test(path) &&
      !/^(\.\.)?\//.test(path) &&
      find(dirname(join(root, path)))?.file === config.file;
    const madeUp = makeUpSamples([...real], fromTop(project, dirname(config.file)), hints).filter(
      isOurs,
    );
    const tree = new ConfigTree({ root, flags: {} });
    const samples: Sample[] = [];
    for (const path of new Set([...real, ...madeUp])) {
      const wish = await ask(path, real.has(path));
      if (await isLinted(tree, join(root, path)))
        samples.push({ path, exists: real.has(path), wish });
    }
    return {
      config,
      hints,
      samples,
      lacking: [...lacking].sort(),
      endings: [...endings].sort(),
      version: eslint.version,
    };
  });
}

async function isLinted(tree: ConfigTree, file: string): Promise<boolean> {
  try {
    const folder = await tree.folderAt(dirname(file));
    const name = posix.basename(file.replaceAll("\\", "/"));
    if (folder.exclusion ?? findFileExclusion(folder, name)) return false;
    return (await tree.resolverFor(folder))(folder.prefix + name).lint !== undefined;
  } catch (error) {
    // The formatting concern reports a broken config.
    if (error instanceof ConfigError) return true;
    throw error;
  }
}
