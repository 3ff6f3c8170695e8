import { join, posix } from "node:path";
import { isConfigFileName } from "../config/file-names.ts";
import { diffCommits } from "../git/commits.ts";
import type { Difference } from "../git/diff.ts";
import { readEntries } from "../git/entries.ts";
import { tryToReadBlobs } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { listConfigModules } from "../config/modules.ts";
import { relativeTo } from "../runner/context.ts";

/** A changed file that can make files fail that did not change themselves. */
export interface ConfigChange {
  path: string;
  /** The folder that it governs. "" is the top of the repository. */
  folder: string;
}

const LOCKFILES = [
  "package-lock.json",
  "npm-shrinkwrap.json",
  "yarn.lock",
  "pnpm-lock.yaml",
  "bun.lock",
];

/** The packages that can change a verdict, known by their names: jscheck, and shared configs. */
const TOOL = /jscheck|prettier-config/;

/** `namedConfig` is the file given to --config, from the top. It governs everything. */
export async function findConfigChanges(
  repository: Repository,
  base: string,
  namedConfig?: string,
): Promise<ConfigChange[]> {
  const [differences, entries] = await Promise.all([
    diffCommits(repository, base, "HEAD"),
    readEntries(repository, []),
  ]);
  const isConfig = (path: string) => path === namedConfig || isConfigFileName(posix.basename(path));
  const folderOf = (path: string) =>
    path === namedConfig || !path.includes("/") ? "" : posix.dirname(path);

  const edited = await keepConsequential(
    repository,
    differences.filter(({ path }) => isConfig(path) || isLockfile(path)),
  );
  const changedPaths = new Set(differences.map(({ path }) => path));
  const throughModules = [...entries.keys()].filter(isConfig).flatMap((config) =>
    listConfigModules(join(repository.root, config))
      .map((file) => relativeTo(repository.root, file))
      .filter((path) => changedPaths.has(path))
      .map((path) => ({ path, folder: folderOf(config) })),
  );
  return [...edited.map(({ path }) => ({ path, folder: folderOf(path) })), ...throughModules];
}

function isLockfile(path: string): boolean {
  return LOCKFILES.includes(posix.basename(path));
}

async function keepConsequential(
  repository: Repository,
  differences: Difference[],
): Promise<Difference[]> {
  const ids = differences.flatMap(({ oldBlob, blob }) =>
    [oldBlob, blob].filter((id) => id !== undefined),
  );
  const blobs = await tryToReadBlobs(repository, ids);
  if (!blobs) return differences;
  const texts = new Map<string | undefined, string>(
    ids.map((id, index) => [id, String(blobs[index])]),
  );
  return differences.filter(({ path, oldBlob, blob }) =>
    affectsOtherFiles(posix.basename(path), texts.get(oldBlob) ?? "", texts.get(blob) ?? ""),
  );
}

/** Manifests, lockfiles and ignore files change often, and mostly in ways that are nothing to us. */
function affectsOtherFiles(name: string, before: string, after: string): boolean {
  if (name.endsWith("ignore")) return ignoresLess(before, after);
  if (isLockfile(name)) return toolsInLockfile(before) !== toolsInLockfile(after);
  if (name !== "package.json") return true;
  try {
    return settingsInManifest(before) !== settingsInManifest(after);
  } catch {
    return true;
  }
}

/** Safe only when the old patterns are all still there, in order, and no new one is a negation. */
function ignoresLess(before: string, after: string): boolean {
  const patternsOf = (text: string) => text.split(/\r?\n/).filter((line) => /^[^#]/.test(line));
  const old = patternsOf(before);
  let kept = 0;
  for (const pattern of patternsOf(after)) {
    if (pattern === old[kept]) kept++;
    else if (pattern.startsWith("!")) return true;
  }
  return kept < old.length;
}

function settingsInManifest(text: string): string {
  const manifest = JSON.parse(text.trim() || "{}") as Record<string, object | undefined>;
  const dependencies = Object.entries({ ...manifest.dependencies, ...manifest.devDependencies });
  const tools = dependencies.filter(([name]) => TOOL.test(name));
  return JSON.stringify([manifest.jscheck, manifest.prettier, tools]);
}

/** In every format, a package's version is on the line that names it or on those right below. */
function toolsInLockfile(text: string): string {
  const versionField = /^\s*"?(version|resolved|resolution|specifier|integrity)\b/;
  let isInEntry = false;
  return text
    .split("\n")
    .filter((line) => (isInEntry = TOOL.test(line) || (isInEntry && versionField.test(line))))
    .map((line) => line.trim().replace(/,$/, ""))
    .join("\n");
}
