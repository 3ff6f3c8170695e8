/**
 * To git a file name is bytes. Ours are strings, relative to the root and with forward slashes. In
 * a name that is not UTF-8, each byte from 0x80 up is kept as a lone surrogate from U+DC80 up.
 */
import { isUtf8 } from "node:buffer";
import { join } from "node:path";

const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const ESCAPE_OFFSET = 0xdc00;

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE_OFFSET + byte.charCodeAt(0)));
}

export function encodePath(path: string): Buffer {
  const pieces = path
    .split(ESCAPED_BYTE)
    .map((piece, index) =>
      index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - ESCAPE_OFFSET),
    );
  return Buffer.concat(pieces);
}

/** Only such a name can be an argument of a process. */
export function isUtf8Path(path: string): boolean {
  return !ESCAPED_BYTE.test(path);
}

/** What `node:fs` takes to reach the file. */
export function diskPath(root: string, path: string): string | Buffer {
  return toSystemPath(join(root, path));
}

/** Bytes only where they are needed: Yarn's replacement for `node:fs` does not always take them. */
export function toSystemPath(path: string): string | Buffer {
  return isUtf8Path(path) ? path : encodePath(path);
}

/** `["a/b/c.js"]` => `["", "a/", "a/b/"]` */
export function foldersAbove(paths: readonly string[]): string[] {
  const folders = new Set([""]);
  for (const path of paths) {
    for (let end = path.indexOf("/"); end !== -1; end = path.indexOf("/", end + 1)) {
      folders.add(path.slice(0, end + 1));
    }
  }
  return [...folders];
}

/** The fields of `-z` output. */
export function splitFields(output: Buffer): string[] {
  const fields = isUtf8(output)
    ? output.toString().split("\0")
    : output
        .toString("latin1")
        .split("\0")
        .map((field) => decodePath(Buffer.from(field, "latin1")));
  fields.pop();
  return fields;
}

/** Input for `-z --stdin`. */
export function joinFields(fields: readonly string[]): Buffer {
  return encodePath(fields.map((field) => `${field}\0`).join(""));
}

/** C-style quoting, for the inputs of git that have no `-z`. */
export function quotePath(path: string): string {
  const escaped = encodePath(path)
    .toString("latin1")
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `"${escaped}"`;
}

export function quotedLines(paths: readonly string[]): string {
  return paths.map((path) => `${quotePath(path)}\n`).join("");
}

const ESCAPED_LETTERS = "abtnvfr";

/** Reads a name from a patch, which git quotes when it holds anything but plain ASCII. */
export function unquotePath(text: string): string {
  if (!text.startsWith('"')) return text;
  const bytes = text.slice(1, -1).replace(/\\([0-7]{3}|.)/g, (_, escape: string) => {
    if (escape.length === 3) return String.fromCharCode(parseInt(escape, 8));
    const position = ESCAPED_LETTERS.indexOf(escape);
    return position === -1 ? escape : String.fromCharCode(7 + position);
  });
  return decodePath(Buffer.from(bytes, "latin1"));
}

/** Windows allows a command line 32,767 characters, and git matches each path against each entry. */
const MOST_PATHSPECS = 100;
const LONGEST_PATHSPECS = 16_000;

export function isShortList(paths: readonly string[]): boolean {
  return (
    paths.length <= MOST_PATHSPECS &&
    paths.join(" ").length <= LONGEST_PATHSPECS &&
    // On macOS git composes the accents in its arguments, which then miss an entry that has them apart.
    paths.every((path) => isUtf8Path(path) && path === path.normalize())
  );
}

/** Arguments that limit a call to `paths`. A list that does not fit gives none: filter the output. */
export function narrowTo(paths: readonly string[]): string[] {
  return isShortList(paths) && !paths.includes("") ? ["--", ...paths] : ["--"];
}
