/** Where raw HTML starts and ends, as a block and within prose. */
import { type Finder, matchEnd } from "./finder.ts";

const BLOCK_NAMES = `address article aside base basefont blockquote body caption center col colgroup
  dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head
  header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param
  search section summary table tbody td tfoot th thead title tr track ul`.replace(/\s+/g, "|");

function tagPattern(space: string): string {
  const name = String.raw`[a-z][a-z\d-]*`;
  const value = String.raw`[^ \t\n"'=<>\x60]+|'[^']*'|"[^"]*"`;
  const attribute = String.raw`${space}+[a-z_:][\w.:-]*(?:${space}*=${space}*(?:${value}))?`;
  return `<(?:${name}(?:${attribute})*${space}*/?|/${name}${space}*)>`;
}

const TAG = new RegExp(tagPattern("[ \\t\\n]"), "iy");
const LONE_TAG = new RegExp(`^${tagPattern("[ \\t]")}[ \\t]*$`, "i");

export interface HtmlBlockType {
  opener: RegExp;
  /** Found on the block's last line. Without one, the block ends before a blank line. */
  closer?: RegExp;
}

/** The one type that cannot interrupt a paragraph. */
export const ANY_LONE_TAG: HtmlBlockType = { opener: LONE_TAG };

const BLOCK_TYPES: readonly HtmlBlockType[] = [
  { opener: /^<!--/, closer: /-->/ },
  { opener: new RegExp(`^</?(?:${BLOCK_NAMES})(?:[ \\t>]|/>|$)`, "i") },
  {
    opener: /^<(?:pre|script|style|textarea)(?:[ \t>]|$)/i,
    closer: /<\/(?:pre|script|style|textarea)>/i,
  },
  { opener: /^<\?/, closer: /\?>/ },
  { opener: /^<!\[CDATA\[/, closer: /\]\]>/ },
  { opener: /^<![a-z]/i, closer: />/ },
  ANY_LONE_TAG,
];

export function htmlBlockTypeOf(line: string): HtmlBlockType | undefined {
  return BLOCK_TYPES.find(({ opener }) => opener.test(line));
}

/** The offset after the tag, comment or declaration at `start`, or -1. */
export function inlineHtmlEnd(finder: Finder, start: number): number {
  const { text } = finder;
  const second = text[start + 1];
  if (second !== "!" && second !== "?") return matchEnd(TAG, text, start);
  let closer = ">";
  if (second === "?") closer = "?>";
  else if (text.startsWith("<!--", start)) closer = "-->";
  else if (text.startsWith("<![CDATA[", start)) closer = "]]>";
  else if (!/[a-z]/i.test(text.charAt(start + 2))) return -1;
  const found = finder.next(closer, start + 2);
  return found < 0 ? -1 : found + closer.length;
}
