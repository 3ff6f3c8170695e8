/** `<!-- @format -->`, at the top or right after the front matter. */
import { readFrontMatter } from "../text/front-matter.ts";

export function hasPragma(text: string, names: readonly string[]): boolean {
  const body = text.slice(readFrontMatter(text)?.raw.length ?? 0).trimStart();
  const pragma = `@(?:${names.join("|")})`;
  if (
    new RegExp(String.raw`^(?:<!--\s*${pragma}\s*-->|\{\s*/\*\s*${pragma}\s*\*/\s*\})`).test(body)
  ) {
    return true;
  }
  // In a longer comment it has a line to itself.
  if (!body.startsWith("<!--")) return false;
  const lines = body.slice(0, body.lastIndexOf("-->") + 1).split("\n");
  return lines.slice(1, -1).some((line) => names.some((name) => line.trim() === `@${name}`));
}

export function insertPragma(formatted: string): string {
  const matter = readFrontMatter(formatted)?.raw;
  const pragma = "<!-- @format -->\n";
  const body = formatted.slice(matter?.length ?? 0).replace(/^\n+/, "");
  return `${matter === undefined ? "" : `${matter}\n\n`}${pragma}${body === "" ? "" : `\n${body}`}`;
}
