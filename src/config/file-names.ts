/** In each list, the first name that a folder has wins. */

export const JSCHECK_CONFIG_NAMES = [
  "package.json",
  ".jscheckrc",
  ...[".jscheckrc", ".jscheck"].flatMap((name) => [`${name}.json`, `${name}.yaml`, `${name}.yml`]),
  ...["js", "mjs", "cjs"].map((extension) => `jscheck.config.${extension}`),
];

export const PRETTIER_CONFIG_NAMES = [
  "package.json",
  "package.yaml",
  ".prettierrc",
  ...["json", "yml", "yaml", "json5"].map((extension) => `.prettierrc.${extension}`),
  ...["js", "ts", "mjs", "mts", "cjs", "cts"].flatMap((extension) => [
    `.prettierrc.${extension}`,
    `prettier.config.${extension}`,
  ]),
  ".prettierrc.toml",
];

export const IGNORE_FILE_NAMES = [".gitignore", ".prettierignore"];

export const CONFIG_FILE_NAMES: ReadonlySet<string> = new Set([
  ...JSCHECK_CONFIG_NAMES,
  ...PRETTIER_CONFIG_NAMES,
  ...IGNORE_FILE_NAMES,
  ".editorconfig",
  ".eslintignore",
]);

/** Whether a file of this name can bear on how the files in and below its folder are checked. */
export function isConfigFileName(name: string): boolean {
  return CONFIG_FILE_NAMES.has(name);
}

/** A package manifest holds a config under a key, if it holds one at all. */
export function isManifestName(name: string): boolean {
  return name === "package.json" || name === "package.yaml";
}
