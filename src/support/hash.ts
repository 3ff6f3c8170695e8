import type { Hash } from "node:crypto";

/** Loading `node:crypto` takes milliseconds, so that waits until git has been started. */
export function createHash(algorithm: string): Hash {
  return process.getBuiltinModule("node:crypto").createHash(algorithm);
}
