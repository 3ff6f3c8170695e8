/** A browser lays out all of a text area at once, and more than this would hold up the page. */
export const PART_LENGTH = 100_000;

/** Cuts after a line break where there is one nearby, and never inside a character. */
export function splitIntoParts(text: string): string[] {
  const parts = [];
  let start = 0;
  while (text.length - start > PART_LENGTH) {
    const longest = text.slice(start, start + PART_LENGTH).replace(/[\ud800-\udbff]$/, "");
    const lineEnd = longest.lastIndexOf("\n") + 1;
    const part = lineEnd > PART_LENGTH / 2 ? longest.slice(0, lineEnd) : longest;
    parts.push(part);
    start += part.length;
  }
  return [...parts, text.slice(start)];
}

export function countLineFeeds(text: string): number {
  return text.split("\n").length - 1;
}
