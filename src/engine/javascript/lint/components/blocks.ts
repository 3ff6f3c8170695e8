/** Finds the scripts of a .vue or .svelte file, without parsing its markup. */
import type { Language } from "../../syntax/language.ts";
import type { Range } from "../../syntax/nodes.ts";

import type { Framework } from "./framework.ts";

/** The range is the code between the tags. */
export interface ScriptBlock extends Range {
  language: Language;
}

const COMMENT_OR_TAG = /<!--[^]*?(?:-->|$)|<([a-z][\w:-]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;

const LANGUAGES = new Map<string, Language>([
  ["js", "js"],
  ["javascript", "js"],
  ["jsx", "js"],
  ["ts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
]);

/** Leaves out those in other languages, and those that are part of the markup. */
export function findScriptBlocks(text: string, framework: Framework): ScriptBlock[] {
  const blocks: ScriptBlock[] = [];
  const tags = new RegExp(COMMENT_OR_TAG);
  for (let tag = tags.exec(text); tag !== null; tag = tags.exec(text)) {
    const [, name, attributes] = tag;
    if (name === undefined || attributes.endsWith("/")) continue;
    // All of a Vue file is in blocks. Svelte's markup is not, and can have a script in a string.
    const isBlock =
      framework === "vue" ||
      name === "svelte:head" ||
      name === "style" ||
      (name === "script" && standsAlone(text, tag.index, blocks));
    if (!isBlock) continue;
    const start = tags.lastIndex;
    const end = (tags.lastIndex = findClosingTag(text, name, start));
    const type = attributeOf(attributes, "type")?.replace(/^\w+\//, "");
    const language = LANGUAGES.get(
      attributeOf(attributes, "lang") ?? (type === "module" ? "js" : (type ?? "js")),
    );
    if (name === "script" && language) blocks.push({ start, end, language });
  }
  return blocks;
}

/** At the start of the file, of an unindented line, or right after a comment or another script. */
function standsAlone(text: string, offset: number, earlier: ScriptBlock[]): boolean {
  const before = text.slice(earlier.at(-1)?.end ?? 0, offset);
  return before.endsWith("\n") || /^(?:<\/script\s*>)?\s*(?:<!--[^]*-->\s*)?$/.test(before);
}

function findClosingTag(text: string, name: string, offset: number): number {
  // Only templates nest. The other blocks are raw text.
  const tags = new RegExp(
    name === "template"
      ? "<!--[^]*?-->|<(/?)template\\b(?:\"[^\"]*\"|'[^']*'|[^\"'<>])*>"
      : `<(/)${name}\\s*>`,
    "g",
  );
  tags.lastIndex = offset;
  let depth = 1;
  for (let tag = tags.exec(text); tag !== null; tag = tags.exec(text)) {
    if (tag[1] === "/" && --depth === 0) return tag.index;
    if (tag[1] === "" && !tag[0].endsWith("/>")) depth++;
  }
  return text.length;
}

function attributeOf(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']?([\\w/+-]+)`).exec(attributes)?.[1].toLowerCase();
}
