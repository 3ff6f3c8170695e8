import { createHash } from "node:crypto";
import { UserError } from "../support/user-error.ts";

/** One part of a run that is split across machines. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Reads "2/4". */
export function parseShard(text: string): Shard {
  const match = /^(\d{1,9})\/(\d{1,9})$/.exec(text.trim());
  const index = Number(match?.[1]);
  const count = Number(match?.[2]);
  if (index >= 1 && index <= count) return { index, count };

  throw new UserError({
    problem: `${JSON.stringify(text)} is not a shard.`,
    hint: "Write it as I/N, with I from 1 to N: --shard 2/4 is the second of four.",
  });
}

/**
 * Whether a piece of work belongs to the shard. `name` is the same on every machine: a path
 * relative to the top of the repository, with forward slashes.
 *
 * The answer depends on the name alone. Dealing out a sorted list would be a little more even, but
 * one new file would move all that follow it away from their shard's cache, and machines that
 * disagree about the list would leave files unchecked.
 */
export function isInShard(name: string, { index, count }: Shard): boolean {
  // macOS can spell an accented name differently from Linux.
  const hash = createHash("sha256").update(name.normalize("NFC")).digest();
  return hash.readUIntBE(0, 6) % count === index - 1;
}
