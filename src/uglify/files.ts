import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import picomatch from "picomatch";
import { decodeText, UnreadableText } from "../support/encoding.ts";
import { describeCause } from "../support/system-error.ts";
import { UserError } from "../support/user-error.ts";

/**
 * UglifyJS 2 knows `*` and `?` in the last part of a path, and no other pattern: `[id].js` is a
 * name. A path that matches nothing stays, so that reading it gives the error.
 */
export function expandWildcards(path: string): string[] {
  const folder = dirname(path);
  if (!/[*?]/.test(path) || existsSync(path) || !isFolder(folder)) return [path];
  const glob = basename(path).replace(/[^\w*?]/g, "\\$&");
  const isMatch = picomatch(glob, { dot: true, nocase: process.platform === "win32" });
  const paths = readdirSync(folder)
    .filter((name) => isMatch(name))
    .sort()
    .map((name) => join(folder, name));
  return paths.length > 0 ? paths : [path];
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function readText(path: string): string {
  try {
    return decodeText(readFileSync(path)).text;
  } catch (error) {
    if (error instanceof UnreadableText) {
      throw new UserError({ problem: `${path}: ${error.message}`, hint: error.hint });
    }
    throw new UserError({ problem: `Cannot read ${path}: ${describeCause(error)}.` });
  }
}

export function parseJsonObject(text: string, name: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new UserError({ problem: `${name} is not valid JSON: ${describeCause(error)}.` });
  }
  if (isObject(value)) return value;
  throw new UserError({ problem: `${name} must hold a JSON object.` });
}

export function readJsonObject(path: string): Record<string, unknown> {
  return parseJsonObject(readText(path), path);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
