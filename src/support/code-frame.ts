import { type Colors, printable } from "./terminal.ts";

export interface Excerpt {
  firstLine: number;
  lines: string[];
  /** The column at which `lines` start, when they are cut out of very long ones. */
  firstColumn?: number;
}

/** Lines and columns count from 1. */
export interface Place {
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const WIDTH = 160;

/** Splits where JavaScript ends a line, as the parser's positions do. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n?|[\n\u2028\u2029]/);
}

/** The lines around a place. Of a minified line it keeps only the stretch around the column. */
export function takeExcerpt(allLines: readonly string[], { line, column }: Place): Excerpt {
  const firstLine = Math.max(1, line - LINES_BEFORE);
  const start = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
  const lines = allLines
    .slice(firstLine - 1, line + LINES_AFTER)
    .map((text) => text.slice(start, start + WIDTH));
  if (firstLine + lines.length - 1 > line && lines.at(-1) === "") lines.pop();
  return start > 0 ? { firstLine, lines, firstColumn: start + 1 } : { firstLine, lines };
}

/**
 *   1 | const a = 1;
 * > 2 | a = 2;
 *     | ^
 */
export function renderCodeFrame(excerpt: Excerpt, place: Place, colors: Colors): string {
  const { firstLine, lines, firstColumn = 1 } = excerpt;
  const digits = String(firstLine + lines.length - 1).length;
  const gutter = (label: number | "") => colors.dim(`${String(label).padStart(digits)} |`);
  const show = (text: string) => printable(text).replaceAll("\t", "  ");

  const rows = lines.map((text, index) => {
    const number = firstLine + index;
    const row = `${gutter(number)} ${firstColumn > 1 ? "…" : ""}${show(text)}`.trimEnd();
    if (number !== place.line) return `  ${row}`;

    const start = place.column - firstColumn;
    const isOneLine = (place.endLine ?? number) === number;
    const end = isOneLine ? (place.endColumn ?? place.column) - firstColumn : text.length;
    const indent = " ".repeat(widthOf(show(text.slice(0, start))) + (firstColumn > 1 ? 1 : 0));
    const carets = "^".repeat(Math.max(1, widthOf(show(text.slice(start, end)))));
    return `${colors.red(">")} ${row}\n  ${gutter("")} ${indent}${colors.red(carets)}`;
  });
  return rows.join("\n");
}

/** Near enough for a caret: ideographs and emoji take two cells, combining marks none. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{Mark}/gu, "").replace(wide, "  ")].length;
}
