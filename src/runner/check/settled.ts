/** Remembers the formatted sections of each file that is being worked on, for its next edit. */
import { createHash } from "node:crypto";
import type { RunContext } from "../context.ts";
import type { Treatment } from "./sources.ts";

/** A run over more files than this is no edit, and would fill the cache with their text. */
const MOST_FILES = 50;
const LARGEST_FILE_BYTES = 1_000_000;

export interface SettledStore {
  sections: string[];
  save(sections: string[]): void;
}

export function openSettled(
  { cache, results }: RunContext,
  path: string,
  size: number,
  treatment: Treatment,
): SettledStore | undefined {
  if (!cache || results.counts.read > MOST_FILES || size > LARGEST_FILE_BYTES) return undefined;
  // The path only says where to look. What is found there holds for any file of this treatment.
  const key = createHash("sha1").update(`settled ${path}`).digest("hex");
  const sections = cache.get<string[]>(key, treatment.context) ?? [];
  return { sections, save: (latest) => cache.set(key, treatment.context, latest) };
}
