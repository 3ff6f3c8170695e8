/**
 * For a browser environment Vite loads no entry file from outside the project, which is where the
 * snapshot's links lead. So the package in `setupFiles: ["@testing-library/jest-dom/vitest"]` is
 * copied. What a file imports is loaded from anywhere.
 */
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { foldersAbove } from "../../../git/paths.ts";
import { relativeTo } from "../../context.ts";
import { readFound } from "../../write/files.ts";

const CONFIG = /(^|\/)vite(st)?\.[^/]*[jt]s$/;
const SETUP_FILES = /\bsetupFiles\b[^[\n]*(\[[^\]]*)?/g;
const PACKAGE_NAME = /["'`](?:[./]*node_modules\/)?((?:@[\w.-]+\/)?\w[\w.-]*)/g;

/** Their real folders, from `root` and with a final slash. */
export function findSetupPackages(root: string, paths: Iterable<string>): string[] {
  return [...paths]
    .filter((path) => CONFIG.test(path))
    .flatMap((config) => {
      const lists = String(readFound(root, config)).match(SETUP_FILES) ?? [];
      const names = [...lists.join().matchAll(PACKAGE_NAME)].map(([, name]) => name);
      return foldersAbove([config])
        .flatMap((folder) => names.map((name) => join(root, folder, "node_modules", name)))
        .filter((folder) => existsSync(folder))
        .map((folder) => `${relativeTo(root, realpathSync.native(folder))}/`)
        .filter((folder) => folder.includes("node_modules/"));
    });
}
