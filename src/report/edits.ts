import { parsePatch, type StructuredPatchHunk } from "diff";

/** Whole lines to replace. Each has its line break, except at the end of a file without one. */
export interface Edit {
  /** The first of the removed lines, counting from 1. */
  line: number;
  /** Empty only when the file is: an insertion takes in a neighbouring line. */
  removed: string[];
  added: string[];
  /** False when the edit makes sense only together with another one further away. */
  standsAlone: boolean;
}

interface DiffLine {
  sign: string;
  text: string;
}

/** Splits the unified diff of one file into edits that can be offered one by one. */
export function listEdits(diff: string): Edit[] {
  return parsePatch(diff).flatMap(({ hunks }) => hunks.flatMap(splitHunk));
}

/**
 * A diff may show one reformatting as two blocks, `return (` above and `);` below, and taking only
 * one would break the program. So an edit goes on until it has put back all that it took.
 */
function splitHunk(hunk: StructuredPatchHunk): Edit[] {
  const lines = readLines(hunk);
  const lastChange = lines.findLastIndex(({ sign }) => sign !== " ");
  const edits: Edit[] = [];
  let oldLine = hunk.oldStart;
  let edit: Edit | undefined;
  let balance = 0;

  for (const [position, { sign, text }] of lines.entries()) {
    const nextSign = lines.at(position + 1)?.sign ?? " ";
    // Removals come first in a block, so a block that opens with "+" is a pure insertion.
    if (sign !== " " || nextSign === "+") {
      edit ??= { line: oldLine, removed: [], added: [], standsAlone: true };
    }
    if (sign !== "+") oldLine++;
    if (!edit) continue;

    if (sign !== "+") edit.removed.push(text);
    if (sign !== "-") edit.added.push(text);
    if (sign !== " ") balance += sign === "+" ? weigh(text) : -weigh(text);

    if (nextSign !== " ") continue;

    const needsAnchor = edit.removed.length === 0 && position + 1 < lines.length;
    const needsRest =
      position < lastChange && (balance !== 0 || nextBlockMovesSemicolon(lines, position));
    if (needsAnchor || needsRest) continue;

    edits.push({ ...edit, standsAlone: balance === 0 });
    edit = undefined;
  }
  return edits;
}

/** `a();` and `[b]` become `a()` and `;[b]`. With only the first of those, they read as `a()[b]`. */
function nextBlockMovesSemicolon(lines: DiffLine[], blockEnd: number): boolean {
  let position = blockEnd + 1;
  while (lines[position].sign === " ") position++;
  for (; position < lines.length && lines[position].sign !== " "; position++) {
    if (/^\s*;/.test(lines[position].text)) return true;
  }
  return false;
}

function readLines(hunk: StructuredPatchHunk): DiffLine[] {
  return hunk.lines.flatMap((line, position) => {
    if (line.startsWith("\\")) return [];
    // The marker is "\ No newline at end of file".
    const lineBreak = hunk.lines.at(position + 1)?.startsWith("\\") ? "" : "\n";
    return { sign: line[0], text: line.slice(1) + lineBreak };
  });
}

/** Far apart, so that a bracket too many is not made up for by a few letters too few. */
const BRACKET_WEIGHT = 2 ** 24;

/** A number that formatting leaves unchanged: it adds no letters, and brackets only in pairs. */
function weigh(text: string): number {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/\p{L}/gu) + BRACKET_WEIGHT * (count(/[([{]/g) - count(/[)\]}]/g));
}
