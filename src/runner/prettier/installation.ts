/** Finds the project's Prettier, without loading it. */
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { PrettierSettings } from "../../config/settings.ts";

export interface Installation {
  version: string;
  /** The package's own folder, with links resolved. */
  path: string;
  /** The folder whose packages include it. */
  owner: string;
  /** What Node needs to load it: Yarn's Plug'n'Play, unless we run under that ourselves. */
  nodeFlags: string[];
  /** Those that Prettier 2 loads unasked, as they lie next to it. */
  automaticPlugins: string[];
}

/** The version that our printers follow. */
export const OUR_PRETTIER = "3.10";

/** "3.6.2" => "3.6" */
export function shortVersion({ version }: Pick<Installation, "version">): string {
  return version.split(".", 2).join(".");
}

/** Takes a version or a range. */
export function isTooOld(version: string): boolean {
  return /^[~^=]?[01](\.|$)/.test(version);
}

/** Those of the config, and those that Prettier 2 finds for itself when it runs in `folder`. */
export function listPlugins(
  { version, automaticPlugins }: Installation,
  { plugins, pluginSearchDirs }: PrettierSettings,
  folder: string,
): string[] {
  const found =
    version.startsWith("2.") && pluginSearchDirs
      ? pluginSearchDirs.flatMap((name) => findPlugins(resolve(folder, name, "node_modules")))
      : automaticPlugins;
  return [...new Set([...plugins, ...found])];
}

/**
 * Looks from each absolute folder once. Node's own search is not used: it remembers its answers
 * for as long as the process lives, and also looks in global folders.
 */
export function createFinder(): (folder: string) => Installation | undefined {
  const known = new Map<string, Installation | undefined>();
  const find = (folder: string): Installation | undefined => {
    if (!known.has(folder)) {
      const above = dirname(folder);
      const own = findInModules(folder) ?? findInPlugAndPlay(folder);
      known.set(folder, own ?? (above === folder ? undefined : find(above)));
    }
    return known.get(folder);
  };
  return find;
}

function findInModules(owner: string): Installation | undefined {
  const manifest = `${owner}/node_modules/prettier/package.json`;
  if (!existsSync(manifest)) return undefined;
  const path = realpathSync(dirname(manifest));
  const version = /"version"\s*:\s*"(.*?)"/.exec(readFileSync(manifest, "utf8"))?.[1] ?? "0";
  const automaticPlugins = parseInt(version) === 2 ? findPlugins(dirname(path)) : [];
  return { version, path, owner, nodeFlags: [], automaticPlugins };
}

function findPlugins(modules: string): string[] {
  if (!existsSync(modules)) return [];
  return readdirSync(modules)
    .flatMap((name) =>
      name[0] === "@" ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    )
    .filter((name) => /^(@prettier\/|(@[^/]+\/)?prettier-)plugin-/.test(name));
}

interface PlugAndPlay {
  resolveToUnqualified(request: string, issuer: string): string | null;
  findPackageLocator(path: string): { reference: string | null } | null;
}

function findInPlugAndPlay(owner: string): Installation | undefined {
  if (!existsSync(`${owner}/package.json`)) return undefined;
  let top = owner;
  for (; !existsSync(`${top}/.pnp.cjs`); top = dirname(top)) if (top === dirname(top)) return;
  const [map, loader] = [join(top, ".pnp.cjs"), join(top, ".pnp.loader.mjs")];
  try {
    const require = createRequire(map);
    const yarn = require(process.versions.pnp ? "pnpapi" : map) as PlugAndPlay;
    const path = yarn.resolveToUnqualified("prettier", join(owner, "package.json"))!;
    const { reference } = yarn.findPackageLocator(join(path, "/"))!;
    const version =
      /npm(?::|%3A)(?:prettier@)?(\d[\w.-]*)/.exec(reference!)?.[1] ??
      (require(join(path, "package.json")) as Installation).version;
    const forImports = existsSync(loader) ? [`--experimental-loader=${pathToFileURL(loader)}`] : [];
    const nodeFlags = process.versions.pnp ? [] : [`--require=${map}`, ...forImports];
    return { version, path, owner, nodeFlags, automaticPlugins: [] };
  } catch {
    // This workspace does not depend on it.
    return undefined;
  }
}
