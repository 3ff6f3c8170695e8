import { createHash } from "node:crypto";
import { UserError } from "../support/user-error.ts";
import type { Repository } from "./repository.ts";
import { runGit } from "./spawn.ts";

/** The id that git gives these bytes. Outside a repository, the one it would give by default. */
export function blobIdOf(bytes: Uint8Array, repository?: Repository): string {
  return objectIdOf("blob", bytes, repository?.objectFormat ?? "sha1");
}

/** What staged and changed files are compared with: HEAD, or before the first commit, nothing. */
export function headOrEmptyTree(repository: Repository): string {
  return repository.head ?? objectIdOf("tree", Buffer.alloc(0), repository.objectFormat);
}

function objectIdOf(type: string, bytes: Uint8Array, algorithm: string): string {
  return createHash(algorithm).update(`${type} ${bytes.length}\0`).update(bytes).digest("hex");
}

/** Takes one git call, and answers in the order of `ids`. */
export async function readBlobs(repository: Repository, ids: readonly string[]): Promise<Buffer[]> {
  if (ids.length === 0) return [];
  const input = `${ids.join("\n")}\n`;
  const output = await runGit(repository, ["cat-file", "--batch", "--buffer"], { input });

  let position = 0;
  return ids.map((id) => {
    const start = output.indexOf("\n", position) + 1;
    const [, type, size] = output.toString("latin1", position, start - 1).split(" ");
    if (type !== "blob") {
      throw new UserError({
        problem: `The repository has lost the content with the id ${id}.`,
        hint: 'Run "git fsck" to see what is damaged.',
      });
    }
    position = start + Number(size) + 1;
    return output.subarray(start, position - 1);
  });
}

/** Undefined when one cannot be had, as in a partial clone that may not fetch. */
export function tryToReadBlobs(
  repository: Repository,
  ids: readonly string[],
): Promise<Buffer[] | undefined> {
  return readBlobs(repository, ids).catch((error: unknown) => {
    if (error instanceof UserError) return undefined;
    throw error;
  });
}
