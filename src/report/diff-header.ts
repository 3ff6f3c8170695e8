/** The two lines that name the file of a unified diff, quoted as git reads them. */
export function renderDiffHeader(path: string): string {
  return `--- ${renderName(`a/${path}`)}\n+++ ${renderName(`b/${path}`)}\n`;
}

/** Control characters, quotes, backslashes, and the stand-ins for bytes that are not UTF-8. */
const NEEDS_ESCAPE = /[\p{Cc}"\\\udc80-\udcff]/gu;

function renderName(name: string): string {
  const escaped = name.replace(NEEDS_ESCAPE, (character) => {
    const code = character.charCodeAt(0);
    const bytes = code > 0xff ? [code & 0xff] : [...Buffer.from(character)];
    return bytes.map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  });
  if (escaped !== name) return `"${escaped}"`;
  // The tab tells `patch` where a name with spaces ends.
  return name.includes(" ") ? `${name}\t` : name;
}
