/**
 * UglifyJS 2's name cache, which either tool can read and extend:
 *
 *   { "props": { "cname": 0, "props": { "$old": "a" } }, "vars": { "cname": -1, "props": {} } }
 */
import { existsSync } from "node:fs";
import type { NameCache } from "../engine/javascript/minify/options.ts";
import { saveFile } from "../support/save-file.ts";
import { UserError } from "../support/user-error.ts";
import { isObject, parseJsonObject, readText } from "./files.ts";

const FIRST_LETTERS = 54;
const LATER_LETTERS = 64;
/** Longer names come from --mangle-props-debug, and no counter will reach them. */
const MAX_COUNTED_LENGTH = 4;

/** A missing or empty file starts a new cache. */
export function readNameCache(path: string): NameCache {
  const text = existsSync(path) ? readText(path) : "";
  const { vars, props, ...others } =
    text.trim() === "" ? ({} as Record<string, unknown>) : parseJsonObject(text, path);
  const variables = readSection(vars);
  const properties = readSection(props);
  if (variables && properties && Object.keys(others).length === 0) return { variables, properties };
  throw new UserError({
    problem: `${path} is not a name cache of UglifyJS 2.`,
    state: "It was left as it is.",
    hint: "Name a file that does not exist yet to start a new cache.",
  });
}

function readSection(section: unknown = { props: {} }): Record<string, string> | undefined {
  if (!isObject(section) || !isObject(section.props)) return undefined;
  const entries = Object.entries(section.props);
  if (entries.some(([key, name]) => key[0] !== "$" || typeof name !== "string")) return undefined;
  return Object.fromEntries(entries.map(([key, name]) => [key.slice(1), name as string]));
}

export function writeNameCache(path: string, { properties, variables }: NameCache): void {
  saveFile(
    path,
    JSON.stringify({ props: toSection(properties), vars: toSection(variables) }, null, 2),
  );
}

function toSection(names: Record<string, string> = {}): object {
  const entries = Object.entries(names).map(([old, name]) => [`$${old}`, name]);
  return { cname: counterPast(Object.values(names)), props: Object.fromEntries(entries) };
}

/**
 * UglifyJS 2 counts on from `cname` without looking at the names in use, and its alphabet is not
 * ours. So the counter is set to the last name that is as long as the longest here.
 */
function counterPast(names: string[]): number {
  const lengths = new Set(names.map((name) => name.length));
  const longest = Math.max(0, ...[...lengths].filter((length) => length <= MAX_COUNTED_LENGTH));
  let count = 0;
  for (let length = 1; length <= longest; length++) {
    count += FIRST_LETTERS * LATER_LETTERS ** (length - 1);
  }
  return count - 1;
}
