/** Plain text: the gaps between its words, and the escapes that keep it plain. */
import { Char } from "../../text/char.ts";
import type { FormatOptions } from "../../text/options.ts";
import { Class, classOf, isAsciiPunctuation, isWhitespace } from "../characters.ts";
import { matchEnd } from "../parse/finder.ts";
import {
  isEastAsian,
  isEastAsianLetter,
  isUnspacedGap,
  isWidePunctuation,
  Script,
  scriptAt,
  scriptBefore,
} from "./scripts.ts";
import { WORD_BREAK, WRAP } from "./writer.ts";

export interface TextStyle {
  proseWrap: FormatOptions["proseWrap"];
  /** False in headings, cells and the text of `[text](url)`. */
  canWrap: boolean;
  isEmphasized: boolean;
}

const GAP = /[ \t\n]+/g;
/** The gaps that may change when nothing is wrapped: all but a single space. */
const ODD_GAP = /[ \t\n]{2,}|[\t\n]/g;
/** What makes a text change although its line breaks are preserved. */
const UNTIDY = /\t| [ \n]|\n[ >*+#=\d-]/;
const BLOCK_MARK = />|[*+-]|#{1,6}(?!#)|\d+[.)]/y;
const UNDERLINE = /(?:-+|=+)(?=[ \t]*(?:\n|$))/y;

export function printText(text: string, { proseWrap, canWrap, isEmphasized }: TextStyle): string {
  const isPreserved = proseWrap === "preserve";
  if (isPreserved && !UNTIDY.test(text)) return text;
  const wraps = canWrap && proseWrap === "always";
  return text.replace(wraps ? GAP : ODD_GAP, (gap, start: number) => {
    const end = start + gap.length;
    const hasBreak = gap.includes("\n");
    const before = scriptBefore(text, start);
    const after = scriptAt(text, end);
    if (hasBreak && isPreserved && isUnderline(text, end)) return isEmphasized ? "\n" : "\n\\";
    if (isUnspacedGap(before, after)) {
      if (hasBreak) return wraps ? WORD_BREAK : "\n";
      if (before !== Script.None && after !== Script.None) return " ";
    }
    if (wouldOpenBlock(text, end)) return " ";
    return hasBreak && isPreserved ? "\n" : wraps ? WRAP : " ";
  });
}

/** Whether the word at `start` would be a bullet or the like at the start of a line. */
function wouldOpenBlock(text: string, start: number): boolean {
  const markEnd = matchEnd(BLOCK_MARK, text, start);
  if (markEnd < 0) return false;
  let end = markEnd;
  while (!isWordEdge(text, end, scriptAt(text, end))) end++;
  return (end === markEnd || text[start] === ">") && !isEastAsianLetter(scriptAt(text, end));
}

function isUnderline(text: string, start: number): boolean {
  const end = matchEnd(UNDERLINE, text, start);
  return end === text.length || (end >= 0 && /^[ \t]*\n/.test(text.slice(end)));
}

/** Leaves every gap as it is, but for the blanks around a line break. */
export function printTextAsWritten(text: string): string {
  return text.replace(GAP, (gap) => (gap.includes("\n") ? "\n" : gap));
}

/** The text of `[label]`, whose gaps all mean the same. */
export function printLabelText(text: string, { proseWrap, canWrap }: TextStyle): string {
  return text.replace(GAP, (gap, start: number) => {
    if (proseWrap === "preserve" && gap.includes("\n")) return "\n";
    const before = scriptBefore(text, start);
    const after = scriptAt(text, start + gap.length);
    const isFirm = before !== Script.None && after !== Script.None && isUnspacedGap(before, after);
    return proseWrap === "always" && canWrap && !isFirm ? WRAP : " ";
  });
}

/** Whether `_` would lose its meaning beside this character. NaN stands for no character. */
export function isWordCharacter(code: number): boolean {
  if (code <= Char.Tilde) return !isWhitespace(code) && !isAsciiPunctuation(code);
  return code > Char.Tilde && classOf(code) !== Class.Space && !isWidePunctuation(code);
}

/**
 * Within emphasis, whose own marks may change, escapes the first character of each run of `*` or
 * `_` that could pair up with them. `isFirst` says that the text follows the opening mark.
 */
export function escapeMarks(text: string, isFirst: boolean): string {
  if (!text.includes("_") && !text.includes("*")) return text;
  if (isFirst && (text[0] === "_" || text[0] === "*")) text = `\\${text}`;
  let result = "";
  let copied = 0;
  /** Prettier looks at no character twice, so the one after a run cannot precede the next. */
  let seenEnd = 0;
  for (const { 0: run, index } of text.matchAll(/\*+|_+/g)) {
    let start = index;
    const end = index + run.length;
    const startsWord = isWordEdge(text, start - 1, scriptBefore(text, start));
    if (!startsWord && start <= seenEnd && seenEnd > 0) {
      start = seenEnd + 1;
      if (start >= end) continue;
    }
    let backslashes = 0;
    while (text[start - backslashes - 1] === "\\" && start - backslashes > seenEnd) backslashes++;
    seenEnd = isWordEdge(text, end, scriptAt(text, end)) ? end : end + 1;
    if (backslashes % 2 === 1 || !couldPair(text, start, end)) continue;
    result += `${text.slice(copied, start)}\\`;
    copied = start;
  }
  return result + text.slice(copied);
}

function isWordEdge(text: string, offset: number, script: Script): boolean {
  return script === Script.None || isEastAsian(script) || isWhitespace(text.charCodeAt(offset));
}

function couldPair(text: string, start: number, end: number): boolean {
  const before = neighborClass(text.charCodeAt(start - 1), scriptBefore(text, start));
  const after = neighborClass(text.charCodeAt(end), scriptAt(text, end));
  if (before === undefined || after === undefined) return false;
  return before !== after || (before === Class.Word ? text[start] === "*" : before !== Class.Space);
}

/** Undefined where Prettier sees no neighbor, and so escapes nothing. */
function neighborClass(code: number, script: Script): Class | undefined {
  if (script === Script.None || isEastAsianLetter(script)) return undefined;
  if (classOf(code) === Class.Space) return Class.Space;
  return isWordCharacter(code) ? Class.Word : Class.Punctuation;
}
