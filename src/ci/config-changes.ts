import { posix } from "node:path";
import { isConfigFileName } from "../config/file-names.ts";
import { diffCommits } from "../git/commits.ts";
import { readBlobs } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";

/** A changed file that can make files fail that did not change themselves. */
export interface ConfigChange {
  path: string;
  /** The folder that it governs. "" is the top of the repository. */
  folder: string;
}

/** `namedConfig` is the file given to --config, from the top. It governs everything. */
export async function findConfigChanges(
  repository: Repository,
  base: string,
  namedConfig?: string,
): Promise<ConfigChange[]> {
  const differences = await diffCommits(repository, base, "HEAD");
  const configs = differences.filter(
    ({ path }) => path === namedConfig || isConfigFileName(posix.basename(path)),
  );
  const ids = configs.flatMap(({ oldBlob, blob }) =>
    [oldBlob, blob].filter((id) => id !== undefined),
  );
  const blobs = await readBlobs(repository, ids);
  const texts = new Map<string | undefined, string>(
    ids.map((id, index) => [id, String(blobs[index])]),
  );

  return configs
    .filter(({ path, oldBlob, blob }) =>
      affectsOtherFiles(posix.basename(path), texts.get(oldBlob) ?? "", texts.get(blob) ?? ""),
    )
    .map(({ path }) => ({
      path,
      folder: path === namedConfig || !path.includes("/") ? "" : posix.dirname(path),
    }));
}

/** Manifests and ignore files change often, and mostly in ways that are nothing to us. */
function affectsOtherFiles(name: string, before: string, after: string): boolean {
  if (name.endsWith("ignore")) return ignoresLess(before, after);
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

/** The two config keys, and the versions of jscheck and of shared configs, known by their names. */
function settingsInManifest(text: string): string {
  const manifest = JSON.parse(text.trim() || "{}") as Record<string, object | undefined>;
  const tools = Object.entries({ ...manifest.dependencies, ...manifest.devDependencies }).filter(
    ([name]) => /jscheck|prettier-config/.test(name),
  );
  return JSON.stringify([manifest.jscheck, manifest.prettier, tools]);
}
