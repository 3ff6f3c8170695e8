import { accessSync, constants } from "node:fs";
import { join } from "node:path";
import type { HooksFolder } from "../../../git/hooks.ts";
import type { Plan } from "../plan.ts";
import { fromTop, type Project } from "../project.ts";
import { quote } from "./script.ts";

/** What decides what runs before a commit: a hook manager, or git's own hook file. */
export interface Manager {
  /** The absolute path of the file that says what runs. It need not exist. */
  file: string;
  /** What it runs, as shell text: a script for each entry. */
  scripts: string[];
  /** Where those start. */
  folder: string;
  /** Whether it puts node_modules/.bin on PATH. */
  hasLocalBinaries: boolean;
  /** Unless git calls it in this work tree: why not, and what to do. */
  inactivity: string | undefined;
  /** Plans the edit that makes it run jscheck, or says why that is left to the user. */
  add(plan: Plan): void;
  /** Plans what is still wrong although it names jscheck. */
  mend?(plan: Plan): void;
}

export interface Surroundings {
  project: Project;
  hooks: HooksFolder;
  /** The absolute path of the hook that git would run now, and its text. */
  hookFile: string;
  hook: string | undefined;
}

/** Undefined if the project shows no sign of that manager. */
export type ManagerFinder = (surroundings: Surroundings) => Promise<Manager | undefined>;

export const RUNS_JSCHECK = "runs jscheck before each commit";

/** Git passes over a hook that may not be executed. */
export function findMissingPermission({ project, hooks }: Surroundings): string | undefined {
  const file = join(hooks.path, "pre-commit");
  try {
    accessSync(file, constants.X_OK);
    return undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    const path = fromTop(project, file);
    return `Git skips ${path} until you run: chmod +x ${quote(path)}`;
  }
}

export function describeInactivity(name: string, remedy: string): string {
  return `${name} is not active in this work tree, so commits are not checked yet. ${remedy}`;
}
