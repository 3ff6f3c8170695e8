/** Chinese and Japanese have no spaces between words, so a break beside them is no space either. */

const CHINESE_OR_JAPANESE = String.raw`
\u02c7\u02c9-\u02cb\u02d9\u02ea\u02eb\u0305\u0323\u2e80-\u2e99\u2e9b-\u2ef3\u2f00-\u2fd5
\u2ff0-\u3012\u3014-\u302d\u3030-\u3036\u3038-\u303f\u3041-\u3096\u3099-\u30ff\u3105-\u312f
\u3190-\u31ff\u321f-\u325f\u327f-\u4dbf\u4e00-\u9fff\ua700-\ua707\uf900-\ufa6d\ufa70-\ufad9
\ufe10-\ufe1f\ufe30-\ufe6f\uff00-\uff9f\uffdd-\uffef\u{16fe3}\u{16ff2}-\u{16ff6}
\u{1aff0}-\u{1affe}\u{1b000}-\u{1b122}\u{1b132}\u{1b150}-\u{1b155}\u{1b164}-\u{1b167}\u{1f200}
\u{1f250}\u{1f251}\u{20000}-\u{33479}`.replaceAll("\n", "");

const KOREAN = String.raw`
\u1100-\u11ff\u3013\u302e\u302f\u3037\u3131-\u318e\u3200-\u321e\u3260-\u327e\ua960-\ua97c
\uac00-\ud7a3\ud7b0-\ud7c6\ud7cb-\ud7fb\uffa0-\uffdc`.replaceAll("\n", "");

const FIRST_EAST_ASIAN = 0x2c7;

export enum Script {
  /** There is no character: the text starts or ends here. */
  None,
  Other,
  Korean,
  /** A letter of Chinese or Japanese. */
  Unspaced,
  UnspacedPunctuation,
}

let patterns: Record<"unspaced" | "korean" | "punctuation", RegExp> | undefined;

/** Built on demand: most texts never need them. */
function getPatterns(): NonNullable<typeof patterns> {
  return (patterns ??= {
    unspaced: new RegExp(`[${CHINESE_OR_JAPANESE}]`, "u"),
    korean: new RegExp(`[${KOREAN}]`, "u"),
    punctuation: new RegExp(String.raw`[\p{P}\u3000\uff5e]`, "u"),
  });
}

/** Of the characters above ASCII. Symbols such as `€` are none. */
export function isWidePunctuation(code: number): boolean {
  return getPatterns().punctuation.test(String.fromCharCode(code));
}

function scriptOf(point: number): Script {
  if (point < FIRST_EAST_ASIAN) return Script.Other;
  const { unspaced, korean, punctuation } = getPatterns();
  const character = String.fromCodePoint(point);
  if (!unspaced.test(character)) return korean.test(character) ? Script.Korean : Script.Other;
  return punctuation.test(character) ? Script.UnspacedPunctuation : Script.Unspaced;
}

export function scriptAt(text: string, offset: number): Script {
  return offset < text.length ? scriptOf(text.codePointAt(offset)!) : Script.None;
}

/** Of the character that ends at `end`. A variation selector counts as what it selects from. */
export function scriptBefore(text: string, end: number): Script {
  if (end === 0) return Script.None;
  if (text.charCodeAt(end - 1) < FIRST_EAST_ASIAN) return Script.Other;
  const characters = [...text.slice(Math.max(0, end - 4), end)];
  const last = characters.pop()!.codePointAt(0)!;
  const isSelector = (last >= 0xfe00 && last <= 0xfe0f) || (last >= 0xe0100 && last <= 0xe01ef);
  return scriptOf(isSelector ? (characters.pop()?.codePointAt(0) ?? last) : last);
}

export function isEastAsian(script: Script): boolean {
  return script >= Script.Korean;
}

export function isEastAsianLetter(script: Script): boolean {
  return script === Script.Korean || script === Script.Unspaced;
}

/** Whether a space and a line break mean different things here. In Korean, hanja are words. */
export function isUnspacedGap(before: Script, after: Script): boolean {
  if (before < Script.Unspaced && after < Script.Unspaced) return false;
  return before === after || !isEastAsianLetter(before) || !isEastAsianLetter(after);
}
