import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { renamePatiently } from "./rename.ts";
import { describeCause } from "./system-error.ts";
import { UserError } from "./user-error.ts";

/** Writes a file that the user named as an output. A failure leaves what was there before. */
export function saveFile(path: string, content: string | Uint8Array): void {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) {
      // A rename would get past write protection, and replace a link instead of its target.
      fs.accessSync(path, fs.constants.W_OK);
      replace(fs.realpathSync(path), content, stats.mode);
    } else {
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(path, content);
    }
  } catch (error) {
    throw new UserError({ problem: `Cannot write ${path}: ${describeCause(error)}.` });
  }
}

function replace(path: string, content: string | Uint8Array, mode: number): void {
  const temporary = join(dirname(path), `.jscheck-${process.pid}.tmp`);
  try {
    fs.writeFileSync(temporary, content);
    fs.chmodSync(temporary, mode);
    renamePatiently(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
