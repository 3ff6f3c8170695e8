import { findChangedComment } from "../text/comments/compare.ts";
import type { Difference } from "../text/language.ts";
import { linesOfBlockString, valueOfString } from "./strings.ts";
import { Kind, type Token, type Tokens } from "./tokens.ts";

/** The same tokens and the same comments. It needs no tree, so a fault of the parser shows too. */
export function findDifference(before: Tokens, after: Tokens): Difference | undefined {
  const [first, second] = [before, after].map(({ tokens }) => tokens.filter(isSignificant));
  const changed = first.find(
    (token, index) => index >= second.length || meaningOf(token) !== meaningOf(second[index]),
  );
  if (changed)
    return {
      what: changed.kind === Kind.BlockString ? "the string" : "the text",
      offset: changed.start,
    };
  return findChangedComment(before, after);
}

/** The first member of a list may have a separator before it, or not. */
function isSignificant({ text }: Token, index: number, tokens: Token[]): boolean {
  const previous = tokens[index - 1]?.text;
  return text === "|"
    ? previous !== "=" && previous !== "on"
    : text !== "&" || previous !== "implements";
}

/** Blanks at the ends of a block string's lines, or before its only line, are taken for layout. */
function meaningOf({ kind, text }: Token): string {
  if (kind === Kind.String) return `"${valueOfString(text)}`;
  if (kind !== Kind.BlockString) return text;
  const lines = linesOfBlockString(text).map((line) => line.trimEnd());
  return `"${lines.join("\n").trimStart()}`;
}
