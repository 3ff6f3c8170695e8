/**
 * What `init` is going to do. Each concern adds config keys, file edits and sentences to one plan,
 * and sees what the earlier ones added. Nothing is written until apply.ts gets it.
 */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { JSCHECK_CONFIG_NAMES } from "../../config/file-names.ts";
import { readConfigValue } from "../../config/read.ts";
import type { Config } from "../../config/types.ts";
import { listAll } from "../../git/list.ts";
import type { Use } from "./formatting/uses.ts";
import type { Project } from "./project.ts";

export type Concern = (plan: Plan) => Promise<void>;

/** One line of what `init` prints. A problem means that commits are not checked yet. */
export interface Remark {
  kind: "change" | "ok" | "note" | "to-do" | "problem";
  text: string;
}

export interface Edit {
  content: Buffer;
  isExecutable: boolean;
  /** Each goes on from the file's name, without a full stop: "runs jscheck". */
  effects: string[];
}

/** The jscheck config of one folder, which need not exist. */
export interface PlannedConfig {
  /** Absolute. */
  file: string;
  folder: string;
  /** As the user wrote it. Undefined if there is none yet. */
  current: Config | undefined;
  /** The top-level keys to set, each with its whole new value. */
  keys: Config;
  /** As those of an edit. */
  effects: string[];
}

export class Plan {
  readonly project: Project;
  readonly remarks: Remark[] = [];
  /** By absolute path. */
  readonly edits = new Map<string, Edit>();
  /** By absolute folder. */
  readonly configs = new Map<string, PlannedConfig>();
  /** Packages that jscheck stands in for. Those that the project lists are named for removal. */
  readonly unneeded = new Set<string>();
  /** Where lint-staged runs Prettier. */
  readonly prettierUses: Use[] = [];
  /** Whether some files stay with the project's own calls of Prettier. */
  leavesToPrettier = false;
  private listing: Promise<string[]> | undefined;

  constructor(project: Project) {
    this.project = project;
  }

  say(kind: Exclude<Remark["kind"], "change">, text: string): void {
    this.remarks.push({ kind, text });
  }

  /** Every file that git does not ignore, from the top of the repository. */
  paths(): Promise<string[]> {
    return (this.listing ??= listAll(this.project.repository).then((files) =>
      files.map(({ path }) => path).sort(),
    ));
  }

  /** A file as it will be. */
  read(file: string): Buffer | undefined {
    return this.edits.get(file)?.content ?? (existsSync(file) ? readFileSync(file) : undefined);
  }

  edit(file: string, content: Buffer | string, effect: string, isExecutable = false): void {
    const effects = [...(this.edits.get(file)?.effects ?? []), effect];
    this.edits.set(file, { content: Buffer.from(content), isExecutable, effects });
  }

  /** Rejects with a ConfigError if the one that is there cannot be read. */
  async configAt(folder: string): Promise<PlannedConfig> {
    if (!this.configs.has(folder)) {
      const found = await findConfig(folder);
      const file = found?.file ?? join(folder, ".jscheckrc.json");
      this.configs.set(folder, { file, folder, current: found?.current, keys: {}, effects: [] });
    }
    return this.configs.get(folder)!;
  }

  /** The nearest config that exists or is planned. It alone will count for the folder's files. */
  async configFor(folder: string): Promise<PlannedConfig | undefined> {
    const config = await this.configAt(folder);
    if (config.current || Object.keys(config.keys).length > 0) return config;
    return folder === this.project.repository.root ? undefined : this.configFor(dirname(folder));
  }

  configure(config: PlannedConfig, keys: Config, effect: string): void {
    Object.assign(config.keys, keys);
    config.effects.push(effect);
  }
}

async function findConfig(folder: string) {
  for (const file of JSCHECK_CONFIG_NAMES.map((name) => join(folder, name)).filter(existsSync)) {
    const current = await readConfigValue(file, "jscheck");
    // In a manifest, a string is the version of the dependency.
    if (typeof current === "object" && current) return { file, current: current as Config };
  }
}
