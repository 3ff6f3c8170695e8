import type { Alignment, Table } from "../tree.ts";
import type { ProsePrinter } from "./prose.ts";
import { widthOf, type Writer } from "./writer.ts";

const MIN_COLUMN_WIDTH = 3;
/** One long cell widens every row, so a table can grow with the square of its length. */
const MAX_LENGTH = 50_000_000;

/** With `mayCompact`, a table that is too wide for the line has no padding. False if too large. */
export function writeTable(
  table: Table,
  writer: Writer,
  prose: ProsePrinter,
  mayCompact: boolean,
): boolean {
  const { alignments } = table;
  const columns: number[] = [];
  const rows = table.rows.map((row) =>
    row.map((cell, column) => {
      const text = prose.printCell(cell);
      const width = widthOf(text);
      columns[column] = Math.max(columns[column] ?? MIN_COLUMN_WIDTH, width);
      return { text, width };
    }),
  );
  const headerWidth = alignments.reduce((sum, _, column) => sum + columns[column] + 3, 1);
  const isCompact = mayCompact && writer.column + headerWidth > writer.width;
  const paddedLength = (row: unknown[]) => row.reduce<number>((sum, _, at) => sum + columns[at], 0);
  if (!isCompact && rows.reduce((sum, row) => sum + paddedLength(row), 0) > MAX_LENGTH)
    return false;

  rows.forEach((row, index) => {
    let line = "|";
    row.forEach(({ text, width }, column) => {
      line += ` ${isCompact ? text : pad(text, columns[column] - width, alignments[column])} |`;
    });
    if (index > 0) writer.endLine();
    writer.writeLines(line);
    if (index > 0) return;
    const delimiters = alignments.map((alignment, column) =>
      printDelimiter(alignment, isCompact ? MIN_COLUMN_WIDTH : columns[column]),
    );
    writer.endLine();
    writer.write(`| ${delimiters.join(" | ")} |`);
  });
  return true;
}

function pad(text: string, spaces: number, alignment: Alignment | undefined): string {
  const before = alignment === "right" ? spaces : alignment === "center" ? spaces >> 1 : 0;
  return " ".repeat(before) + text + " ".repeat(spaces - before);
}

function printDelimiter(alignment: Alignment, width: number): string {
  const first = alignment === "left" || alignment === "center" ? ":" : "-";
  const last = alignment === "right" || alignment === "center" ? ":" : "-";
  return first + "-".repeat(width - 2) + last;
}
