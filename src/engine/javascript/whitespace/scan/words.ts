import { endOfWord } from "./lexemes.ts";

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(" "));
}

/** Words that stand between two operands or types. */
export const INFIX_WORDS = wordSet("in instanceof of as satisfies extends implements is");

/** A line break after one of these keywords ends the statement, or makes the word a plain name. */
export const LINE_BOUND_WORDS = wordSet(
  "return throw break continue yield await async let using " +
    "abstract asserts declare interface module namespace type",
);

/** The modifiers of a type parameter, which are bound to its line. */
export const VARIANCE_WORDS = wordSet("const in out");

/** True of what `peek` returns when that is a word which can begin something. */
export function isLeadingWord(peeked: string): boolean {
  return endOfWord(peeked, 0) > 0 && !INFIX_WORDS.has(peeked);
}
