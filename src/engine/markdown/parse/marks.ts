/** Recognizes the marks that open and close blocks, at the first character of a line's rest. */
import { Char } from "../../text/char.ts";
import {
  isBlank,
  isDigit,
  skipBlanks,
  skipBlanksBack,
  skipRun,
  sliceTrimmed,
} from "../characters.ts";
import { CODE_INDENT, type Line } from "./line.ts";
import { footnoteLabelEnd } from "./targets.ts";

const MAX_DIGITS = 9;
const MAX_HEADING_LEVEL = 6;

/** `***`, `- - -` */
export function isRule({ source, next, nextOffset, end }: Line): boolean {
  let count = 0;
  for (let offset = nextOffset; offset < end; offset++) {
    const code = source.charCodeAt(offset);
    if (code === next) count++;
    else if (!isBlank(code)) return false;
  }
  return count >= 3;
}

/** The `===` or `---` that is all of the line. */
export function readUnderline({ source, nextOffset, end }: Line): string | undefined {
  const runEnd = skipRun(source, nextOffset);
  return skipBlanks(source, runEnd) === end ? source.slice(nextOffset, runEnd) : undefined;
}

/** `## text ##` */
export function readHeading(line: Line): { mark: string; text: string } | undefined {
  const { source, nextOffset, end } = line;
  const markEnd = skipRun(source, nextOffset);
  if (markEnd - nextOffset > MAX_HEADING_LEVEL) return undefined;
  if (markEnd < end && !isBlank(source.charCodeAt(markEnd))) return undefined;
  let closer = skipBlanksBack(source, end, markEnd);
  while (closer > markEnd && source.charCodeAt(closer - 1) === Char.Hash) closer--;
  const textEnd = isBlank(source.charCodeAt(closer - 1)) ? closer : end;
  return { mark: source.slice(nextOffset, markEnd), text: sliceTrimmed(source, markEnd, textEnd) };
}

export interface Fence {
  mark: number;
  length: number;
  indent: number;
  info: string;
}

/** Of backticks, tildes or dollar signs. */
export function readFence({ source, next, nextOffset, end, indent }: Line): Fence | undefined {
  const markEnd = skipRun(source, nextOffset);
  const length = markEnd - nextOffset;
  if (length < (next === Char.Dollar ? 2 : 3)) return undefined;
  const info = source.slice(skipBlanks(source, markEnd), end);
  if (next !== Char.Tilde && info.includes(source[nextOffset])) return undefined;
  return { mark: next, length, indent, info };
}

export function closesFence(
  { source, next, nextOffset, end, indent }: Line,
  fence: Fence,
): boolean {
  if (next !== fence.mark || indent >= CODE_INDENT) return false;
  const markEnd = skipRun(source, nextOffset);
  return markEnd - nextOffset >= fence.length && skipBlanks(source, markEnd) === end;
}

/**
 * The length of the `>`, `-`, `12.` or `[^note]:` that opens a container, or 0. An item interrupts
 * other text only if it is not empty, and its number is 1.
 */
export function containerMarkLength(line: Line, isInterrupting: boolean): number {
  const { source, next, nextOffset, end } = line;
  if (line.indent >= CODE_INDENT) return 0;
  if (next === Char.GreaterThan) return 1;
  if (next === Char.OpenBracket) {
    const labelEnd = footnoteLabelEnd(source, nextOffset);
    return labelEnd >= 0 && source[labelEnd] === ":" ? labelEnd + 1 - nextOffset : 0;
  }
  let markEnd = nextOffset + 1;
  if (next === Char.Minus || next === Char.Asterisk) {
    if (isRule(line)) return 0;
  } else if (isDigit(next)) {
    while (markEnd < end && isDigit(source.charCodeAt(markEnd))) markEnd++;
    if (markEnd - nextOffset > MAX_DIGITS) return 0;
    if (source[markEnd] !== "." && source[markEnd] !== ")") return 0;
    if (isInterrupting && source.slice(nextOffset, markEnd) !== "1") return 0;
    markEnd++;
  } else if (next !== Char.Plus) {
    return 0;
  }
  if (markEnd < end && !isBlank(source.charCodeAt(markEnd))) return 0;
  return isInterrupting && skipBlanks(source, markEnd) === end ? 0 : markEnd - nextOffset;
}
