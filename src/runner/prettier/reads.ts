/**
 * What a plugin's results depend on besides the text, such as Tailwind's stylesheet. A key is
 * "file PATH", "list PATH", "variable NAME", or "entry PATH" for the mere existence of a file. Its
 * stamp changes whenever the thing does.
 */
import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";

/** Stands for whatever cannot be watched: another process, a thread, native code, the network. */
export const UNKNOWABLE = "unknowable ";

/** As it is cached. Only a hash of the stamps is kept, since a variable may be a secret. */
export interface Reads {
  keys: string[];
  hash: string;
}

// The host watches these two, and must not watch itself.
const [list, stat] = [readdirSync, statSync];

export function stampOf(key: string, variables: NodeJS.ProcessEnv): string {
  const name = key.slice(key.indexOf(" ") + 1);
  if (key.startsWith("variable ")) return JSON.stringify(variables[name] ?? null);
  try {
    if (key.startsWith("list ")) return list(name).join("/");
    const stats = stat(name, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory()) return stats ? "folder" : "";
    if (key.startsWith("entry ")) return "file";
    return `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
  } catch {
    return "";
  }
}

/** Undefined if it could never be shown to be current. */
export function summarize(stamps: ReadonlyMap<string, string>): Reads | undefined {
  if (stamps.has(UNKNOWABLE)) return undefined;
  return { keys: [...stamps.keys()], hash: hashOf([...stamps.values()]) };
}

export function isCurrent({ keys, hash }: Reads, variables: NodeJS.ProcessEnv): boolean {
  return hashOf(keys.map((key) => stampOf(key, variables))) === hash;
}

function hashOf(stamps: string[]): string {
  return createHash("sha256").update(stamps.join("\0")).digest("hex");
}
