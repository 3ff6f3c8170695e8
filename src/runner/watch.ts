/** `--watch`: one run as usual, and then one for each batch of saved files. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isConfigFileName } from "../config/file-names.ts";
import { listConfigModules } from "../config/modules.ts";
import { ConfigTree } from "../config/tree.ts";
import type { Report } from "../report/report.ts";
import { UserError } from "../support/user-error.ts";
import { relativeTo } from "./context.ts";
import { checkOptions, type RunOptions } from "./options.ts";
import { runOnSaved } from "./run.ts";
import { Saves, stampOf } from "./saves.ts";
import { findWorkplace, isWithin } from "./select/choose.ts";
import { listStartingFolders } from "./select/paths.ts";
import type { Fix } from "./write/fix.ts";

export interface Listener {
  /** Absolute. What the listener writes, and must not hear of. */
  ownFiles: string[];
  onReport(report: Report): Promise<void>;
}

export async function watch(options: RunOptions, { ownFiles, onReport }: Listener): Promise<never> {
  checkOptions(options);
  const cwd = process.cwd();
  const { root, repository } = await findWorkplace(cwd, options.paths ?? [], process.env);
  if (options.staged || repository?.hook) {
    throw new UserError({
      problem: "--watch looks at files as they are saved, not at what is staged.",
    });
  }

  let configs = new ConfigTree({ root, flags: {} });
  // A folder with a broken config is watched, so that we see it mended.
  const saves = new Saves((folder) =>
    configs.folderAt(folder).then(
      ({ exclusion }) => exclusion !== undefined,
      () => false,
    ),
  );
  /** The files that were fixed last, as they were left. */
  const written = new Map<string, string>();
  let modules = new Set<string>();

  async function watchAll(): Promise<void> {
    configs = new ConfigTree({ root, flags: {} });
    const files = options.config ? [resolve(options.config)] : [];
    for (const top of listStartingFolders({ root, cwd }, options)) {
      for (const file of await saves.addTree(top))
        if (isConfigFileName(basename(file))) files.push(file);
      for (let folder = top; folder !== root && isWithin(root, folder);) {
        saves.addFolder((folder = dirname(folder)));
        files.push(
          ...readdirSync(folder)
            .filter(isConfigFileName)
            .map((name) => join(folder, name)),
        );
      }
    }
    modules = new Set([...files, ...files.flatMap(listConfigModules)]);
    for (const module of modules) saves.addFolder(dirname(module));
  }

  async function nextSaves(): Promise<string[]> {
    const isNew = (file: string) => !ownFiles.includes(file) && written.get(file) !== stampOf(file);
    for (;;) {
      const files = (await saves.next()).filter(isNew);
      if (files.length > 0) return files;
    }
  }

  async function check(paths: string[], withSelection: boolean): Promise<void> {
    const onWrite = ({ path, after }: Fix) => {
      const file = join(root, path);
      const stamp = stampOf(file);
      // A save may have come right after the fix.
      if (holds(file, after)) written.set(file, stamp);
    };
    const report = await runOnSaved(options, { paths, withSelection, onWrite });
    if (withSelection || hasNews(report)) await onReport(report);
  }

  try {
    await watchAll();
    await check([], true);
    for (;;) {
      const files = await nextSaves();
      const changesConfig = files.some(
        (file) => modules.has(file) || isConfigFileName(basename(file)),
      );
      if (changesConfig) await watchAll();
      const paths = files.map((file) => relativeTo(root, file));
      // A new config may have something to say on any file of the selection.
      await check(paths, changesConfig);
    }
  } finally {
    saves.close();
  }
}

function hasNews({ summary, commands, outputs, failures }: Report): boolean {
  return summary.checked + commands.length + outputs.length + failures.length > 0;
}

/** Git may give a file other line endings on disk. */
function holds(file: string, content: Buffer): boolean {
  const withoutReturns = (bytes: Buffer) => bytes.toString("latin1").replaceAll("\r\n", "\n");
  try {
    return withoutReturns(readFileSync(file)) === withoutReturns(content);
  } catch {
    return false;
  }
}
