/** eslint-plugin-prettier runs Prettier on scripts, with options that may stand in ESLint's config. */
import { join, posix } from "node:path";
import { checkPrettierOptions } from "../../../config/prettier.ts";
import { createConfigFinder, withEslint } from "../linting/eslint.ts";
import type { Plan } from "../plan.ts";
import { findUpwards, fromTop, listsPackage, readManifest } from "../project.ts";
import { escapeGlob } from "./scope.ts";
import type { Use } from "./uses.ts";

export const ESLINT_PLUGIN = "eslint-plugin-prettier";

const SCRIPT_ENDINGS = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"];

/** The rule's options for each file that has it on. */
type Settings = Map<string, Record<string, unknown>>;

/** `folder` is absolute, and has a package.json. */
export async function findUsesInEslint(plan: Plan, folder: string): Promise<Use[]> {
  const manifest = readManifest(folder);
  const isListed = listsPackage({ manifest }, ESLINT_PLUGIN) !== undefined;
  // A shared config may bring the plugin with it.
  const mayHave =
    Object.keys(manifest.devDependencies ?? {}).some((name) => name.includes("eslint-config")) &&
    ["node_modules", "node_modules/.pnpm/node_modules"].some((modules) =>
      findUpwards(plan.project.repository, folder, join(modules, ESLINT_PLUGIN)),
    );
  if (!isListed && !mayHave) return [];

  const top = fromTop(plan.project, folder);
  const prefix = top && `${top}/`;
  const endings = SCRIPT_ENDINGS.concat(
    ["vue", "svelte", "astro"].filter((name) =>
      listsPackage({ manifest }, `eslint-plugin-${name}`),
    ),
  );
  const paths = (await plan.paths()).filter(
    (path) => path.startsWith(prefix) && endings.includes(posix.extname(path).slice(1)),
  );
  const settings = await readSettings(plan, folder, paths);
  if (settings ? settings.size === 0 && !(isListed && paths.length === 0) : !isListed) return [];

  const [values = {}] = settings?.values() ?? [];
  const file = join(folder, "package.json");
  const options = checkPrettierOptions({ file, section: "", matches: undefined, values });
  const excluded = settings ? summarize(paths, settings) : [];
  const globs = [`${prefix}**/*.{${endings.join(",")}}`, ...excluded.map((glob) => `!${glob}`)];
  const source = `${prefix}package.json`;
  return [
    { source, kind: "eslint", folder, globs, options, plugins: [], ignoreFiles: [], unknown: [] },
  ];
}

/** Undefined if ESLint is not installed, or its config is broken. */
async function readSettings({ project }: Plan, folder: string, paths: string[]) {
  const config = createConfigFinder(project)(folder);
  if (!config) return undefined;
  return withEslint(config, async ({ settingsOf }) => {
    const settings: Settings = new Map();
    for (const path of paths) {
      const setting = (await settingsOf(join(project.repository.root, path)))?.rules[
        "prettier/prettier"
      ];
      const [level, options] = [setting ?? 0].flat() as [unknown, object?];
      if (level !== 0 && level !== "off") settings.set(path, { ...options });
    }
    return settings;
  }).catch(() => undefined);
}

/** Globs for the files without the rule: a whole folder where none in it has it. */
function summarize(paths: string[], settings: Settings): string[] {
  const foldersOf = (path: string) =>
    [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  const covered = new Set([...settings.keys()].flatMap(foldersOf));
  const globs = paths
    .filter((path) => !settings.has(path))
    .map((path) => {
      const folder = foldersOf(path).find((above) => !covered.has(above));
      return folder === undefined ? escapeGlob(path) : `${escapeGlob(folder)}/**`;
    });
  return [...new Set(globs)];
}
