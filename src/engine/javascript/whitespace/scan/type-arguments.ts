import type { Cursor } from "./cursor.ts";
import { matchesAt } from "./lexemes.ts";
import { skipTrivia } from "../../../text/trivia.ts";

/** How far to look, which keeps the time linear. Longer lists are spaced as comparisons. */
const MAX_LENGTH = 2000;
const MAX_DEPTH = 12;

/** One token that a type can hold. `&&`, `||`, `==` and arithmetic are none. */
const TYPE_TOKEN =
  /[\w$]{1,200}|=>|"[^"\n]{0,200}"|'[^'\n]{0,200}'|([&|=])(?!\1)|[-.,:;?<>()[\]{}]/y;
/** What follows `f<T>`, and cannot follow the `>` of a comparison in sensible code. */
const AFTER_TYPE_ARGUMENTS = /[ \t]*(?:[(`;,)\]}]|\?\.)/y;
const CLOSER_OF = new Map(["<>", "()", "[]", "{}"].map((pair) => [pair[0], pair[1]]));

/** Tells the `<` of `f<T>(a)` from that of `f < T`. Either answer keeps the program. */
export function startsTypeArguments({ text, start, mayBeTypeScript }: Cursor): boolean {
  if (!mayBeTypeScript) return false;
  const closers = [">"];
  let position = start + 1;
  while (closers.length > 0) {
    TYPE_TOKEN.lastIndex = skipTrivia(text, position);
    const token = TYPE_TOKEN.exec(text)?.[0];
    position = TYPE_TOKEN.lastIndex;
    if (token === undefined || position - start > MAX_LENGTH) return false;

    const closer = CLOSER_OF.get(token);
    if (closer !== undefined) {
      if (closers.push(closer) > MAX_DEPTH) return false;
    } else if (">)]}".includes(token)) {
      if (closers.pop() !== token) return false;
    } else if (closers.length === 1 && ";?:=".includes(token)) {
      return false;
    }
  }
  return matchesAt(AFTER_TYPE_ARGUMENTS, text, position);
}
