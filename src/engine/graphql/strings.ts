/** What string tokens stand for. */

/** The lines of a block string, without their common indentation or blank lines at either end. */
export function linesOfBlockString(source: string): string[] {
  const lines = source.slice(3, -3).split("\n");
  const indents = lines.map((line) => line.search(/[^ \t]/));
  const margin = indents.reduce(
    (least, indent, index) => (index > 0 && indent >= 0 ? Math.min(least, indent) : least),
    Infinity,
  );
  return lines
    .map((line, index) => (index === 0 ? line : line.slice(margin)))
    .slice(
      indents.findIndex((indent) => indent >= 0),
      indents.findLastIndex((indent) => indent >= 0) + 1,
    );
}

export function valueOfString(source: string): string {
  return source
    .slice(1, -1)
    .replace(/\\(?:u\{(\w+)\}|u.{4}|.)/g, (escape, codePoint?: string) =>
      codePoint
        ? String.fromCodePoint(parseInt(codePoint, 16))
        : (JSON.parse(`"${escape}"`) as string),
    );
}
