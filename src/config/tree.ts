/**
 * Finds the configs for each folder, once. One listing of a folder answers for all of the thirty or
 * so names that a config can have, where a search by cosmiconfig would try them one by one.
 */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FormatOptions } from "../engine/text/options.ts";
import { isMissing } from "../support/system-error.ts";
import { loadEditorConfig } from "./editorconfig.ts";
import {
  CONFIG_FILE_NAMES,
  IGNORE_FILE_NAMES,
  JSCHECK_CONFIG_NAMES,
  PRETTIER_CONFIG_NAMES,
} from "./file-names.ts";
import {
  createIgnoreList,
  type Exclusion,
  findExclusion,
  type IgnoreList,
  SKIPPED_FOLDERS,
} from "./ignore.ts";
import { type LoadedConfig, loadConfig } from "./jscheck.ts";
import { withForwardSlashes } from "./layer.ts";
import { readEslintIgnore } from "./lint-ignore.ts";
import { loadPrettierConfig } from "./prettier.ts";
import { ConfigError, readConfigText } from "./read.ts";
import { createResolver, type FileSettings, type Layers } from "./settings.ts";
import type { FormatterName } from "./types.ts";

export interface TreeOptions {
  /** The top of the repository, or outside git the current folder. */
  root: string;
  /** Absolute. Stands in for every jscheck config that would be found. */
  configFile?: string;
  flags: Partial<FormatOptions>;
  /** From a flag. */
  formatter?: FormatterName;
  /** Git's core.ignorecase. Asked only for a path whose fate depends on it. */
  gitIgnoresCase?(): boolean;
}

export interface Folder {
  /** Absolute, with forward slashes and a final one. */
  prefix: string;
  /** Why all of it is skipped. Its own configs are then not read. */
  exclusion: Exclusion | undefined;
  /** Nearest first. */
  ignoreLists: IgnoreList[];
  /** The nearest jscheck config. */
  config: LoadedConfig | undefined;
  /** The nearest folder, this one included, that has a config file of any kind. */
  home: Home;
}

/** A folder with config files. Those of other tools are read only when a file needs them. */
interface Home {
  path: string;
  names: string[];
  isProjectTop: boolean;
  above: Home | undefined;
  resolver?: Promise<(path: string) => FileSettings>;
  prettier?: Promise<Layers["prettier"]>;
  editorconfig?: Promise<Layers["editorconfig"]>;
}

const PROJECT_MARKS = [".git", ".hg"];

export class ConfigTree {
  /** What the user should know about the configs that were read. */
  readonly remarks: { file: string; message: string }[] = [];
  /** The jscheck configs that were read so far. */
  readonly loaded: LoadedConfig[] = [];
  private readonly folders = new Map<string, Promise<Folder>>();
  private readonly options: TreeOptions;
  private readonly top: string;
  private namedConfig: Promise<LoadedConfig | undefined> | undefined;

  constructor(options: TreeOptions) {
    this.options = options;
    this.top = findProjectTop(options.root);
  }

  /** Takes an absolute path. Rejects with a ConfigError if a config in or above it is broken. */
  folderAt(path: string): Promise<Folder> {
    let folder = this.folders.get(path);
    if (!folder) this.folders.set(path, (folder = this.enter(path)));
    return folder;
  }

  /** Gives the settings of the folder's files, by absolute path with forward slashes. */
  resolverFor({ home, config }: Folder): Promise<(path: string) => FileSettings> {
    return (home.resolver ??= this.prettierLayers(home).then(async (prettier) =>
      createResolver({
        editorconfig: await this.editorconfigLayers(home),
        prettier,
        jscheck: [...(config?.layers ?? []), ...this.eslintIgnoreLayers(home)],
        flags: this.options.flags,
        formatter: this.options.formatter,
      }),
    ));
  }

  private async enter(path: string): Promise<Folder> {
    const parent = dirname(path) === path ? undefined : await this.folderAt(dirname(path));
    const prefix = withForwardSlashes(join(path, "/"));
    const isAboveProject = withForwardSlashes(join(this.top, "/")).startsWith(prefix);
    if (parent && !isAboveProject) {
      const exclusion = parent.exclusion ?? excludeFolder(parent, basename(path), prefix);
      if (exclusion) return { ...parent, prefix, exclusion };
    }

    const names = listConfigNames(path);
    if (parent && names.length === 0 && path !== this.top) return { ...parent, prefix };

    const isProjectTop = PROJECT_MARKS.some((mark) => names.includes(mark));
    const home = { path, names, isProjectTop, above: parent?.home };
    if (isAboveProject && path !== this.top) {
      return { prefix, exclusion: undefined, ignoreLists: [], config: undefined, home };
    }

    const own = await this.findConfig(home);
    if (own && !this.loaded.includes(own)) this.loaded.push(own);
    const ignoreLists = IGNORE_FILE_NAMES.filter((name) => names.includes(name)).map((name) => {
      const file = join(path, name);
      const patterns = readConfigText(file).text.split(/\r\n?|\n/);
      return createIgnoreList(file, patterns, path, this.options.gitIgnoresCase);
    });
    if (own && own !== parent?.config && own.ignore.length > 0) {
      ignoreLists.push(createIgnoreList(own.file, own.ignore, own.folder));
    }
    ignoreLists.push(...(parent?.ignoreLists ?? []));
    return { prefix, exclusion: undefined, ignoreLists, config: own ?? parent?.config, home };
  }

  private findConfig(home: Home): Promise<LoadedConfig | undefined> {
    const { configFile } = this.options;
    if (configFile === undefined) return loadFirst(home, JSCHECK_CONFIG_NAMES, loadConfig);
    return (this.namedConfig ??= loadConfig(configFile).then((config) => {
      if (!config) throw new ConfigError(configFile, 'The file has no "jscheck" key.');
      return config;
    }));
  }

  /** The nearest config alone counts, however far up it is. */
  private prettierLayers(home: Home): Promise<Layers["prettier"]> {
    return (home.prettier ??= loadFirst(home, PRETTIER_CONFIG_NAMES, loadPrettierConfig).then(
      (config) => {
        if (!config) return home.above ? this.prettierLayers(home.above) : [];
        this.remark(config.layers[0].file, config.remarks);
        return config.layers;
      },
    ));
  }

  /** All of them count, up to one marked as root or the top of the repository. */
  private editorconfigLayers(home: Home): Promise<Layers["editorconfig"]> {
    return (home.editorconfig ??= this.loadEditorconfigLayers(home));
  }

  private async loadEditorconfigLayers(home: Home): Promise<Layers["editorconfig"]> {
    const file = join(home.path, ".editorconfig");
    const own = home.names.includes(".editorconfig") ? await loadEditorConfig(file) : undefined;
    this.remark(file, own?.remarks ?? []);
    const above = !own?.isRoot && !home.isProjectTop && home.above;
    const inherited = above ? await this.editorconfigLayers(above) : [];
    return [...inherited, ...(own?.layers ?? [])];
  }

  /** Each one counts, as the packages of a monorepo run ESLint from their own folders. */
  private eslintIgnoreLayers({ path, names, above }: Home): Layers["jscheck"] {
    const own = names.includes(".eslintignore")
      ? [readEslintIgnore(join(path, ".eslintignore"))]
      : [];
    return above && path !== this.top ? [...this.eslintIgnoreLayers(above), ...own] : own;
  }

  private remark(file: string, messages: string[]): void {
    for (const message of messages) this.remarks.push({ file, message });
  }
}

function excludeFolder(parent: Folder, name: string, prefix: string): Exclusion | undefined {
  if (SKIPPED_FOLDERS.includes(name)) return { pattern: name };
  return findExclusion(parent.ignoreLists, prefix);
}

async function loadFirst<Loaded>(
  home: Home,
  names: string[],
  load: (file: string) => Promise<Loaded | undefined>,
): Promise<Loaded | undefined> {
  for (const name of names) {
    const config = home.names.includes(name) ? await load(join(home.path, name)) : undefined;
    if (config) return config;
  }
  return undefined;
}

function listConfigNames(folder: string): string[] {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch (error) {
    // We may be allowed to enter a folder that we may not list.
    if (isMissing(error)) return [];
    names = [...CONFIG_FILE_NAMES].filter((name) => existsSync(join(folder, name)));
  }
  const isFile = (name: string) =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isFile();
  return names.filter((name) =>
    CONFIG_FILE_NAMES.has(name) ? isFile(name) : PROJECT_MARKS.includes(name),
  );
}

/**
 * Where ignore files and jscheck configs start to count: the top of the repository. Outside git it
 * is the outermost folder that looks like a project, so a .gitignore in the home folder does not.
 */
function findProjectTop(root: string): string {
  let top = root;
  const marks = [...JSCHECK_CONFIG_NAMES, ".prettierignore"];
  for (let folder = root; dirname(folder) !== folder; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (listConfigNames(folder).some((name) => marks.includes(name))) top = folder;
  }
  return top;
}
