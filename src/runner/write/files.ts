import * as fs from "node:fs";
import { posix } from "node:path";
import { diskPath } from "../../git/paths.ts";
import { renamePatiently } from "../../support/rename.ts";
import { isMissing, isSystemError } from "../../support/system-error.ts";
import { shortHashOf } from "./state.ts";

/** What is at a path: a regular file's bytes, nothing, or something else, such as a symbolic link. */
export type Found = Buffer | undefined | "other";

export function readFound(root: string, path: string): Found {
  const file = diskPath(root, path);
  try {
    return fs.lstatSync(file).isFile() ? fs.readFileSync(file) : "other";
  } catch (error) {
    if (isMissing(error)) return;
    if (isSystemError(error)) return "other";
    throw error;
  }
}

export function isSameContent(a: Found, b: Found): boolean {
  return a instanceof Buffer && b instanceof Buffer ? a.equals(b) : a === b;
}

/** Beside the file, as a rename cannot cross disks. The lock's holder is the only one to use it. */
export function temporaryPathFor(root: string, path: string): string {
  return posix.join(posix.dirname(path), `.jscheck-${shortHashOf(root)}.tmp`);
}

export function removeFile(root: string, path: string): void {
  try {
    fs.unlinkSync(diskPath(root, path));
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
}

/**
 * Replaces a file in one step, keeping its mode, owner and hard links. Undefined stands for no file. Returns
 * false, and leaves the file alone, when it no longer holds `expected`.
 */
export function replaceFile(
  root: string,
  path: string,
  expected: Buffer | undefined,
  content: Buffer | undefined,
): boolean {
  const isUntouched = () => isSameContent(readFound(root, path), expected);
  if (!content) {
    const mayRemove = isUntouched();
    if (mayRemove) removeFile(root, path);
    return mayRemove;
  }

  const file = diskPath(root, path);
  const temporaryPath = temporaryPathFor(root, path);
  const temporary = diskPath(root, temporaryPath);
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  // A rename would get past a file's write protection.
  if (stats?.isFile()) fs.accessSync(file, fs.constants.W_OK);
  if (expected && stats?.isFile() && stats.nlink > 1) return overwrite(file, expected, content);
  if (!expected) fs.mkdirSync(diskPath(root, posix.dirname(path)), { recursive: true });

  let original: number | undefined;
  try {
    removeFile(root, temporaryPath);
    createLike(temporary, content, stats);
    if (!isUntouched()) return false;
    // Windows cannot replace a file that is open.
    if (expected && process.platform !== "win32") original = fs.openSync(file, "r");
    renamePatiently(temporary, file);

    // An edit that came between the check and the rename is in the file that we still hold open.
    const replaced = original === undefined ? expected : fs.readFileSync(original);
    if (isSameContent(replaced, expected)) return true;
    replaceFile(root, path, content, replaced);
    return false;
  } finally {
    if (original !== undefined) fs.closeSync(original);
    removeFile(root, temporaryPath);
  }
}

/**
 * For a file with several names, which a rename would part. Shorter content is first padded with
 * line breaks, so a kill before the file is cut to size leaves nothing of the old text.
 */
function overwrite(file: string | Buffer, expected: Buffer, content: Buffer): boolean {
  const descriptor = fs.openSync(file, "r+");
  const fill = (bytes: Buffer) => {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, done);
    }
  };
  try {
    if (!fs.readFileSync(descriptor).equals(expected)) return false;
    const padding = Buffer.alloc(Math.max(0, expected.length - content.length), "\n");
    try {
      fill(Buffer.concat([content, padding]));
    } catch (error) {
      fs.ftruncateSync(descriptor, expected.length);
      fill(expected);
      throw error;
    }
    fs.ftruncateSync(descriptor, content.length);
    return true;
  } finally {
    fs.closeSync(descriptor);
  }
}

function createLike(file: string | Buffer, content: Buffer, model: fs.Stats | undefined): void {
  const descriptor = fs.openSync(file, "wx", model?.mode);
  try {
    fs.writeFileSync(descriptor, content);
    if (model) copyOwnerAndMode(descriptor, model);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const own = fs.fstatSync(descriptor);
  try {
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away. For anyone else it becomes theirs, as when an editor saves it.
  }
  if (own.mode !== mode) fs.fchmodSync(descriptor, mode);
}
