/** Bundles under ordinary names, such as vendor.js. Nobody wants them formatted or linted. */
import type { OwnFileType } from "../../engine/languages.ts";
import type { Notice } from "../../report/report.ts";
import { count, listSome } from "../../support/words.ts";
import type { RunContext } from "../context.ts";
import { isNamedByPath } from "../select/choose.ts";
import type { Source } from "./sources.ts";

const LONG_LINE = 250;
const FEWEST_JOINTS = 30;
const JOINTS_PER_LINE = 2;

/**
 * Counts joints in long lines: a `;`, `{` or `}` that more code follows at once. A minified file has
 * several for each of its lines. A data URL or a table of numbers has none, however long it is, and
 * a pasted snippet has few for the file around it.
 */
export function looksMinified(text: string, type: OwnFileType | undefined): boolean {
  if (type?.folder !== "javascript" && type?.folder !== "css") return false;
  const longLines: string[] = [];
  let lines = 0;
  for (let start = 0; start < text.length; lines++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start > LONG_LINE) longLines.push(text.slice(start, end));
    start = end;
  }
  let missing = Math.max(FEWEST_JOINTS, lines * JOINTS_PER_LINE);
  return longLines.some((line) => (missing -= countJoints(line)) <= 0);
}

function countJoints(line: string): number {
  let joints = 0;
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    // A count in a regular expression, as in /a{1,4}b/.
    if (character === "{" && /^\d+,?\d*\}/.test(line.slice(at + 1, at + 9))) {
      at = find("}", line, at);
    } else if (";{}".includes(character) && /[\w$.#@:(![-]/.test(line[at + 1] ?? "")) joints++;
    else if ("\"'`".includes(character)) at = skipString(line, at);
    else if (character === "(" && line.startsWith("url(data:", at - 3)) at = find(")", line, at);
  }
  return joints;
}

/**
 * A quote in a regular expression, or one that ends a template from the line above, would turn the
 * rest of the line inside out. So a string must stand where a value can.
 */
function skipString(line: string, start: number): number {
  if (!/[=(,:[+?\s]/.test(line[start - 1] ?? "")) return start;
  const end = find(line[start], line, start);
  return /[^;,:)\]}+.?&|\s]/.test(line[end + 1] ?? "") ? start : end;
}

/** The next `closer` that is not escaped, or else the end of the line. */
function find(closer: string, line: string, start: number): number {
  let at = start + 1;
  while (at < line.length && line[at] !== closer) at += line[at] === "\\" ? 2 : 1;
  return at;
}

/** On the command line, in an override that is for it, or with a "!" under `ignore`. */
export function isAskedFor(context: RunContext, { path, folder }: Source): boolean {
  if (isNamedByPath(context, path)) return true;
  const name = path.slice(path.lastIndexOf("/") + 1);
  const absolute = folder.prefix + name;
  const endsInName = (glob: string) => glob.split(/[!/]/).at(-1) === name;
  const { layers = [], ignore = [] } = folder.config ?? {};
  return (
    ignore.some((pattern) => pattern.startsWith("!") && endsInName(pattern)) ||
    layers.some(
      ({ matches, globs, values: { format, lint } }) =>
        matches?.(absolute) && (format === true || lint === true || globs?.some(endsInName)),
    )
  );
}

export function describeMinified(paths: string[]): Notice[] {
  if (paths.length === 0) return [];
  const skipped = `Skipped ${count(paths.length, "minified file")}: ${listSome(paths.toSorted())}.`;
  return [{ message: `${skipped} Name one to check it, or ignore it to hide this line.` }];
}
