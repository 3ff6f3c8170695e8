import * as fs from "node:fs";
import { isSystemError } from "./system-error.ts";

const RENAME_TRIES = process.platform === "win32" ? 20 : 1;
const RENAME_PAUSE_MS = 25;

/** On Windows a virus scanner or an indexer often holds a file open for a moment. */
export function renamePatiently(from: string | Buffer, to: string | Buffer): void {
  for (let tries = 1; ; tries++) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      const isBusy = isSystemError(error) && /^(EPERM|EACCES|EBUSY)$/.test(error.code ?? "");
      if (!isBusy || tries === RENAME_TRIES) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MS);
    }
  }
}
