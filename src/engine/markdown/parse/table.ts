import { Char } from "../../text/char.ts";
import { sliceTrimmed } from "../characters.ts";
import type { Alignment } from "../tree.ts";

/** The columns that a line such as `| :-- | --: |` declares. */
export function parseDelimiterRow(line: string): Alignment[] | undefined {
  if (/[^-:| \t]/.test(line) || !/[|:]/.test(line)) return undefined;
  const cells = splitRow(line);
  if (!cells.every((cell) => /^:?-+:?$/.test(cell))) return undefined;
  return cells.map((cell) => {
    if (cell.endsWith(":")) return cell.startsWith(":") ? "center" : "right";
    return cell.startsWith(":") ? "left" : "none";
  });
}

export function splitRow(line: string): string[] {
  const row = sliceTrimmed(line, 0, line.length);
  const cells: string[] = [];
  let start = row.startsWith("|") ? 1 : 0;
  for (let bar = row.indexOf("|", start); bar >= 0; bar = row.indexOf("|", bar + 1)) {
    let escapes = 0;
    while (bar > escapes && row.charCodeAt(bar - escapes - 1) === Char.Backslash) escapes++;
    if (escapes % 2 === 1) continue;
    cells.push(sliceTrimmed(row, start, bar));
    start = bar + 1;
  }
  if (start < row.length || cells.length === 0) cells.push(sliceTrimmed(row, start, row.length));
  return cells;
}
