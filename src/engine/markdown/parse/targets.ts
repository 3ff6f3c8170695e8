/** Labels, destinations and titles: what links and their definitions are made of. */
import { Char } from "../../text/char.ts";
import { decode, skipBlanks, skipWhitespace } from "../characters.ts";
import type { Target } from "../tree.ts";
import { type Finder, matchEnd } from "./finder.ts";

export const MAX_LABEL_LENGTH = 999;
const MAX_PARENTHESES = 32;
const DELETE = 127;

const LABEL = /\[(?:[^[\]\\]|\\[^]){1,999}\]/y;
const FOOTNOTE_LABEL = /\[\^(?:[^[\]\\ \t\n]|\\[^ \t\n]){1,999}\]/y;
const BRACKETED_URL = /<(?:[^<>\\\n]|\\.)*>/y;
const NO_PARENTHESES = /[^\0- ()\\\x7f]*/y;

export interface ParsedTarget extends Target {
  end: number;
}

/** The offset after the `[label]` at `start`, or -1. */
export function labelEnd(text: string, start: number): number {
  const end = matchEnd(LABEL, text, start);
  return end >= 0 && skipWhitespace(text, start + 1) < end - 1 ? end : -1;
}

/** The offset after the `[^label]` at `start`, or -1. */
export function footnoteLabelEnd(text: string, start: number): number {
  return matchEnd(FOOTNOTE_LABEL, text, start);
}

/** `(url "title")`, from its opening parenthesis. */
export function parseInlineTarget(finder: Finder, open: number): ParsedTarget | undefined {
  const { text } = finder;
  const urlStart = skipWhitespace(text, open + 1);
  const urlEnd = text[urlStart] === ")" ? urlStart : findUrlEnd(text, urlStart, MAX_PARENTHESES);
  if (urlEnd < 0) return undefined;
  const titleStart = skipWhitespace(text, urlEnd);
  const titleEnd = titleStart > urlEnd ? findTitleEnd(finder, titleStart) : -1;
  const close = titleEnd < 0 ? titleStart : skipWhitespace(text, titleEnd);
  if (text[close] !== ")") return undefined;
  const title = titleEnd < 0 ? "" : readTitle(text, titleStart, titleEnd);
  return { url: readUrl(text, urlStart, urlEnd), title, end: close + 1 };
}

/** `url "title"`, from after a definition's colon. Nothing may follow it on its line. */
export function parseDefinedTarget(finder: Finder, start: number): ParsedTarget | undefined {
  const { text } = finder;
  const urlStart = skipWhitespace(text, start);
  const urlEnd = findUrlEnd(text, urlStart, Infinity);
  if (urlEnd < 0) return undefined;
  const url = readUrl(text, urlStart, urlEnd);
  const titleStart = skipWhitespace(text, urlEnd);
  const titleEnd = titleStart > urlEnd ? findTitleEnd(finder, titleStart) : -1;
  const hasTitle = titleEnd >= 0 && endsLine(text, titleEnd);
  if (!hasTitle && !endsLine(text, urlEnd)) return undefined;
  const title = hasTitle ? readTitle(text, titleStart, titleEnd) : "";
  return { url, title, end: skipBlanks(text, hasTitle ? titleEnd : urlEnd) };
}

function endsLine(text: string, offset: number): boolean {
  const end = skipBlanks(text, offset);
  return end === text.length || text[end] === "\n";
}

function findUrlEnd(text: string, start: number, maxDepth: number): number {
  if (text[start] === "<") return matchEnd(BRACKETED_URL, text, start);
  let depth = 0;
  let end = matchEnd(NO_PARENTHESES, text, start);
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === Char.CloseParenthesis) {
      if (depth === 0) break;
      depth--;
    } else if (code === Char.OpenParenthesis) {
      if (++depth > maxDepth) return -1;
    } else if (code === Char.Backslash) {
      if (/[()\\]/.test(text.charAt(end + 1))) end++;
    } else if ((code > 0 && code <= Char.Space) || code === DELETE) {
      break;
    }
  }
  return depth === 0 && end > start ? end : -1;
}

function findTitleEnd(finder: Finder, start: number): number {
  const opener = finder.text[start];
  if (opener !== '"' && opener !== "'" && opener !== "(") return -1;
  const closer = finder.nextUnescaped(opener === "(" ? ")" : opener, start + 1);
  return closer < 0 ? -1 : closer + 1;
}

function readUrl(text: string, start: number, end: number): string {
  return decode(text[start] === "<" ? text.slice(start + 1, end - 1) : text.slice(start, end));
}

function readTitle(text: string, start: number, end: number): string {
  return decode(text.slice(start + 1, end - 1).replace(/\n[ \t]+/g, "\n"));
}
