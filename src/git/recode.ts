/** Lets git convert the rare files under `working-tree-encoding` or `ident`. */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readBlobs } from "./objects.ts";
import { diskPath, quotedLines } from "./paths.ts";
import type { Repository } from "./repository.ts";
import { runGit, spawnGit } from "./spawn.ts";

/** What `git add` would store. Git stops at a file it cannot convert, so some may be absent. */
export async function readStoredForms(
  repository: Repository,
  paths: readonly string[],
): Promise<Map<string, Buffer>> {
  if (paths.length === 0) return new Map();
  const args = ["-c", "core.safecrlf=false", "hash-object", "-w", "--stdin-paths"];
  const { output } = await spawnGit(repository, args, { input: quotedLines(paths) });
  const blobs = await readBlobs(repository, output.toString().split("\n").slice(0, -1));
  return new Map(blobs.map((blob, position) => [paths[position], blob]));
}

/** What a checkout would write for these blobs. The real index and work tree are not touched. */
export async function toCheckoutForms(
  repository: Repository,
  blobs: ReadonlyMap<string, Buffer>,
): Promise<Map<string, Buffer>> {
  if (blobs.size === 0) return new Map();
  // Runs that only read should not wait for zlib to load.
  const { stageBlobs, withIndex } = await import("./stage.ts");
  const folder = mkdtempSync(join(tmpdir(), "jscheck-"));
  try {
    const scratch = withIndex(repository, join(folder, "index"));
    const files = join(folder, "files");
    await stageBlobs(
      scratch,
      [...blobs].map(([path, to]) => ({ path, mode: "100644", from: undefined, to })),
    );
    await runGit(scratch, ["checkout-index", "--all", `--prefix=${files}/`]);
    return new Map([...blobs.keys()].map((path) => [path, readFileSync(diskPath(files, path))]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
